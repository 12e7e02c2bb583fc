/** What the transonic methods share. For the transonic family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.transonic.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
