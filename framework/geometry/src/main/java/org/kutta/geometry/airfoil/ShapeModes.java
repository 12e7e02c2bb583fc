package org.kutta.geometry.airfoil;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.kutta.geometry.math.Scalars;

/** Smooth functions of the chord fraction that vanish at both edges, by which a surface is reshaped. */
public final class ShapeModes {
    /** The power that sets the width of a Hicks-Henne bump. */
    private static final int BUMP_POWER = 3;

    private ShapeModes() {}

    /**
     * Returns Σ aᵢ sin³(π x^(ln ½ / ln xᵢ)) (Hicks and Henne, J. Aircraft 15, 1978). Bump i of n has the height aᵢ at
     * xᵢ = (1 − cos(πi/(n + 1)))/2.
     */
    public static DoubleUnaryOperator bumps(double[] heights) {
        double[] powers = Scalars.tabulate(
                heights.length - 1, i -> Math.log(0.5) / Math.log(Scalars.cosine((i + 1.0) / (heights.length + 1))));
        return x -> IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i] * Math.pow(Math.sin(Math.PI * Math.pow(x, powers[i])), BUMP_POWER))
                .sum();
    }

    /** Returns √x (1 − x) times the Bernstein polynomial with these coefficients (Kulfan, J. Aircraft 45, 2008). */
    public static DoubleUnaryOperator classShape(double[] coefficients) {
        int degree = coefficients.length - 1;
        double[] weights = Scalars.tabulate(
                degree, i -> coefficients[i] * CombinatoricsUtils.binomialCoefficientDouble(degree, i));
        return x -> Math.sqrt(x)
                * (1 - x)
                * IntStream.rangeClosed(0, degree)
                        .mapToDouble(i -> weights[i] * Math.pow(x, i) * Math.pow(1 - x, degree - i))
                        .sum();
    }
}
