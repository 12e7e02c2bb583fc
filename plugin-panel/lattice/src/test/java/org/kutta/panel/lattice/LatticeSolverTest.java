package org.kutta.panel.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.structure.SurfaceDeflection;
import org.kutta.api.structure.SurfaceLoads;
import org.kutta.numerics.linear.AutoSolver;
import org.kutta.panel.core.field.FieldSampler;

/** A method is tested without a framework: hand it a problem, and a detached context with the services that it needs. */
class LatticeSolverTest {
    private static final double DEGREE = Math.toRadians(1);
    private static final LatticeSolver SOLVER = new LatticeSolver();
    private static final Reference ASPECT_RATIO_2 = new Reference(2, 1, 2, Vec3.ZERO);

    private static final Surface DISC =
            new Surface("wing", true, (x, s) -> new Vec3((2 * x - 1) * Math.sqrt(1 - s * s), s, 0));

    private record Surface(String part, boolean mirrored, BiFunction<Double, Double, Vec3> map) implements MeanSurface {
        @Override
        public double[] breaks() {
            return new double[] {0, 1};
        }

        @Override
        public Vec3 point(double chordFraction, double span) {
            return map.apply(chordFraction, span);
        }
    }

    /** The converged lifting-surface values are 2.474 per radian, acting at 0.2094 chords. */
    @Test
    void rectangularWing() {
        Result result = solve(Flow.of(0, 0.1 * DEGREE), ASPECT_RATIO_2, rectangle("wing", 0, 1));
        assertEquals(2.474, result.value("CLalpha"), 0.002);
        assertEquals(0.2094, result.value("neutralPoint"), 0.0005);
        assertEquals(result.value("CDi"), result.value("CD"), 0.005 * result.value("CDi"), "the suction is recovered");
    }

    /** Kinner's exact slope, as quoted in NASA CR-3079. */
    @Test
    void circularWing() {

        Result result = solve(Flow.of(0, DEGREE), new Reference(Math.PI, 1, 2, Vec3.ZERO), DISC);
        assertEquals(1.790, result.value("CLalpha"), 0.01 * 1.790);
        assertEquals(1, result.value("spanEfficiency"), 0.003);
    }

    /** Thin-airfoil theory for a parabolic arc of height h: cl = 4πh/β and cm = −πh/β. */
    @Test
    void camberAndCompressibility() {
        Surface arc = new Surface("wing", true, (x, s) -> new Vec3(x, 2000 * s, 0.04 * x * (1 - x)));
        Result result = solve(Flow.of(0.6, 0), new Reference(4000, 1, 4000, Vec3.X.times(0.25)), arc);
        assertEquals(4 * Math.PI * 0.01 / 0.8, result.value("CL"), 5e-4);
        assertEquals(-Math.PI * 0.01 / 0.8, result.value("Cm"), 1e-4);
    }

    /** Slender-wing theory: a narrow wing has Clp = −πA/32, and a vertical one CYβ = −πA/2. */
    @Test
    void lateralDerivativesOfSlenderWings() {
        double aspect = 0.1;
        Reference reference = new Reference(aspect, 1, aspect, Vec3.ZERO);
        assertEquals(
                -Math.PI * aspect / 32,
                solve(Flow.of(0, 0), reference, rectangle("wing", 0, aspect / 2))
                        .value("Crollp"),
                1e-4);
        Surface fin = new Surface("fin", false, (x, s) -> new Vec3(2 + x, 0, aspect * s));
        Result result = solve(Flow.of(0, 0), reference, fin);
        assertEquals(-Math.PI * aspect / 2, result.value("CYbeta"), 1e-3);
        assertTrue(result.value("Cyawbeta") > 0 && result.value("Cyawr") < 0, "a fin aft is stable and damps yaw");
        assertTrue(result.value("Crollbeta") < 0, "a fin above the axis rolls the vehicle away from the wind");
    }

    @Test
    void surfacesThatTouchActAsOne() {
        Result split =
                solve(Flow.of(0, DEGREE), ASPECT_RATIO_2, rectangle("inner", 0, 0.6), rectangle("outer", 0.6, 1));
        assertEquals(2.474, split.value("CLalpha"), 0.01);
    }

    /** A tail in the wing's wake plane meets its trailing legs at chance distances; the answer must not notice. */
    @Test
    void aCoplanarTailVariesSmoothlyWithItsSpan() {
        double[] lifts = IntStream.range(0, 5)
                .mapToObj(i -> new Surface("tail", true, (x, s) -> new Vec3(3 + x / 2, (1.5 + 0.02 * i) * s, 0)))
                .mapToDouble(tail -> solve(Flow.of(0, DEGREE), ASPECT_RATIO_2, rectangle("wing", 0, 4), tail)
                        .table("component-loads")
                        .orElseThrow()
                        .numbers("CL")[1])
                .toArray();
        for (int i = 2; i < lifts.length; i++) {
            assertEquals(lifts[i - 1] - lifts[i - 2], lifts[i] - lifts[i - 1], 0.002 * lifts[i]);
        }
    }

