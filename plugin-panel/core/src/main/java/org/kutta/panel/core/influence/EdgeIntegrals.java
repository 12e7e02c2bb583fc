package org.kutta.panel.core.influence;

import java.util.Arrays;

/**
 * The integrals of tᵏ/R and tᵏ/R³ along a straight edge, on which t runs from 0 to 1. With ℓ measured from the foot of the
 * field point, at a distance g, and F = ∫dℓ/R (NASA CR-3079, appendix D):
 *
 * <pre>
 * ∫ ℓ/R  = R       ∫ ℓ²/R  = (ℓR − g²F) / 2
 * ∫ ℓ/R³ = −1/R    ∫ ℓ²/R³ = F − ℓ/R          ∫ ℓ³/R³ = R + g²/R
 * </pre>
 */
final class EdgeIntegrals {
    /** Beyond so many lengths the closed forms cancel, and Gauss's rule is exact to rounding. */
    private static final double FAR = 10;

    private static final double[] ABSCISSAS = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };
    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
    };

    final double[] overR = new double[3];
    final double[] overCube = new double[4];

    /**
     * Integrates for a point that is not on the edge.
     *
     * @param foot the distance along the edge from its start to the point's foot
     * @param offset2 the point's squared distance from the edge's line
     */
    void integrate(double length, double foot, double offset2) {
        if (foot * foot + offset2 > FAR * FAR * length * length) {
            byQuadrature(length, foot, offset2);
            return;
        }
        double first = -foot;
        double last = length - foot;
        double r1 = Math.sqrt(first * first + offset2);
        double r2 = Math.sqrt(last * last + offset2);
        // R₁ + R₂ − L, without cancellation near the edge.
        double excess =
                (first < 0 ? offset2 / (r1 - first) : r1 + first) + (last > 0 ? offset2 / (r2 + last) : r2 - last);
        double f = Math.log(1 + 2 * length / excess);
        overR[0] = f;
        overR[1] = r2 - r1;
        overR[2] = 0.5 * (last * r2 - first * r1 - offset2 * f);
        overCube[0] = 2 * length * (r1 + r2) / (r1 * r2 * excess * (excess + 2 * length));
        overCube[1] = 1 / r1 - 1 / r2;
        overCube[2] = f - last / r2 + first / r1;
        overCube[3] = r2 - r1 - offset2 * overCube[1];
        shift(overR, foot, length);
        shift(overCube, foot, length);
    }

    /** Turns moments in ℓ into moments in t = (ℓ + foot) / length. */
    private static void shift(double[] moments, double foot, double length) {
        for (int from = 1; from < moments.length; from++) {
            for (int k = moments.length - 1; k >= from; k--) {
                moments[k] = (moments[k] + foot * moments[k - 1]) / length;
            }
        }
    }

    private void byQuadrature(double length, double foot, double offset2) {
        Arrays.fill(overR, 0);
        Arrays.fill(overCube, 0);
        for (int i = 0; i < ABSCISSAS.length; i++) {
            double t = ABSCISSAS[i];
            double along = t * length - foot;
            double inverse2 = 1 / (along * along + offset2);
            double term = WEIGHTS[i] * length * Math.sqrt(inverse2);
            for (int k = 0; k < overR.length; k++) {
                overR[k] += term;
                overCube[k] += term * inverse2;
                term *= t;
            }
            overCube[3] += term * inverse2;
        }
    }
}
