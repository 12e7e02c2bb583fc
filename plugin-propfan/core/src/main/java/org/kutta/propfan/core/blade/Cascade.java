package org.kutta.propfan.core.blade;

import java.util.function.DoubleUnaryOperator;
import org.kutta.propfan.core.math.Scalars;

/**
 * Weinig's factor: the lift slope of a flat plate in a cascade over that of the plate alone, with incidence measured from
 * the mean of the flows ahead and behind (F. Weinig, <i>Die Strömung um die Schaufeln von Turbomaschinen</i>, 1935).
 */
public final class Cascade {
    /** Plates that nearly touch end to end have an unbounded factor, which no real flow attains. */
    private static final double GREATEST = 2;

    private Cascade() {}

    /**
     * Returns the factor.
     *
     * @param solidity chord over pitch
     * @param stagger the angle from the shaft to the chord
     */
    public static double factor(double solidity, double stagger) {
        double cos = Math.abs(Math.cos(stagger));
        double sin = Math.abs(Math.sin(stagger));
        DoubleUnaryOperator excess = radius -> solidity(radius, cos, sin) - solidity;
        double greatest = 1 - 1e-7;
        double atGreatest = excess.applyAsDouble(greatest);
        double radius =
                atGreatest <= 0 ? greatest : Scalars.root(excess, 0, -solidity, greatest, atGreatest, 1e-11 * solidity);
        return Math.min(GREATEST, 4 * radius / (Math.PI * solidity * diagonal(radius, cos)));
    }

    /** Returns the solidity of the cascade that maps on to a circle with its sources at this radius. */
    private static double solidity(double radius, double cos, double sin) {
        double diagonal = diagonal(radius, cos);
        // The root of (Q + 2R cos γ)/(Q − 2R cos γ), in a form that does not cancel.
        double ratio = (diagonal + 2 * radius * cos) / (1 - radius * radius);
        return 2 * (cos * Math.log(ratio) + sin * Math.atan(2 * radius * sin / diagonal)) / Math.PI;
    }

    /** Returns Q = √(1 + 2R² cos 2γ + R⁴). */
    private static double diagonal(double radius, double cos) {
        return Math.hypot(1 - radius * radius, 2 * radius * cos);
    }
}