    @Test
    void groundEffectEqualsThatOfARealImage() {
        Surface wing = new Surface("wing", true, (x, s) -> new Vec3(x, s, 0.5 - 0.05 * x));
        Surface image = new Surface("image", true, (x, s) -> new Vec3(x, s, 0.05 * x - 0.5));
        Reference reference = new Reference(2, 1, 2, Vec3.Z);
        Result nearGround = solve(Flow.of(0.5, 0).withGroundHeight(1), reference, wing);
        Result pair = solve(Flow.of(0.5, 0), reference, wing, image);
        assertEquals(pair.table("component-loads").orElseThrow().numbers("CL")[0], nearGround.value("CL"), 1e-9);
        assertEquals(pair.value("CDi") / 2, nearGround.value("CDi"), 1e-9);
    }

    /** Far behind an elliptic load the downwash is 2 CL / (π A); at the ground the air moves along it. */
    @Test
    void theFieldHasPrandtlsDownwashAndRespectsTheGround() {
        RunContext run = RunContext.detached(new FieldSampler());
        Result result = solve(Flow.of(0.5, DEGREE), ASPECT_RATIO_2, DISC);
        Vec3 behind = ((FlowField) result.outputs().get("field"))
                .velocities(List.of(new Vec3(50, 0, 0)), run)
                .get(0);
        assertEquals(result.value("CL") / Math.PI, Math.sin(DEGREE) - behind.z(), 0.03 * result.value("CL") / Math.PI);

        Flow low = Flow.of(0.5, 5 * DEGREE).withGroundHeight(0.5);
        FlowField field = (FlowField)
                solve(low, ASPECT_RATIO_2, rectangle("wing", 0, 1)).outputs().get("field");
        Vec3 onGround = new Vec3(0, 0.7, 0).plus(-0.5, low.liftDirection());
        assertEquals(0, field.velocities(List.of(onGround), run).get(0).dot(low.liftDirection()), 1e-10);
    }

    @Test
    void coincidentSurfacesFailAndGiveNoNumbers() {
        Result result = solve(Flow.of(0, DEGREE), ASPECT_RATIO_2, rectangle("one", 0, 1), rectangle("two", 0, 1));
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertEquals(Map.of(), result.values());
    }

    @Test
    void checkNamesWhatItLeavesOutAndWhereItIsInvalid() {
        RunContext run = context(new MeanSurface.View(List.of(rectangle("wing", 0, 1)), List.of("fuselage")));
        List<Diagnostic> found = SOLVER.check(problem(Flow.of(0.9, 20 * DEGREE), ASPECT_RATIO_2), run)
                .diagnostics();
        assertEquals(
                List.of("", "", "fuselage"),
                found.stream().map(Diagnostic::component).toList());
        assertTrue(found.stream().allMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING));
    }

    @Test
    void aWingThatIsTurnedAsAWholeLiftsAsAtThatIncidenceAndHandsOnItsLoads() {
        Vec3 turn = Vec3.Y.times(0.1 * DEGREE);
        SurfaceDeflection deflection = new SurfaceDeflection(List.of(new SurfaceDeflection.Shape(
                "wing",
                List.of(
                        new SurfaceDeflection.Rib(Vec3.Y.times(-1), Vec3.Y, Vec3.Z, turn),
                        new SurfaceDeflection.Rib(Vec3.Y, Vec3.Y, Vec3.Z, turn)))));
        Flow flow = Flow.of(0.3, 0);
        Problem problem = new Problem(
                Geometry.of(),
                flow,
                ASPECT_RATIO_2,
                List.of(),
                problem(flow, ASPECT_RATIO_2).options(),
                Map.of("deflection", deflection));
        Result result =
                SOLVER.solve(problem, context(new MeanSurface.View(List.of(rectangle("wing", 0, 1)), List.of())));
        double lift = solve(Flow.of(0.3, 0.1 * DEGREE), ASPECT_RATIO_2, rectangle("wing", 0, 1))
                .value("CL");
        assertEquals(lift, result.value("CL"), 1e-4 * lift);

        double scale = 0.5 * flow.air().density() * flow.speed() * flow.speed() * ASPECT_RATIO_2.area();
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (SurfaceLoads.PointLoad load : ((SurfaceLoads) result.outputs().get("loads")).loads()) {
            Vec3 moved = load.point().plus(deflection.displacement("wing", load.point()));
            assertEquals(0, load.point().z(), 1e-9, "the points are those of the unloaded wing");
            force = force.plus(load.force());
            moment = moment.plus(load.moment()).plus(moved.cross(load.force()));
        }
        assertEquals(result.value("CL"), force.z() / scale, 1e-12);
        assertEquals(result.value("Cm"), moment.y() / scale, 1e-12);
    }

    private static Surface rectangle(String name, double fromY, double toY) {
        return new Surface(name, true, (x, s) -> new Vec3(x, fromY + (toY - fromY) * s, 0));
    }

    private static Result solve(Flow flow, Reference reference, MeanSurface... surfaces) {
        return SOLVER.solve(problem(flow, reference), context(new MeanSurface.View(List.of(surfaces), List.of())));
    }

    private static Problem problem(Flow flow, Reference reference) {
        Settings options =
                Settings.of(SOLVER.description().options(), Map.of("resolution", "coarse", "derivatives", true));
        return new Problem(Geometry.of(), flow, reference, List.of(), options, Map.of());
    }

    private static RunContext context(MeanSurface.View view) {
        return RunContext.detached(ViewProvider.of(view), new AutoSolver());
    }
}
