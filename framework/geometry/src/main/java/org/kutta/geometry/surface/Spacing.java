package org.kutta.geometry.surface;

import java.util.function.DoubleUnaryOperator;
import org.kutta.geometry.math.Scalars;

/** Places points along a line to follow a density, with a point at each of some fixed places. */
final class Spacing {
    private static final int SAMPLES = 96;

    private Spacing() {}

    /**
     * Divides an interval.
     *
     * @param density cells per unit length; it may grow like an inverse square root at either end
     * @param least the fewest cells
     * @return the points, with both ends
     */
    static double[] divide(double from, double to, DoubleUnaryOperator density, int least) {
        // Integrating in the cosine variable removes the singularities at the ends.
        double[] angles = Scalars.tabulate(SAMPLES, i -> (double) i / SAMPLES);
        double[] cells = new double[SAMPLES + 1];
        for (int i = 0; i < SAMPLES; i++) {
            double middle = (i + 0.5) / SAMPLES;
            double width = (to - from) * 0.5 * Math.PI * Math.sin(Math.PI * middle) / SAMPLES;
            cells[i + 1] = cells[i] + width * density.applyAsDouble(Scalars.lerp(from, to, Scalars.cosine(middle)));
        }
        // The offset keeps mirror images from rounding a tie in different ways.
        int count = Math.max(least, (int) Math.round(cells[SAMPLES] + 1e-3));
        double[] points = Scalars.tabulate(
                count,
                i -> Scalars.lerp(
                        from, to, Scalars.cosine(Scalars.interpolate(cells, angles, cells[SAMPLES] * i / count))));
        points[count] = to;
        return points;
    }

    /** Returns the density of cosine spacing with a given number of cells between two ends. */
    static double cosineDensity(double at, double from, double to, double cells) {
        return at > from && at < to ? cells / (Math.PI * Math.sqrt((at - from) * (to - at))) : 0;
    }
}
