/** Velocities that vortex filaments induce. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.vortex;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
