package org.kutta.structures.core.beam;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.section.Region;
import org.kutta.structures.core.section.SectionAnalysis;
import org.kutta.structures.core.section.Spot;

class BeamTest {
    private static final RunContext RUN = RunContext.detached();
    private static final Properties UNIT = Properties.of(new double[] {1e9, 1, 1, 1}, 1, 0, 1e-6);

    /** A solid strip 50 mm by 2.5 mm. */
    private static final double WIDTH = 0.05, MODULUS = 70e9, SHEAR = 26e9, DENSITY = 2700;

    private static final SectionAnalysis STRIP = new SectionAnalysis(
            new Region(
                    List.of(new Spot(0, 0), new Spot(WIDTH, 0), new Spot(WIDTH, 0.0025), new Spot(0, 0.0025)),
                    List.of()),
            300);
    private static final Properties SOLID =
            Properties.of(STRIP, new int[] {STRIP.mesh().nearest(new Spot(0, 0))}, MODULUS, SHEAR, DENSITY);

    /** Ω, then flap 1 to 3 and lag 1, from the series solution. */
    @Test
    void rotatingCantileverOnFewElements() {
        Beam beam = straight(UNIT, 0, 0, 0, List.of());
        for (double[] row :
                new double[][] {{0, 3.5160, 22.0345, 61.6972, 3.5160}, {12, 13.1702, 37.6031, 79.6145, 5.4270}}) {
            State state = solve(beam, Vec3.Z.times(row[0]), Vec3.ZERO, Vec3.ZERO);
            for (int order = 1; order <= 3; order++) {
                assertEquals(row[order], frequency(state, "flap " + order, false), 0.001 * row[order]);
            }
            assertEquals(row[4], frequency(state, "lag 1", false), 0.001 * row[4]);
        }
    }

