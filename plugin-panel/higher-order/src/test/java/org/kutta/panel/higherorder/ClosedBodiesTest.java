package org.kutta.panel.higherorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Network.Role;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.result.Result;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.field.FieldSampler;

/** Flows without lift, against exact solutions. */
class ClosedBodiesTest {
    @Test
    void sphereConvergesAtSecondOrder() {
        double coarse = worstSphereError(Shapes.sphere(12));
        double fine = worstSphereError(Shapes.sphere(24));
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.15, "observed order");
        assertTrue(fine < 0.006, "error " + fine);
    }

    /** NASA CR-3079 allows 0.05 in speed on a random grid, which is 0.15 in Cp at the equator. */
    @Property(seed = "1", tries = 5)
    void untidyPanellingCostsLittle(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 16;
        DoubleUnaryOperator shaken = i -> (i == 0 || i == n ? i : i + 0.5 * (random.nextDouble() - 0.5)) / n;
        PointGrid grid = new PointGrid(
                n + 1, n + 1, (i, j) -> Shapes.onSphere(shaken.applyAsDouble(i), 1 - shaken.applyAsDouble(j)));
        double error = worstSphereError(Shapes.half(Shapes.network("sphere", Role.WALL, grid)));
        assertTrue(error < 0.15, "error " + error);
    }

    @Test
    void networksMayMeetWithUnequalPoints() {
        for (int columns : new int[] {16, 32, 23}) { // equal, nested, and with no point in common
            SurfaceModel model = Shapes.half(
                    Shapes.sphereZone("nose", 0, 0.375, 6, 16), Shapes.sphereZone("tail", 0.375, 1, 10, columns));
            double error = worstSphereError(model);
            assertTrue(error < 0.05, columns + " columns: error " + error);
        }
    }

    /** The gap is a quarter of a panel wide. */
    @Test
    void aWideGapLeaksUntilItIsFilled() {
        SurfaceModel model =
                Shapes.half(Shapes.sphereZone("nose", 0, 0.367, 6, 16), Shapes.sphereZone("tail", 0.383, 1, 10, 16));
        assertThrows(InputException.class, () -> new Runs(model).at(0, 0));
        Result filled = new Runs(model).option("abutmentTolerance", 0.06).at(0, 0);
        assertEquals(0, HigherOrderValidation.worstSphereError(filled), 0.1);
    }

    @Test
    void trianglesGiveTheSpheresSuctionPeakAndNoForce() {
        Result result = new Runs(Shapes.of(Shapes.triangles(Shapes.sphere(16)))).at(0, 0);
        assertEquals(-1.25, result.value("CpMin"), 0.03);
        assertEquals(0, result.value("CD"), 1e-3);
        assertEquals(0, result.value("CDi"));
    }

    /** Outside a unit sphere in a stream U, V = U + (U − 3 (U·e) e) / (2r³). */
    @Test
    void theFieldOffTheBodyIsADipoles() {
        Flow flow = Flow.of(0, 0).withAngles(0.3, 0.2);
        List<Vec3> points = List.of(new Vec3(-1.2, 0.1, 0.2), new Vec3(0.3, -1.1, 0.4), new Vec3(2, 2, -1));
        for (SurfaceModel sphere : List.of(Shapes.sphere(24), Shapes.of(Shapes.triangles(Shapes.sphere(24))))) {
            FlowField field = (FlowField) new Runs(sphere).at(flow).outputs().get("field");
            List<Vec3> velocities = field.velocities(points, RunContext.detached(new FieldSampler()));
            for (int i = 0; i < points.size(); i++) {
                Vec3 e = points.get(i).unit();
                Vec3 dipole = flow.direction()
                        .plus(-3 * flow.direction().dot(e), e)
                        .times(0.5 / Math.pow(points.get(i).length(), 3));
                assertEquals(0, velocities.get(i).distance(flow.direction().plus(dipole)), 0.015 * dipole.length());
            }
        }
    }

    /** Lamb, Hydrodynamics, sections 114 and 124. */
    @Test
    void spheroidHasMunksMoment() {
        double alpha = Math.toRadians(10);
        double axial = axialInertia(4);
        double transverse = 1 / (1 + 2 * axial);
        double exact = (transverse - axial) * Math.sin(2 * alpha) * 4 * 4 * Math.PI / 3;
        Result result = new Runs(spheroid(4)).at(0, 10);
        assertEquals(exact, result.value("Cm"), 0.015 * exact);
        assertEquals(0, result.value("CL"), 1e-3 * exact);
    }

    /** Göthert's rule makes this the incompressible flow about a spheroid 1/β longer, with u = k/β². */
    @Test
    void compressibilityScalesTheShapeAndNotJustThePressure() {
        double beta = Math.sqrt(1 - 0.7 * 0.7);
        double exact = -2 * axialInertia(4 / beta) / (beta * beta);
        assertEquals(
                exact,
                new Runs(spheroid(4))
                        .option("pressureRule", "linear")
                        .at(0.7, 0)
                        .value("CpMin"),
                -0.01 * exact);
    }

    /** A sphere that blows uniformly is a point source: at Mach 0 the pressure falls by the square of its speed. */
    @Test
    void prescribedNormalFlowAddsASource() {
        Result result = new Runs(Shapes.sphere(20))
                .boundary("", BoundaryType.TRANSPIRATION, Map.of("normalFlow", 0.5))
                .at(0, 0);
        assertEquals(-1.25 - 0.25, result.value("CpMin"), 0.02);
    }

    /** Slender-body theory gives a body with a base a lift of 2α times the base's area. */
    @Test
    void aBaseShedsAWakeAndKeepsTheLiftOfTheNose() {
        SurfaceModel model = bodyWithBase();
        Result result = new Runs(model).reference(Math.PI, 1, 1, Vec3.ZERO).at(0, 2);
        assertEquals(2 * Math.toRadians(2), result.value("CL"), 0.04 * 2 * Math.toRadians(2));
        assertEquals(
                List.of("yes", "no"),
                result.table("component-loads").orElseThrow().labels("counted"));

        SurfaceModel moved = Shapes.transformed(model, point -> point.plus(new Vec3(50, 0, -7)));
        assertEquals(
                result.value("CL"),
                new Runs(moved).reference(Math.PI, 1, 1, Vec3.ZERO).at(0, 2).value("CL"),
                1e-7);
        double tilted = new Runs(model)
                .option("compressibilityAlpha", Math.toRadians(2))
                .at(0.6, 2)
                .value("CLwake");
        assertEquals(
                1, tilted / new Runs(model).at(0.6, 2).value("CLwake"), 0.01, "the axis has no first-order effect");
    }

    static SurfaceModel bodyWithBase() {
        PointGrid skin = new PointGrid(25, 17, (i, j) -> {
            Vec3 point = Shapes.onSphere(Math.min(i, 12) / 24.0, 1 - j / 16.0);
            return new Vec3(i <= 12 ? 10 * point.x() : 10 * Shapes.cosine(i - 12, 12), point.y(), point.z());
        });
        PointGrid base = new PointGrid(4, 17, (i, j) -> skin.point(24, j).towards(new Vec3(10, 0, 0), i / 3.0));
        return Shapes.half(
                Shapes.network("skin", Role.WALL, skin),
                Shapes.network("base", Role.BASE, base),
                Shapes.wake("wake", Role.BASE_WAKE, skin, 24));
    }

    private static SurfaceModel spheroid(double fineness) {
        return Shapes.transformed(Shapes.sphere(24), point -> new Vec3(fineness * point.x(), point.y(), point.z()));
    }

    private static double axialInertia(double fineness) {
        double e = Math.sqrt(1 - 1 / (fineness * fineness));
        double a = 2 * (1 - e * e) / (e * e * e) * (0.5 * Math.log((1 + e) / (1 - e)) - e);
        return a / (2 - a);
    }

    private static double worstSphereError(SurfaceModel sphere) {
        return HigherOrderValidation.worstSphereError(new Runs(sphere).at(0, 0));
    }
}
