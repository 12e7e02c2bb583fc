package org.kutta.api.solver;

import java.util.concurrent.CancellationException;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.kutta.api.result.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An analysis method. It keeps no state between calls, so runs may overlap. */
@ConsumerType
public interface Solver extends Variant {
    Description description();

    @Override
    default String id() {
        return description().id();
    }

    /**
     * Looks at a problem without solving it. The kernel has already checked it against the {@link #description()}.
     *
     * @throws InputException as another way to report errors
     */
    Assessment check(Problem problem, RunContext run);

    /**
     * Solves a problem that {@link #check} accepted.
     *
     * @throws InputException if it proves unsupported after all
     * @throws CancellationException from {@link RunContext#checkCancelled()}
     */
    Result solve(Problem problem, RunContext run);
}
