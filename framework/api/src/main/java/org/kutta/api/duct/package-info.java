/** Passages that are given by their walls. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.duct;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
