package org.kutta.geometry.airfoil;

import org.kutta.geometry.math.Scalars;

/** The NACA mean lines, from Abbott and von Doenhoff, <i>Theory of Wing Sections</i>, chapters 4 and 6. */
@FunctionalInterface
interface MeanLine {
    MeanLine STRAIGHT = x -> 0;

    double height(double x);

    /** Returns the slope. Within 0.5% of the ends it is held, as NACA did for lines whose slope is infinite there. */
    default double slope(double x) {
        double at = Scalars.clamp(x, 0.005, 0.995);
        double step = 1e-6;
        return (height(at + step) - height(at - step)) / (2 * step);
    }

    /** Two parabolas that meet at the highest point. */
    static MeanLine fourDigit(double camber, double position) {
        return x -> {
            double distance = (x - position) / (x < position ? position : 1 - position);
            return camber * (1 - distance * distance);
        };
    }
}
