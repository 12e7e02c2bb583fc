/** Eddy-viscosity models, which methods that resolve shear layers choose by name. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.turbulence;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
