package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where the layers are made turbulent: at their trips, or where a laminar layer would separate if that comes first. Without
 * that rule a trip behind a suction peak would leave a laminar bubble that never turns turbulent.
 *
 * @param upper the trip's fraction of the chord; 0 for a layer that is turbulent from the start, and 1 for no trip
 * @param length over which the intermittency rises, in chords
 */
record Transition(double upper, double lower, double length) {
    // Thwaites's method: θ² = 0.45 ν ∫ u⁵ ds / u⁶, and the layer separates where θ² u′/ν falls to −0.09.
    private static final double GROWTH = 0.45;
    private static final double SEPARATION = -0.09;

    /**
     * Sets the intermittency of the wall's lines, and returns the chord fractions of upper and of lower transition.
     *
     * @param first the first line behind the stagnation point on the way to the upper surface
     */
    double[] apply(List<Line> wall, int first) {
        for (Line line : wall) {
            double trip = line.isUpper ? upper : lower;
            line.intermittency = trip == 0 ? 1 : trip == 1 ? 0 : ramp(line.fraction - trip);
        }
        if (upper == 0 && lower == 0) {
            return new double[2];
        }
        double highest = wall.stream().mapToDouble(Line::pressure).max().orElseThrow();
        List<Line> under = new ArrayList<>(wall.subList(0, first));
        Collections.reverse(under);
        return new double[] {
            Math.min(upper, separate(wall.subList(first, wall.size()), highest)),
            Math.min(lower, separate(under, highest))
        };
    }

    /** Makes a layer turbulent behind laminar separation, and returns the chord fraction of that point, or 1. */
    private double separate(List<Line> layer, double stagnationPressure) {
        double[] speeds = layer.stream()
                .mapToDouble(line -> Math.sqrt(2 * (stagnationPressure - line.pressure())))
                .toArray();
        double integral = 0;
        double last = 0;
        for (int k = 1; k < speeds.length; k++) {
            double step = gap(layer, k);
            double speed = 0.5 * (speeds[k - 1] + speeds[k]) + 1e-6;
            double added = Math.pow(speed, 5) * step;
            double lambda = GROWTH * (integral + added / 2) / Math.pow(speed, 6) * (speeds[k] - speeds[k - 1]) / step;
            if (lambda < SEPARATION && k > 2) {
                double back = Math.min(1, (SEPARATION - lambda) / Math.abs(last - lambda))
                        * layer.get(k - 1).width();
                double behind = back - step / 2;
                for (int n = k - 1; n < speeds.length; n++) {
                    behind += n < k ? 0 : gap(layer, n);
                    layer.get(n).intermittency = Math.max(layer.get(n).intermittency, ramp(behind));
                }
                return layer.get(k - 1).fraction;
            }
            integral += added;
            last = lambda;
        }
        return 1;
    }

    private static double gap(List<Line> layer, int k) {
        return 0.5 * (layer.get(k - 1).width() + layer.get(k).width());
    }

    private double ramp(double distance) {
        double t = Math.max(0, Math.min(1, distance / length));
        return t * t * (3 - 2 * t);
    }
}
