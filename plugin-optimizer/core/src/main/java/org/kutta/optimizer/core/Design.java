package org.kutta.optimizer.core;

import java.util.Arrays;
import org.kutta.api.study.Evaluation;

/**
 * An analysed design, in a {@link Program}'s scaled variables.
 *
 * @param objective to be made least; infinite if the analysis failed
 * @param limits each {@link Limit}'s g; infinite if the analysis failed
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record Design(double[] x, double objective, double[] limits, Evaluation evaluation) {
    public boolean succeeded() {
        return evaluation.succeeded();
    }

    /** Returns the largest violation of a limit, or zero. */
    public double violation() {
        return Math.max(
                succeeded() ? 0 : Double.POSITIVE_INFINITY,
                Arrays.stream(limits).max().orElse(0));
    }

    /** Prefers the smaller violation, and among violations up to {@code slack} the lower objective. */
    public boolean isBetterThan(Design other, double slack) {
        double excess = Math.max(slack, violation());
        double otherExcess = Math.max(slack, other.violation());
        return excess < otherExcess || (excess == otherExcess && objective < other.objective);
    }
}
