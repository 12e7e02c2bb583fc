package org.kutta.viscous.core;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Look-up in tables and in monotone functions. */
public final class Tables {
    private Tables() {}

    /** Returns the interval of a rising sequence that holds a value, or the nearest one. */
    public static int interval(double[] rising, double at) {
        int found = Arrays.binarySearch(rising, at);
        return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Interpolates linearly, and holds the end values. */
    public static double linear(double[] rising, double[] values, double at) {
        int i = interval(rising, at);
        double t = Math.max(0, Math.min(1, (at - rising[i]) / (rising[i + 1] - rising[i])));
        return values[i] + t * (values[i + 1] - values[i]);
    }

    public static double[] midpoints(double[] ends) {
        double[] middles = new double[ends.length - 1];
        Arrays.setAll(middles, i -> 0.5 * (ends[i] + ends[i + 1]));
        return middles;
    }

    /** Returns where a rising function has a value, by bisection, or the nearer bound if it never does. */
    public static double invert(DoubleUnaryOperator rising, double value, double lowest, double highest) {
        double low = lowest;
        double high = highest;
        for (int i = 0; i < 50; i++) {
            double middle = 0.5 * (low + high);
            if (rising.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return 0.5 * (low + high);
    }

    /** Returns the faces of cells from 0 to 1, crowded by a hyperbolic tangent so that the end cells have a given size. */
    public static double[] clustered(int cells, boolean atStart, boolean atEnd, double first) {
        double from = atStart ? -1 : 0;
        double to = atEnd ? 1 : 0;
        double strength = invert(
                b -> -(Math.tanh(b) - Math.tanh(b * (1 - (to - from) / cells))) / ((to - from) * Math.tanh(b)),
                -first,
                0.01,
                12);
        double[] faces = new double[cells + 1];
        Arrays.setAll(
                faces,
                j -> (Math.tanh(strength * (from + (to - from) * j / cells)) / Math.tanh(strength) - from)
                        / (to - from));
        return faces;
    }
}
