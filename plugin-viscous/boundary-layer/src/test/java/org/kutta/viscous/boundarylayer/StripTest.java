package org.kutta.viscous.boundarylayer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.kutta.api.boundary.Air;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.layer.StripShape;

class StripTest {
    private static final int SIDE = 120;
    private static final int TAIL = 2 * SIDE - 1;
    private static final BoundaryLayer GREEN = new LagEntrainmentLayer();

    @Test
    void blasiusPlate() {
        StripLayer layer = GREEN.open(plate(), conditions(0, 1e4, 1)).analyse(speeds(x -> 1));
        assertEquals(0.00664, layer.points().get(TAIL).friction(), 0.01 * 0.00664);
        assertEquals(2 * 0.01328, layer.drag(), 0.01 * 2 * 0.01328);
        // The layer blows with the slope of δ* = 1.7208 √(x/Re), on either side.
        assertEquals(0.0086, layer.transpiration()[0], 0.0003);
        assertEquals(0.0086, layer.transpiration()[TAIL], 0.0003);
    }

    /** Prandtl and Schlichting give 0.0030 a side, and van Driest's second theory 0.76 of it at Mach 2. */
    @Test
    void turbulentPlate() {
        double slow = GREEN.open(plate(), conditions(0, 1e7, 0))
                .analyse(speeds(x -> 1))
                .frictionDrag();
        double fast = GREEN.open(plate(), conditions(2, 1e7, 0))
                .analyse(speeds(x -> 1))
                .frictionDrag();
        assertEquals(0.0060, slow, 0.05 * 0.0060);
        assertEquals(0.76, fast / slow, 0.04);
    }

    /** With no crossflow a swept attachment line has Blasius' profile and θ² = 0.2205 ν/K; the exact θ is 14% less. */
    @Test
    void sweptAttachmentLine() {
        double sweep = Math.toRadians(45);
        Strip strip = GREEN.open(plate().withSweep(sweep, sweep), conditions(0, 1e4, 1));
        StripLayer layer = strip.analyse(speeds(x -> Math.hypot(Math.sin(sweep), 3 * x * Math.cos(sweep))));
        double theta = layer.points().get(SIDE + 24).momentum();
        assertEquals(Math.sqrt(0.2205 / 3e4), theta, 0.04 * theta);
    }

    /** The flow slows over a trough, and the displacement acts on it as in thin-airfoil theory. */
    @Test
    void couplingPassesThroughSeparation() {
        Strip strip = GREEN.open(plate(), conditions(0, 5e6, 0));
        double[] x = plate().x();
        double[] inviscid = speeds(at -> 1 - 0.5 * Math.exp(-Math.pow((at - 0.6) / 0.12, 2)));
        StripLayer layer = strip.update(inviscid);
        for (int step = 0; step < 200 && layer.mismatch() > StripLayer.TOLERANCE; step++) {
            double[] m = layer.massDefect();
            double[] speed = inviscid.clone();
            for (int i = SIDE; i <= TAIL; i++) {
                for (int j = SIDE; j < TAIL; j++) {
                    speed[i] += (m[j + 1] - m[j]) / (Math.PI * (x[i] - 0.5 * (x[j] + x[j + 1])));
                }
                speed[TAIL - i] = -speed[i];
            }
            layer = strip.update(speed);
        }
        assertTrue(layer.mismatch() < StripLayer.TOLERANCE, "mismatch " + layer.mismatch());
        assertTrue(layer.separatedFraction() > 0);
        assertTrue(layer.points().get(TAIL).friction() > 0, "it reattaches");
    }

    /** Horton's bubble is a seventh of a step long here. The outer flow cannot feel it, and no wave grows enough to end it. */
    @Test
    void aBubbleWithinOneStepEndsInTransition() {
        Strip strip = GREEN.open(plate(), new LayerConditions(0, Air.SEA_LEVEL, 3e7, 60, 1, 1));
        double[] speed = speeds(at -> 1 - 0.15 * Math.tanh(20 * Math.max(0, at - 0.5)));
        StripLayer layer = strip.update(speed);
        for (int step = 0; step < 100 && layer.mismatch() > StripLayer.TOLERANCE; step++) {
            layer = strip.update(speed);
        }
        assertTrue(layer.mismatch() < StripLayer.TOLERANCE, "mismatch " + layer.mismatch());
        assertEquals(0.51, layer.upperTransition(), 0.012);
    }

    private static LayerConditions conditions(double mach, double reynolds, double trip) {
        return new LayerConditions(mach, Air.SEA_LEVEL, reynolds, 9, trip, trip);
    }

    private static StripShape plate() {
        double[] x = Arrays.stream(speeds(at -> at)).map(Math::abs).toArray();
        return StripShape.of(x, speeds(at -> -x[SIDE]), new double[0]);
    }

    private static double[] speeds(DoubleUnaryOperator law) {
        double[] speed = new double[2 * SIDE];
        Arrays.setAll(speed, i -> {
            double root = (i + 0.5 - SIDE) / (SIDE - 0.5);
            return Math.signum(root) * law.applyAsDouble(root * root);
        });
        return speed;
    }
}
