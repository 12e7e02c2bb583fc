package org.kutta.geometry.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Functions of one variable. */
public final class Scalars {
    private static final int MOST_EVALUATIONS = 2000;

    private Scalars() {}

    public static double clamp(double value, double lower, double upper) {
        return Math.max(lower, Math.min(upper, value));
    }

    public static double lerp(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }

    /** Rises from 0 to 1 as its argument does, level at both ends and beyond them. */
    public static double smoothStep(double value) {
        double t = clamp(value, 0, 1);
        return t * t * (3 - 2 * t);
    }

    /** Maps even steps in [0, 1] to steps that crowd towards both ends. */
    public static double cosine(double fraction) {
        return 0.5 - 0.5 * Math.cos(Math.PI * fraction);
    }

    /** Inverts {@link #cosine}, taking values beyond [0, 1] as its ends. */
    public static double inverseCosine(double value) {
        return Math.acos(1 - 2 * clamp(value, 0, 1)) / Math.PI;
    }

    /** Returns the index of the interval of rising knots that holds a value, or of the nearest one. */
    public static int interval(double[] knots, double value) {
        int found = Arrays.binarySearch(knots, value);
        return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Interpolates linearly in a table with rising knots, holding its end values beyond them. */
    public static double interpolate(double[] knots, double[] values, double at) {
        int i = interval(knots, at);
        double width = knots[i + 1] - knots[i];
        return width > 0 ? lerp(values[i], values[i + 1], clamp((at - knots[i]) / width, 0, 1)) : values[i];
    }

    /** Returns a zero, to rounding error, between two points where the function has opposite signs. */
    public static double root(DoubleUnaryOperator function, double a, double b) {
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(MOST_EVALUATIONS, function::applyAsDouble, Math.min(a, b), Math.max(a, b));
    }

    /** Returns where a function is least, by sampling ever more closely about the best sample. */
    public static double least(DoubleUnaryOperator function, double from, double to) {
        double lower = Math.min(from, to);
        double upper = Math.max(from, to);
        double best = lower;
        for (int pass = 0; pass < 6; pass++) {
            int samples = pass == 0 ? 24 : 10;
            double step = (upper - lower) / samples;
            double bestValue = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= samples; i++) {
                double value = function.applyAsDouble(lower + i * step);
                if (value < bestValue) {
                    bestValue = value;
                    best = lower + i * step;
                }
            }
            lower = Math.max(lower, best - step);
            upper = Math.min(upper, best + step);
        }
        return best;
    }

    /** Returns a function's values at 0, 1, ... up to and including {@code last}. */
    public static double[] tabulate(int last, IntToDoubleFunction function) {
        double[] values = new double[last + 1];
        Arrays.setAll(values, function);
        return values;
    }
}
