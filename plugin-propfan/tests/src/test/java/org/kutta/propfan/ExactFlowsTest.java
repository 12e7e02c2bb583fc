package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.propfan.Rig.assertNear;
import static org.kutta.propfan.Rig.keys;
import static org.kutta.propfan.Rig.propeller;
import static org.kutta.propfan.Rig.stations;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.kutta.api.boundary.Flow;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Solver;

/** A single blade that barely turns is a wing; a rotor's wake must carry its thrust and torque. */
class ExactFlowsTest {
    private static final double ALPHA = 0.02;
    private static final double SPAN = 0.1;

    /** Returns the lift slope of a wing of an aspect ratio that spans the outer tenth of the radius. */
    private static double liftSlope(
            Solver solver, double aspect, DoubleUnaryOperator chord, double sweep, String resolution) {
        Propeller wing = propeller("blades", 1, "sectionData", "plate", "stations", stations(1 - SPAN, r -> {
            double eta = Math.min(1, Math.abs(2 * (r - 1) / SPAN + 1));
            return keys(
                    "chord",
                    SPAN / aspect * chord.applyAsDouble(eta),
                    "twist",
                    Math.PI / 2 + ALPHA,
                    "rake",
                    eta * SPAN / 2 * Math.tan(sweep));
        }));
        Flow flow = Flow.of(0.1, 0);
        Result result = new Rig(wing)
                .in(flow)
                .rpm(1e-4)
                .with("wake", "wake.rigid", "cascade", false, "resolution", resolution)
                .solve(solver);
        double lift = Rig.loads(result).mean().stream()
                .mapToDouble(strip -> -strip.force().y() * strip.length())
                .sum();
        return lift / (0.5 * 1.225 * flow.speed() * flow.speed() * SPAN * SPAN / aspect * ALPHA);
    }

    @Test
    void theLiftingLineGivesPrandtlsEllipticWing() {
        assertNear(
                2 * Math.PI / (1 + 2 / 8.0),
                liftSlope(Rig.LINE, 8, eta -> 4 / Math.PI * Math.sqrt(1 - eta * eta), 0, "fine"),
                0.005);
    }

    /** Lifting-surface theory gives 2.474 for the rectangle of aspect ratio 2, and about 3.19 for aspect ratio 5 swept by 45°. */
    @Test
    void theLatticeGivesLiftingSurfaceSlopes() {
        assertNear(2.474, liftSlope(Rig.LATTICE, 2, eta -> 1, 0, "medium"), 0.03);
        assertNear(3.19, liftSlope(Rig.LATTICE, 5, eta -> 1, Math.PI / 4, "fine"), 0.04);
    }

    @Test
    void aSweptLiftingLineConvergesNearTheLiftingSurface() {
        double fine = liftSlope(Rig.LINE, 5, eta -> 1, Math.PI / 4, "fine");
        assertNear(fine, liftSlope(Rig.LINE, 5, eta -> 1, Math.PI / 4, "medium"), 0.02);
        assertNear(3.19, fine, 0.1);
    }

    /** By Stokes' theorem the mean swirl behind the disk is BΓ/2πr. Ahead of it, and outside the slipstream, there is none. */
    @Test
    void theMeanSwirlCarriesTheBoundCirculation() {
        for (Solver solver : List.of(Rig.LINE, Rig.LATTICE)) {
            Table first =
                    new Rig(propeller()).at(0.5).solve(solver).table("blade").orElseThrow();
            double radius = first.numbers("r/R")[12];
            List<List<Double>> points =
                    List.of(List.of(1.0, 0.0, radius), List.of(-1.0, 0.0, radius), List.of(1.0, 0.0, 1.4));
            double[] swirl = new Rig(propeller())
                    .at(0.5)
                    .with("probes", points)
                    .solve(solver)
                    .table("probes")
                    .orElseThrow()
                    .numbers("v");
            assertNear(2 * first.numbers("circulation")[12] / (2 * Math.PI * radius), swirl[0], 0.02);
            assertEquals(0, swirl[1], 0.01 * swirl[0]);
            assertEquals(0, swirl[2], 0.01 * swirl[0]);
        }
    }

    @Test
    void inviscidBladesStayBelowTheActuatorDiskAndApproachItWhenMany() {
        for (Solver solver : Rig.ALL) {
            for (int blades : new int[] {2, 16}) {
                Propeller light = propeller(
                        "blades",
                        blades,
                        "sectionData",
                        "plate",
                        "stations",
                        stations(0.1, r -> keys("chord", 0.1 / blades, "twist", Math.atan(0.45 / (Math.PI * r)))));
                Result result = new Rig(light).at(0.3).solve(solver);
                double ideal = 2 / (1 + Math.sqrt(1 + 8 * result.value("CT") / (Math.PI * 0.09)));
                assertTrue(
                        result.value("efficiency") < ideal
                                && result.value("efficiency") > ideal - (blades == 2 ? 0.04 : 0.015),
                        () -> ideal + " " + result.values());
            }
        }
    }

    @Test
    void aHubWallCarriesLiftToTheRoot() {
        ToDoubleFunction<Boolean> rootShare = wall -> {
            double[] gamma = new Rig(propeller("sectionData", "plate"))
                    .at(0.5)
                    .with("hubWall", wall)
                    .solve(Rig.LINE)
                    .table("blade")
                    .orElseThrow()
                    .numbers("circulation");
            return gamma[0] / gamma[1];
        };
        assertTrue(rootShare.applyAsDouble(false) < 0.45);
        assertEquals(1, rootShare.applyAsDouble(true), 0.05);
    }
}