    @Test
    void theStiffnessIsTheDerivativeOfTheResidual() {
        Beam beam = straight(SOLID, 0.1, 0.3, 0.8, List.of());
        Loading loading = new Loading(beam, new Vec3(3, 5, 20));
        loading.add(70, new Vec3(0.1, 0.5, 0.05), new Vec3(3, -2, 4), new Vec3(0.5, 1, -0.7));
        Random random = new Random(1);
        double[] coordinates = random.doubles(beam.size(), -0.1, 0.1).toArray();
        double[] direction = random.doubles(beam.size(), -1, 1).toArray();
        double[] change = new double[beam.size()];
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] moved = coordinates.clone();
            Matrices.add(moved, sign * 1e-5, direction);
            Matrices.add(change, -sign / 2e-5, new State(beam, loading, moved).residual());
        }
        assertArrayEquals(change, Matrices.times(new State(beam, loading, coordinates).stiffness(), direction), 1e-4);
    }

    /** A beam that cannot bend along its chord has ω² = ω_flap² − Ω² sin²θ at the pitch θ. */
    @Test
    void stiffnessesMayDifferByManyOrders() {
        for (double lag : new double[] {1e5, 1e7, 1e9}) {
            Properties section = Properties.of(new double[] {1e10 * lag, lag, 1, 1e4}, 1, 0, 1e-8);
            State state = solve(straight(section, 0, 0.2, 0, List.of()), Vec3.Z.times(6), Vec3.ZERO, Vec3.ZERO);
            assertEquals(
                    Math.sqrt(7.3604 * 7.3604 - Math.pow(6 * Math.sin(0.2), 2)),
                    frequency(state, "flap 1", false),
                    1e-3);
        }
    }

    /** Its flap mode lies just above the shaft's frequency, and has more strain along the chord than across it. */
    @Test
    void aFastPitchedBladesModesAreNamedByTheirMotion() {
        Properties section = Properties.of(new double[] {1e9, 25, 1, 1}, 1, 0, 1e-6);
        State state = solve(straight(section, 0.1, 0.2, -0.14, List.of()), Vec3.Z.times(25), Vec3.ZERO, Vec3.ZERO);
        assertEquals(1.15, frequency(state, "flap 1", false) / 25, 0.05);
        assertTrue(frequency(state, "lag 1", false) < 25);
    }

    @Test
    void aTipMomentBendsItIntoAnArc() {
        Properties section = Properties.of(new double[] {1e9, 100, 1, 100}, 1, 0, 1e-6);
        State state = solve(straight(section, 0, 0, 0, List.of()), Vec3.ZERO, Vec3.ZERO, Vec3.X.times(2.5));
        Vec3 exact = new Vec3(0, Math.sin(2.5), 1 - Math.cos(2.5)).times(1 / 2.5);
        assertEquals(0, state.position(state.beam().tip()).distance(exact), 2e-5);
    }

    /** Euler's π²EI/4L², and Prandtl's 4.013 √(EI GJ)/L² for a deep beam. */
    @Test
    void bucklingIsReportedWithItsLoad() {
        Beam deep = straight(Properties.of(new double[] {1e12, 1e5, 1, 1}, 1, 0, 1e-6), 0, 0, 0, List.of());
        assertBuckles("24.7%", deep, Vec3.Y.times(-10));
        assertBuckles("40.1%", deep, Vec3.X.times(10));
    }

    /** A rigid blade on hinges at e of its length has ν² = 1 + 3e/2 in flap and 3e/2 in lag. */
    @Test
    void hingedBlade() {
        Beam beam = straight(
                Properties.of(new double[] {1e12, 1e4, 1e4, 1e4}, 1, 0, 1e-8), 0.1, 0, 0, List.of(Vec3.X, Vec3.Z));
        State state = solve(beam, Vec3.Z, Vec3.ZERO, Vec3.ZERO);
        assertEquals(Math.sqrt(1.15), frequency(state, "flap 1", false), 1e-4);
        assertEquals(Math.sqrt(0.15), frequency(state, "lag 1", false), 1e-4);
        assertTrue(assertThrows(StructuralFailure.class, () -> solve(beam, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO))
                .getMessage()
                .contains("hinges"));
    }

    /** Seen from a round shaft that spins about its own axis, its frequencies are ω ∓ Ω. */
    @Test
    void coriolisForcesSplitTheFrequenciesOfAShaft() {
        State state = solve(straight(UNIT, 0, 0, 0, List.of()), Vec3.Y, Vec3.ZERO, Vec3.ZERO);
        List<Mode> modes = Modes.of(state, 3, true);
        assertEquals(2.5160, modes.get(0).frequency(), 3e-4);
        assertEquals(4.5160, modes.get(1).frequency(), 3e-4);
    }

    /** Tension T untwists a slightly pretwisted bar at the rate β′T(Ip − J)/A over GJ + T Ip/A (Rosen; Hodges, 1980). */
    @Test
    void tensionUntwistsAndStiffens() {
        double tension = 5000;
        double polar = STRIP.lagInertia() + STRIP.flapInertia();
        double stiffness = SHEAR * STRIP.torsionConstant() + tension * polar / STRIP.area();
        State state = solve(straight(SOLID, 0, 0, 0.05, List.of()), Vec3.ZERO, Vec3.Y.times(tension), Vec3.ZERO);
        double twist =
                state.motion(state.beam().tip()).rotation().rotationVector().y();
        assertEquals(
                1, twist / (-0.05 * tension * (polar - STRIP.torsionConstant()) / STRIP.area() / stiffness), 0.001);
        assertEquals(
                1,
                frequency(state, "torsion 1", false) / (Math.PI / 2 * Math.sqrt(stiffness / (DENSITY * polar))),
                0.001);
    }

    /** The propeller moment is −Ω²ρ(I_lag − I_flap) sin θ cos θ per length. */
    @Test
    void spinTwistsAPitchedBladeTowardsFlat() {
        State state = solve(straight(SOLID, 0, 0.5, 0, List.of()), Vec3.Z, Vec3.ZERO, Vec3.ZERO);
        double exact = -DENSITY * (STRIP.lagInertia() - STRIP.flapInertia()) * Math.sin(0.5) * Math.cos(0.5);
        assertEquals(1, state.rootLoad().angular().y() / exact, 1e-3);
    }

    @Test
    void stressAtTheRootCorner() {
        State state = solve(straight(SOLID, 0, 0, 0, List.of()), Vec3.ZERO, new Vec3(0.1, 0, 0.01), Vec3.ZERO);
        double exact = 0.1 * WIDTH / 2 / STRIP.lagInertia() + 0.01 * 0.00125 / STRIP.flapInertia();
        assertEquals(1, state.stresses(0)[0] / exact, 0.005);
    }

    private static void assertBuckles(String share, Beam beam, Vec3 force) {
        String message = assertThrows(StructuralFailure.class, () -> solve(beam, Vec3.ZERO, force, Vec3.ZERO))
                .getMessage();
        assertTrue(message.contains("buckles at " + share), message);
    }

    private static Beam straight(Properties section, double hub, double pitch, double twist, List<Vec3> hinges) {
        return new Beam(
                span -> {
                    Vec3 turn = Vec3.Y.times(pitch + twist * span);
                    return new Slice(
                            Vec3.Y.times(hub + span),
                            Vec3.Y,
                            Vec3.X.rotated(turn),
                            Vec3.Z.rotated(turn),
                            WIDTH,
                            0,
                            section);
                },
                5,
                hinges);
    }

    private static State solve(Beam beam, Vec3 spin, Vec3 tipForce, Vec3 tipMoment) {
        Loading loading = new Loading(beam, spin);
        loading.add(beam.tip(), beam.node(beam.tip()).point(), tipForce, tipMoment);
        return new Statics(beam, RUN).solve(loading);
    }

    private static double frequency(State state, String label, boolean coriolis) {
        return Modes.of(state, 3, coriolis).stream()
                .filter(mode -> mode.label().equals(label))
                .findFirst()
                .orElseThrow()
                .frequency();
    }
}
