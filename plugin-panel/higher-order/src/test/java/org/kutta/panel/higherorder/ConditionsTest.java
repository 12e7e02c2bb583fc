package org.kutta.panel.higherorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.result.Result;
import org.kutta.panel.core.model.Jet;

/** The boundary conditions beyond plain walls and wakes. */
class ConditionsTest {
    private static final Map<String, ?> QUIET = Map.of("lower", Map.of("potential", 1.0));
    private static final Map<String, ?> NO_FLUX = Map.of("upper", Map.of("massFlux", 1.0), "onsetFlux", 1.0);

    @Test
    void everyFormulationOfAWallGivesTheSpheresFlow() {
        Map<String, ?> stagnantInside = Map.of("lower", Map.of("potential", 1.0), "onsetPotential", 1.0);
        for (Map<String, ?> equations : List.<Map<String, ?>>of(
                Map.of("source", NO_FLUX, "doublet", QUIET),
                Map.of("source", NO_FLUX),
                Map.of("doublet", stagnantInside))) {
            Result result = new Runs(Shapes.sphere(16))
                    .boundary("sphere", BoundaryType.GENERAL, equations)
                    .at(0, 0);
            // With sources alone the velocities come from the influences, which on flat panels are of first order.
            assertEquals(
                    0,
                    HigherOrderValidation.worstSphereError(result),
                    equations.containsKey("doublet") ? 0.06 : 0.11,
                    equations.toString());
        }
    }

    @Test
    void aSlipstreamThatCoversAllScalesThePressures() {
        double plain = new Runs(Shapes.sphere(10)).at(0, 0).value("CpMin");
        Runs blown = new Runs(Shapes.sphere(10))
                .groups("slipstreams", Map.of("centre", new Vec3(-5, 0, 0), "radius", 9.0, "axial", 0.2));
        assertEquals(1.44 * plain, blown.at(0, 0).value("CpMin"), 1e-6);
    }

    /** A swirl about the x axis is the flow that a rolling wing meets. */
    @Test
    void swirlOnAHalfModelIsRoll() {
        SurfaceModel wing = Shapes.half(Shapes.rectangle("wing", 0, 2, 10));
        double rolling = new Runs(wing)
                .at(Flow.of(0, 0).withRates(new Vec3(0.005, 0, 0)))
                .value("Croll");
        Runs swirled = new Runs(wing)
                .groups("slipstreams", Map.of("centre", new Vec3(-5, 0, 0), "radius", 10.0, "swirl", 0.1));
        assertEquals(rolling, swirled.at(0, 0).value("Croll"), 0.01 * Math.abs(rolling));
    }

    /** A sphere that sucks in still air is a sink. */
    @Test
    void aStaticIntakeDrawsItsMassFlow() {
        Flow reference = Flow.of(0.1, 0);
        double massFlow = 0.5 * reference.air().density() * reference.speed() * 4 * Math.PI;
        Result result = new Runs(Shapes.sphere(16))
                .option("static", true)
                .option("points", List.of(List.of(2.0, 0.0, 0.0)))
                .boundary("sphere", BoundaryType.FAN_FACE, Map.of("massFlow", massFlow))
                .at(reference);
        assertEquals(-0.5 / 4, result.table("field-points").orElseThrow().numbers("u")[0], 0.001);
        assertEquals(-0.25, result.value("CpMin"), 0.01);
    }

    /** Thin-airfoil theory: a flap of half the chord is worth 1/2 + 1/π of the incidence. */
    @Test
    void aFlapLiftsAsThinAirfoilTheorySays() {
        SurfaceModel wing = Shapes.half(Shapes.rectangle("wing", 0, 50, 16));
        double incidence = new Runs(wing).at(0, Math.toDegrees(0.02)).value("CL");
        assertEquals(0.5 + 1 / Math.PI, flapped(wing, 50, "same").value("CL") / incidence, 0.01);
    }

    @Test
    void aileronsOnAHalfModelActAsOnAWholeOne() {
        SurfaceModel half = Shapes.half(Shapes.rectangle("wing", 0, 2, 8));
        Result result = flapped(half, 2, "opposite");
        assertEquals(0, result.value("CL"), 1e-9);
        assertTrue(result.value("Croll") < -0.01, "the starboard flap goes down, so that wing rises");
        assertEquals(flapped(half.whole(), 2, "opposite").value("Croll"), result.value("Croll"), 1e-4);
    }

