package org.kutta.propfan.core.math;

import java.util.function.DoubleUnaryOperator;

/** Functions of one variable. */
public final class Scalars {
    private static final int MOST_STEPS = 200;

    private Scalars() {}

    public static double clamp(double value, double lower, double upper) {
        return value < lower ? lower : value > upper ? upper : value;
    }

    public static double lerp(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }

    /** Returns the same angle between −π and π. */
    public static double wrapped(double angle) {
        return Math.abs(angle) <= Math.PI ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
    }

    /** Rises from 0 to 1 as its argument does, level at both ends and beyond them. */
    public static double smoothStep(double value) {
        double t = clamp(value, 0, 1);
        return t * t * (3 - 2 * t);
    }

    /**
     * Returns a zero between two points at which a function's values are known and differ in sign, by Anderson and Björck's
     * false position. The function was last called at the returned point, or that point is {@code end}.
     *
     * <p>A library's solver would evaluate both ends again, which is a third of the work of a blade element.
     *
     * @param tolerance on the function's value
     */
    public static double root(
            DoubleUnaryOperator function, double start, double atStart, double end, double atEnd, double tolerance) {
        double kept = start;
        double atKept = atStart;
        double latest = end;
        double atLatest = atEnd;
        for (int step = 1;
                step <= MOST_STEPS && Math.abs(atLatest) > tolerance && Math.abs(latest - kept) > 1e-14;
                step++) {
            // An occasional bisection bounds the work on a function with a kink or a jump.
            double next = lerp(latest, kept, step % 8 == 0 ? 0.5 : atLatest / (atLatest - atKept));
            double atNext = function.applyAsDouble(next);
            if ((atNext < 0) != (atLatest < 0)) {
                kept = latest;
                atKept = atLatest;
            } else {
                double shrink = 1 - atNext / atLatest;
                atKept *= shrink > 0 ? shrink : 0.5;
            }
            latest = next;
            atLatest = atNext;
        }
        return latest;
    }
}
