/** The flight condition, and conditions attached to surfaces. Neither depends on the method. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.boundary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
