/** Direct solvers for the small systems inside iterations, where a service's set-up would cost more than the solve. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.dense;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
