package org.kutta.geometry.airfoil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.geometry.math.Scalars;

class SectionTest {
    private static final DoubleUnaryOperator THICKNESS = ThicknessForms.fourDigit(0.12);

    /** Samples a parabolic camber line with thickness laid vertically, rounded to a number of decimals. */
    private static Section sampled(int upper, int lower, int decimals, double extraGap) {
        IntToDoubleFunction x = i -> Scalars.cosine(i < upper ? 1 - (double) i / upper : (double) (i - upper) / lower);
        double unit = Math.pow(10, -decimals);
        return Section.of(new Airfoil(
                "sampled", Scalars.tabulate(upper + lower, x), Scalars.tabulate(upper + lower, i -> {
                    double at = x.applyAsDouble(i);
                    double z = camber(at) + (i < upper ? 1 : -1) * (THICKNESS.applyAsDouble(at) + extraGap * at / 2);
                    return unit * Math.rint(z / unit);
                })));
    }

    private static double camber(double x) {
        return 0.12 * x * (1 - x);
    }

    @Test
    void recoversASectionFromFewUnequalPoints() {
        Section section = sampled(12, 9, 8, 0);
        for (double x : new double[] {0.01, 0.05, 0.3, 0.6, 0.9}) {
            assertEquals(camber(x), section.camber(x), 3e-4);
            assertEquals(THICKNESS.applyAsDouble(x) - 0.00126 * Math.pow(x, 4), section.halfThickness(x), 3e-4);
        }
    }

    @Test
    void roundingOfDenseOrdinatesDoesNotReachTheSlope() {
        Section section = sampled(200, 200, 4, 0);
        for (double x = 0.1; x < 1; x += 0.01) {
            // The raw points' slopes are out by more than 0.1 near the trailing edge.
            assertEquals(0.12 * (1 - 2 * x), (section.camber(x + 1e-5) - section.camber(x - 1e-5)) / 2e-5, 0.004);
        }
    }

    @Test
    void closesABluntEdgeAboutTheCamberLine() {
        Section section = sampled(40, 40, 8, 0.05);
        assertEquals(0.0525, section.gap(), 1e-4);
        assertEquals(0, section.halfThickness(1 - 1e-9), 1e-6);
        assertEquals(camber(0.95), section.camber(0.95), 1e-5);
    }

    @Test
    void keepsADoubleWedgeStraight() {
        Section wedge =
                Section.of(new Airfoil("wedge", new double[] {1, 0.5, 0, 0.5, 1}, new double[] {0, 0.02, 0, -0.02, 0}));
        assertEquals(0.01, wedge.halfThickness(0.25), 1e-12);
        assertEquals(0.01, wedge.halfThickness(0.75), 1e-12);
    }

    @Test
    void refusesACove() {
        double[] x = {1, 0.5, 0, 0.5, 0.8, 0.7, 1};
        double[] z = {0, 0.06, 0, -0.06, -0.05, 0, -0.001};
        assertThrows(InputException.class, () -> Section.of(new Airfoil("cove", x, z)));
    }
}
