package org.kutta.geometry.airfoil;

import java.util.function.DoubleUnaryOperator;

/** The NACA thickness forms that have equations. Each gives half the thickness as a function of x. */
final class ThicknessForms {
    private static final double NOSE = 0.2969;
    /** Trailing-edge slopes of the modified form at 20% thickness, by position of the thickest point; Report 492. */
    private static final double[] TAIL_SLOPES = {0.200, 0.234, 0.315, 0.465, 0.700};

    private ThicknessForms() {}

    /** Abbott and von Doenhoff, eq. (6.2). */
    static DoubleUnaryOperator fourDigit(double thickness) {
        return x -> 5 * thickness * (NOSE * Math.sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
    }

    /**
     * The modified four-digit form of NACA Report 492: two curves with equal curvature at the thickest point.
     *
     * @param noseIndex 6 for the normal nose radius; the radius goes with its square, and 9 means three times normal
     * @param position of the thickest point in tenths of the chord, 2 to 6
     */
    static DoubleUnaryOperator modified(double thickness, int noseIndex, int position) {
        double m = position / 10.0;
        double rest = 1 - m;
        double d0 = 0.002;
        double d1 = TAIL_SLOPES[position - 2];
        double d2 = (3 * (0.1 - d0) - 2 * d1 * rest) / (rest * rest);
        double d3 = (d1 * rest - 2 * (0.1 - d0)) / (rest * rest * rest);
        // The front is a0 √x plus a cubic, written about m, where it has the aft curve's value, slope and curvature.
        double a0 = NOSE * (noseIndex == 9 ? Math.sqrt(3) : noseIndex / 6.0);
        double c0 = 0.1 - a0 * Math.sqrt(m);
        double c1 = -a0 / (2 * Math.sqrt(m));
        double c2 = d2 + 3 * d3 * rest + a0 / (8 * m * Math.sqrt(m));
        double c3 = (c0 - c1 * m + c2 * m * m) / (m * m * m);
        return x -> {
            double front = x - m;
            double aft = 1 - x;
            return 5
                    * thickness
                    * (x < m
                            ? a0 * Math.sqrt(x) + c0 + front * (c1 + front * (c2 + front * c3))
                            : d0 + aft * (d1 + aft * (d2 + aft * d3)));
        };
    }
}
