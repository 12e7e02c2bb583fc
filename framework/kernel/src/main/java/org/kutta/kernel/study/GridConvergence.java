package org.kutta.kernel.study;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.kutta.api.input.Range;
import org.kutta.api.result.ErrorEstimate;

/**
 * Richardson extrapolation and Roache's grid convergence index, with the usual guards for results that are not yet in the
 * asymptotic range.
 */
final class GridConvergence {
    /** The order that the extrapolation assumes is the observed one, held to this range. */
    private static final Range TRUSTED_ORDERS = Range.closed(0.5, 2);

    /** An observed order counts as trusted up to this multiple of the highest. */
    private static final double ORDER_SLACK = 1.1;

    private static final double SAFETY = 1.25;
    private static final double SAFETY_IN_DOUBT = 3;
    private static final double RELATIVE_NOISE = 1e-9;

    private GridConvergence() {}

    /**
     * Estimates the error of the fine value.
     *
     * @param ratio of the cell sizes of each level and the next
     * @param noise a difference that is only rounding, whatever the size of the value
     */
    static ErrorEstimate of(double coarse, double medium, double fine, double ratio, double noise) {
        List<Double> levels = List.of(coarse, medium, fine);
        double range = Collections.max(levels) - Collections.min(levels);
        double first = medium - coarse;
        double second = fine - medium;
        OptionalDouble none = OptionalDouble.empty();
        if (range <= noise + RELATIVE_NOISE * Math.abs(fine)) {
            return new ErrorEstimate(range, ErrorEstimate.Convergence.UNCHANGED, levels, none, none);
        }
        boolean steady = Math.signum(first) == Math.signum(second);
        if (!steady || Math.abs(second) >= Math.abs(first)) {
            return new ErrorEstimate(
                    SAFETY_IN_DOUBT * range,
                    steady ? ErrorEstimate.Convergence.DIVERGENT : ErrorEstimate.Convergence.OSCILLATORY,
                    levels,
                    none,
                    none);
        }
        double observed = Math.log(first / second) / Math.log(ratio);
        double assumed = Math.max(TRUSTED_ORDERS.lower(), Math.min(TRUSTED_ORDERS.upper(), observed));
        boolean trusted = observed >= TRUSTED_ORDERS.lower() && observed <= ORDER_SLACK * TRUSTED_ORDERS.upper();
        double remainder = second / (Math.pow(ratio, assumed) - 1);
        return new ErrorEstimate(
                (trusted ? SAFETY : SAFETY_IN_DOUBT) * Math.abs(remainder),
                ErrorEstimate.Convergence.MONOTONE,
                levels,
                OptionalDouble.of(observed),
                OptionalDouble.of(fine + remainder));
    }
}
