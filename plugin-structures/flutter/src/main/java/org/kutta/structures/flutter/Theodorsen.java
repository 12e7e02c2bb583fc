package org.kutta.structures.flutter;

import org.apache.commons.math3.complex.Complex;

/** Theodorsen's lift deficiency C(k) = H₁/(H₁ + iH₀), with Hankel functions of the second kind (NACA Report 496). */
final class Theodorsen {
    private static final double EULER = 0.5772156649015329;

    /** The ascending series serves below this k and the continued fraction above, each to about 1e-12. */
    private static final double SWITCH = 4;

    private static final int TERMS = 20;

    private Theodorsen() {}

    static Complex of(double k) {
        if (k < 1e-12) {
            return Complex.ONE;
        }
        Complex ratio = k < SWITCH ? bySeries(k) : byFraction(k);
        return ratio.divide(ratio.add(Complex.I));
    }

    /** Returns H₁/H₀ from Abramowitz and Stegun, 9.1.10 and 9.1.11. */
    private static Complex bySeries(double k) {
        double log = Math.log(k / 2) + EULER;
        double j0 = 0;
        double j1 = 0;
        double y0 = 0;
        double y1 = -1 / k;
        double term = 1;
        double harmonic = 0;
        for (int m = 0; m < TERMS && Math.abs(term) > 1e-16; m++) {
            double odd = term * k / (2 * (m + 1));
            j0 += term;
            j1 += odd;
            y0 += term * (log - harmonic);
            y1 += odd * (log - harmonic - 0.5 / (m + 1));
            harmonic += 1.0 / (m + 1);
            term *= -k * k / (4.0 * (m + 1) * (m + 1));
        }
        return new Complex(j1, -2 / Math.PI * y1).divide(new Complex(j0, -2 / Math.PI * y0));
    }

    /** Returns H₁/H₀ = −H₀′/H₀ from Steed's continued fraction. */
    private static Complex byFraction(double k) {
        double real = 0;
        double imaginary = 0;
        for (int m = TERMS; m >= 1; m--) {
            double belowReal = 2 * k + real;
            double belowImaginary = -2 * m + imaginary;
            double scale = (m - 0.5) * (m - 0.5) / (belowReal * belowReal + belowImaginary * belowImaginary);
            real = scale * belowReal;
            imaginary = -scale * belowImaginary;
        }
        return new Complex((0.5 - imaginary) / k, 1 + real / k);
    }
}
