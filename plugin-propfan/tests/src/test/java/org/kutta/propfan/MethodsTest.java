package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.propfan.Rig.assertNear;
import static org.kutta.propfan.Rig.keys;
import static org.kutta.propfan.Rig.propeller;
import static org.kutta.propfan.Rig.stations;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Solver;

class MethodsTest {
    private static final Propeller PLAIN = propeller();

    private static Settings proplet(double cant) {
        return Settings.of(List.of(), keys("length", 0.12, "cant", cant, "taper", 0.7, "toe", 0.0));
    }

    @Test
    void theMethodsAgreeOnAStraightSlenderBlade() {
        for (double advance : new double[] {0, 0.6}) {
            Result line = new Rig(PLAIN).at(advance).solve(Rig.LINE);
            for (Solver solver : List.of(Rig.ELEMENTS, Rig.LATTICE)) {
                Result other = new Rig(PLAIN).at(advance).solve(solver);
                // At this aspect ratio, 8, a lifting surface lifts about 5% less than a lifting line even as a wing.
                double tolerance = solver.equals(Rig.LATTICE) ? 0.1 : 0.05;
                assertNear(line.value("CT"), other.value("CT"), tolerance);
                assertNear(line.value("CP"), other.value("CP"), tolerance);
            }
        }
    }

    @Test
    void mirroredAndTiltedBladesPerformAlike() {
        List<Settings> swept = stations(
                0.2, r -> keys("chord", 0.12, "twist", Math.atan(0.3 / r), "sweep", 0.2 * r * r, "rake", 0.1 * r * r));
        for (Solver solver : Rig.ALL) {
            Result right = new Rig(propeller("stations", swept)).at(0.6).solve(solver);
            Flow climbing = Flow.of(0.6 * 40 / Air.SEA_LEVEL.soundSpeed(), 0.3);
            Result left = new Rig(
                            propeller("stations", swept, "rotation", "counter-clockwise", "axis", climbing.direction()))
                    .in(climbing)
                    .solve(solver);
            for (String key : List.of("thrust", "torque", "radialForce", "profileTorque")) {
                assertEquals(right.value(key), left.value(key), 1e-6 * right.value("thrust"), key);
            }
        }
    }

    /** No state may create energy: the shaft's power is at least what the thrust does on the stream. */
    @Property(tries = 300, seed = "1")
    void bladeElementsBalanceInEveryState(
            @ForAll @DoubleRange(min = -4, max = 4) double advance,
            @ForAll @DoubleRange(min = -3.1, max = 3.1) double pitch,
            @ForAll @IntRange(min = 1, max = 12) int blades) {
        Rotor rotor = new Rotor(
                "prop", blades, 1, Vec3.ZERO, Vec3.X, PLAIN.rotor().blade().pitched(pitch));
        Result result = new Rig(new Propeller(rotor, PLAIN.sections()))
                .at(advance)
                .with("resolution", "coarse")
                .solve(Rig.ELEMENTS);
        assertTrue(result.value("CP") >= result.value("CT") * advance - 1e-9, result.values()::toString);
        Table blade = result.table("blade").orElseThrow();
        double[] swirl = blade.numbers("swirlInduced");
        double[] axial = blade.numbers("axialInduced");
        double[] gamma = blade.numbers("circulation");
        for (int i = 0; i < gamma.length; i++) {
            assertTrue(
                    gamma[i] * axial[i] >= -1e-9 || gamma[i] * swirl[i] * advance >= -1e-9,
                    "the air is pushed against the lift");
        }
    }

    @Test
    void thrustIsContinuousThroughHoverAndFallsToWindmilling() {
        DoubleUnaryOperator thrust =
                advance -> new Rig(PLAIN).at(advance).solve(Rig.ELEMENTS).value("CT");
        assertNear(thrust.applyAsDouble(0), thrust.applyAsDouble(1e-5), 1e-3);
        assertNear(thrust.applyAsDouble(0), thrust.applyAsDouble(-1e-5), 1e-3);
        for (Solver solver : Rig.ALL) {
            Result windmill = new Rig(PLAIN).at(1.3).solve(solver);
            assertTrue(windmill.value("CT") < 0 && windmill.value("CP") < 0);
            assertEquals(0, windmill.value("efficiency"));
        }
        assertTrue(new Rig(PLAIN)
                .at(-0.4)
                .solve(Rig.ELEMENTS)
                .diagnostics()
                .toString()
                .contains("own wake"));
    }

    @Test
    void wakesAgreeInCruiseAndContractionCostsThrustInHover() {
        ToDoubleBiFunction<String, Double> thrust = (wake, advance) ->
                new Rig(PLAIN).at(advance).with("wake", wake).solve(Rig.LINE).value("CT");
        for (String wake : List.of("wake.classical", "wake.modified", "wake.contracting", "wake.rigid")) {
            assertNear(thrust.applyAsDouble("wake.iterated", 0.8), thrust.applyAsDouble(wake, 0.8), 0.04);
        }
        double ratio = thrust.applyAsDouble("wake.contracting", 0.0) / thrust.applyAsDouble("wake.classical", 0.0);
        assertTrue(ratio > 0.85 && ratio < 1.05 && Math.abs(ratio - 1) > 1e-3, "ratio " + ratio);
        assertThrows(InputException.class, () -> thrust.applyAsDouble("wake.rigid", 0.0));
    }

