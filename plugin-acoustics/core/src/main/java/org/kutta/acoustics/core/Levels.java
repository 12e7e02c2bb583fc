package org.kutta.acoustics.core;

import org.apache.commons.math3.complex.Complex;

/** Sound pressure levels, in decibels above 20 µPa. */
public final class Levels {
    private static final double REFERENCE = 20e-6;
    /** Stands for silence, whose level is not finite. */
    private static final double FLOOR = -200;

    private Levels() {}

    /** Returns the mean square pressure of a {@link Tone}'s coefficient. */
    public static double meanSquare(Complex coefficient) {
        return 2 * coefficient.abs() * coefficient.abs();
    }

    public static double of(double meanSquare) {
        return Math.max(FLOOR, 10 * Math.log10(meanSquare / (REFERENCE * REFERENCE)));
    }

    /** Returns the A weighting of IEC 61672-1 as a factor on the mean square. */
    public static double weightA(double frequency) {
        double ratio = response(frequency) / response(1000);
        return ratio * ratio;
    }

    private static double response(double frequency) {
        double f2 = frequency * frequency;
        return f2
                * f2
                / ((f2 + 20.6 * 20.6)
                        * Math.sqrt((f2 + 107.7 * 107.7) * (f2 + 737.9 * 737.9))
                        * (f2 + 12194.0 * 12194.0));
    }
}