    private static Result flapped(SurfaceModel wing, double tip, String mirror) {
        return new Runs(wing)
                .groups(
                        "controls",
                        Map.of(
                                "name",
                                "flap",
                                "surface",
                                "model.wing",
                                "from",
                                new Vec3(0.5, 0, 0),
                                "to",
                                new Vec3(0.5, tip, 0),
                                "deflection",
                                0.02,
                                "mirror",
                                mirror))
                .at(0, 0);
    }

    @Test
    void linearisedCamberIsIncidence() {
        SurfaceModel wing = Shapes.half(Shapes.rectangle("wing", 0, 2, 8));
        double up = Math.signum(wing.networks().get(0).grid().point(0, 1).y()
                - wing.networks().get(0).grid().point(0, 0).y());
        Result cambered = new Runs(wing)
                .boundary("wing", BoundaryType.THIN_WALL, Map.of("camber", List.of(0.01 * up)))
                .at(0.5, 0);
        assertEquals(new Runs(wing).at(0.5, Math.toDegrees(0.01)).value("CL"), cambered.value("CL"), 2e-4);
    }

    @Test
    void aDesignWakeInPlainAirIsAPlainWake() {
        SurfaceModel wing = Shapes.half(Shapes.wing(Shapes::naca0012, 2, 10, 6));
        double plain = new Runs(wing).at(0.3, 4).value("CL");
        assertEquals(
                plain,
                new Runs(wing)
                        .boundary("wake", BoundaryType.DESIGN_WAKE, Map.of())
                        .at(0.3, 4)
                        .value("CL"),
                0.005 * plain);
    }

    /** A502 lists these ratios for the exhaust of nac6. */
    @Test
    void aJetExpandsToTheAmbientPressure() {
        Jet jet = Jet.of(0.6, 1.4, 1.3, 1).orElseThrow();
        assertEquals(1.41530, jet.speed(), 1e-5);
        assertEquals(2.15899, jet.dynamicPressure(), 1e-5);
    }

    /** The base sees the jet's total pressure, and the pressure is the same on both sides of the plume just behind it. */
    @Test
    void anExhaustFillsItsPlume() {
        Network body = Shapes.sphereZone("body", 0, 0.6, 12, 8);
        Vec3 rim = body.grid().point(12, 0);
        Network base = Shapes.network(
                "base",
                Network.Role.BASE,
                new PointGrid(4, 9, (i, j) -> body.grid().point(12, j).towards(new Vec3(rim.x(), 0, 0), i / 3.0)));
        Network wake = Shapes.wake("plume", Network.Role.BASE_WAKE, body.grid(), 12);
        Result result = new Runs(Shapes.half(body, base, wake))
                .option("pressureRule", "linear")
                .option("points", List.of(List.of(1.0, 0.87, 0.17), List.of(1.0, 0.96, 0.19)))
                .boundary("base", BoundaryType.EXHAUST, Map.of("totalPressureRatio", 1.3))
                .at(0.6, 0);
        double[] cp = result.table("field-points").orElseThrow().numbers("Cp");
        assertEquals(cp[1], 2.15899 * cp[0], 0.15 * Math.abs(cp[1]));
    }

    @Test
    void conditionsThatFitNothingAreRefused() {
        assertRefused(
                "names no surface",
                new Runs(Shapes.sphere(4)).boundary("fan", BoundaryType.FAN_FACE, Map.of("mach", 0.4)));
        assertRefused(
                "exactly one key", new Runs(Shapes.sphere(4)).boundary("sphere", BoundaryType.FAN_FACE, Map.of()));
        assertRefused(
                "subsonic flow", new Runs(Shapes.sphere(4)).boundary("sphere", BoundaryType.SUPERINCLINED, Map.of()));
        assertRefused("has no equation", new Runs(Shapes.sphere(4)).boundary("sphere", BoundaryType.GENERAL, Map.of()));
        assertRefused(
                "3 values",
                new Runs(Shapes.circle(4))
                        .boundary("disc", BoundaryType.THIN_WALL, Map.of("camber", List.of(1.0, 2.0, 3.0))));
        assertRefused("names no surface", new Runs(Shapes.sphere(4)).option("changing", "flap"));
    }

    private static void assertRefused(String words, Runs runs) {
        String message =
                assertThrows(InputException.class, () -> runs.at(0.3, 0)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
