/** Dense linear solvers, offered as {@link org.kutta.api.solver.LinearSolver} services, and their parts. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
