package org.kutta.api.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** An analysis method. It keeps no state between calls, so runs may overlap. */
@ConsumerType
public interface Solver extends Variant {
    /** Returns what it accepts and gives, which must never change. */
    Description description();

    @Override
    default String id() {
        return description().id();
    }

    /**
     * Looks at a problem without solving it. The kernel has already checked it against the {@link #description()}. What
     * other steps will supply is not there yet: no port has a value, not even a required one.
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

    /** Lists the values that a result may hold, if they depend on the options. Links and objectives are checked by it. */
    default List<Quantity> values(Settings options) {
        return description().values();
    }

    /**
     * Offers exact derivatives at a problem that has been solved. A driver uses differences wherever one is lacking.
     *
     * @param numbers each is a path of the case, such as {@code flow.alpha}, or the key of a number in {@link
     *     Problem#inputs()}
     * @return for each of those that it can differentiate by, the derivative of each value by name, per SI unit or degree
     */
    default Map<String, Map<String, Double>> derivatives(Problem problem, List<String> numbers, RunContext run) {
        return Map.of();
    }
}
