/** How steps of an analysis exchange data and converge together. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.coupling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