    @Test
    void aUsersHelixIsTheRigidWakeAndRollUpChangesLittle() {
        double rigid = new Rig(PLAIN)
                .at(0.6)
                .with("wake", "wake.rigid")
                .solve(Rig.LINE)
                .value("CT");
        List<List<Double>> helix = List.of(List.of(1.0, 360.0, 1.0, 1.2));
        assertNear(
                rigid,
                new Rig(PLAIN)
                        .at(0.6)
                        .with("wakeCoordinates", helix)
                        .solve(Rig.LINE)
                        .value("CT"),
                1e-6);
        double rolled = new Rig(PLAIN)
                .at(0.6)
                .with("wake", "wake.rigid", "tipRollUp", 0.85, "rootRollUp", 0.3)
                .solve(Rig.LINE)
                .value("CT");
        assertNear(rigid, rolled, 0.03);
        assertTrue(Math.abs(rolled / rigid - 1) > 1e-4);
    }

    @Test
    void aTrimMeetsItsTargetAtThePitchItReports() {
        for (Solver solver : Rig.ALL) {
            Result trimmed = new Rig(PLAIN).at(0.7).trimmed("CP", 0.08).solve(solver);
            assertEquals(0.08, trimmed.value("CP"), 1e-6);
            Result set = new Rig(propeller("bladeAngle", Math.toRadians(trimmed.value("bladeAngle"))))
                    .at(0.7)
                    .solve(solver);
            assertNear(0.08, set.value("CP"), 2e-3);
            assertEquals(
                    100,
                    new Rig(PLAIN)
                            .at(0.7)
                            .trimmed("thrust", 100.0)
                            .solve(solver)
                            .value("thrust"),
                    0.01);
        }
        Result beyond = new Rig(PLAIN).at(0.7).trimmed("CT", 2.0).solve(Rig.ELEMENTS);
        assertEquals(Status.NOT_CONVERGED, beyond.status());
        assertTrue(beyond.diagnostics().toString().contains("No pitch gives CT 2"));
    }

    @Test
    void aBalancedPairLeavesLittleSwirlAndBeatsOneRowOfAllItsBlades() {
        List<Settings> steep = stations(0.25, r -> keys("chord", 0.15, "twist", Math.atan(2.4 / (Math.PI * r))));
        List<List<Double>> behind = List.of(List.of(1.5, 0.0, 0.7));
        Result single = new Rig(propeller("blades", 6, "stations", steep))
                .at(2)
                .trimmed("CP", 0.8)
                .with("probes", behind, "resolution", "coarse")
                .solve(Rig.LINE);
        Propeller rear = propeller(
                "name",
                "rear",
                "blades",
                3,
                "stations",
                steep,
                "rotation",
                "counter-clockwise",
                "origin",
                new Vec3(0.4, 0, 0));
        Rig rig = new Rig(propeller("blades", 3, "stations", steep), rear)
                .at(2)
                .with("probes", behind, "resolution", "coarse");
        Result pair = rig.trimmed("CP", 0.8, "equalTorque", true).solve(Rig.LINE);
        assertNear(pair.value("torque1"), pair.value("torque2"), 1e-5);
        assertTrue(pair.value("efficiency") > single.value("efficiency") + 0.02);
        assertEquals(
                0,
                pair.table("probes").orElseThrow().numbers("v")[0],
                0.15 * single.table("probes").orElseThrow().numbers("v")[0]);
        double[] passing = pair.table("interaction").orElseThrow().numbers("thrust");
        assertNear(
                pair.value("thrust2") / 3,
                Arrays.stream(passing).skip(passing.length / 2).average().orElseThrow(),
                0.02);
        assertThrows(InputException.class, () -> rig.solve(Rig.ELEMENTS));
    }

    @Test
    void aPropletLoadsTheTipAndPullsRadially() {
        Result bare = new Rig(PLAIN).at(0.6).solve(Rig.LATTICE);
        Result forward =
                new Rig(propeller("proplet", proplet(Math.PI / 2))).at(0.6).solve(Rig.LATTICE);
        Result aft =
                new Rig(propeller("proplet", proplet(-Math.PI / 2))).at(0.6).solve(Rig.LATTICE);
        assertTrue(forward.value("thrust") > bare.value("thrust") && aft.value("thrust") > bare.value("thrust"));
        assertTrue(forward.value("radialForce") < bare.value("radialForce")
                && aft.value("radialForce") > bare.value("radialForce"));
        assertThrows(
                InputException.class, () -> new Rig(propeller("proplet", proplet(Math.PI / 2))).solve(Rig.ELEMENTS));
    }

    @Test
    void tangencyToAFlatCamberLineIsThePlatesLift() {
        Result tangent = new Rig(propeller("airfoil", "naca0012"))
                .at(0.6)
                .with("lift", "camber-line")
                .solve(Rig.LATTICE);
        Result plate = new Rig(propeller("sectionData", "plate")).at(0.6).solve(Rig.LATTICE);
        assertArrayEquals(
                plate.table("blade").orElseThrow().numbers("circulation"),
                tangent.table("blade").orElseThrow().numbers("circulation"),
                1e-6);
    }
}
