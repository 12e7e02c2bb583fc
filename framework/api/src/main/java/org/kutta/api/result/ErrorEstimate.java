package org.kutta.api.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The discretisation error of a value, from three resolutions.
 *
 * @param error the exact value should lie within this distance of the reported one
 * @param levels the value at the coarse, medium and fine resolutions
 * @param order the observed order of convergence, if it is monotone
 * @param extrapolated the estimate for an infinitely fine resolution, if convergence is monotone
 */
public record ErrorEstimate(
        double error, Convergence convergence, List<Double> levels, OptionalDouble order, OptionalDouble extrapolated) {
    /** How a value changes from each resolution to the next. */
    public enum Convergence {
        /** By no more than rounding. */
        UNCHANGED,
        /** In one direction, by less each time. */
        MONOTONE,
        /** First one way and then the other. */
        OSCILLATORY,
        /** In one direction, by more each time. */
        DIVERGENT
    }

    public ErrorEstimate {
        levels = List.copyOf(levels);
    }
}
