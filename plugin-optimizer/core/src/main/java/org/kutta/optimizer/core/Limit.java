package org.kutta.optimizer.core;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.study.Constraint;

/**
 * One side of a constraint, normalised as in COPES: g = sign × (value − bound) / scale, which must not exceed zero.
 *
 * @param index of the constraint in its study
 */
public record Limit(Constraint constraint, int index, double sign, double bound, double scale) {
    /** COPES's scale for a bound of zero. */
    private static final double LEAST_SCALE = 0.1;

    static List<Limit> of(List<Constraint> constraints) {
        List<Limit> limits = new ArrayList<>();
        for (int index = 0; index < constraints.size(); index++) {
            Constraint constraint = constraints.get(index);
            for (int sign = 1; sign >= -1; sign -= 2) {
                double bound = sign > 0 ? constraint.upper() : constraint.lower();
                if (Double.isFinite(bound)) {
                    // A small bound, such as a drag coefficient, is its own scale; only zero has none.
                    limits.add(new Limit(
                            constraint,
                            index,
                            sign,
                            bound,
                            constraint.scale().orElse(bound == 0 ? LEAST_SCALE : Math.abs(bound))));
                }
            }
        }
        return limits;
    }

    /** Returns the largest g of some constraints at their values, or zero if all hold. */
    public static double violation(List<Constraint> constraints, double[] values) {
        return of(constraints).stream().mapToDouble(limit -> limit.at(values)).reduce(0, Math::max);
    }

    double at(double[] constraintValues) {
        return sign * (constraintValues[index] - bound) / scale;
    }
}
