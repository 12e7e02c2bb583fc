package org.kutta.api.design;

import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Solver} that also implements this lets an inverse-design method change its walls by blowing through them. */
@ConsumerType
public interface Steerable {
    /**
     * Prepares a problem that {@link Solver#check} accepted, without solving it.
     *
     * @throws InputException if it proves unsupported
     */
    WallSession open(Problem problem, RunContext run);
}
