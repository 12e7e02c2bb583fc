/** Dense linear solvers, offered as {@link org.kutta.api.solver.LinearSolver} services. */
@NullMarked
package org.kutta.numerics.linear;

import org.jspecify.annotations.NullMarked;
