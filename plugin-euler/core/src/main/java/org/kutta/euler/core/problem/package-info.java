/** A case's boundary conditions and linked loads, as the solver needs them. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
