package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.keys;
import static org.kutta.geometry.Vehicle.profile;
import static org.kutta.geometry.Vehicle.section;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;

class JunctionTest {
    private static final double COARSE = Resolution.COARSE.refinement();

    private static List<Vec3> points(SurfaceModel model, String part, Network.Role role) {
        return model.networks().stream()
                .filter(network -> network.part().equals(part) && network.role() == role)
                .flatMap(network -> network.grid().points().stream())
                .toList();
    }

    private static void assertRefused(Vehicle vehicle, String component, String words) {
        Diagnostic fault = assertThrows(InputException.class, () -> vehicle.panels(COARSE))
                .diagnostics()
                .get(0);
        assertEquals(component, fault.component(), fault::toString);
        assertTrue(fault.message().contains(words) && !fault.remedy().isEmpty(), fault::toString);
    }

    @Test
    void rootLiesOnTheBodyAndSharesItsPoints() {
        SurfaceModel model = Layouts.wing(Layouts.fuselage(), -0.38).panels(1);
        List<Vec3> body = points(model, "body", Network.Role.WALL);
        PointGrid wing = model.networks().stream()
                .filter(n -> n.name().equals("wing-skin"))
                .findFirst()
                .orElseThrow()
                .grid();
        for (int row = 0; row < wing.rows(); row++) {
            Vec3 point = wing.point(row, 0);
            assertEquals(0.5, Math.hypot(point.y(), point.z()), 1e-10, "the cylinder's radius");
            assertTrue(body.stream().anyMatch(other -> other.distance(point) < 1e-12));
        }
    }

    @Test
    void rootMayStartAnywhereInOrOnTheBody() {
        DoubleFunction<Double> volume = y -> new MeshAudit(Layouts.fuselage()
                        .wing(
                                "wing",
                                "naca2412",
                                List.of(section(2.5 + 0.2 * y, y, 0.2, 1.2), section(3.1, 3, 0.2, 1.2)))
                        .panels(COARSE))
                .volume();
        assertEquals(volume.apply(0), volume.apply(0.2), 0.005);
        assertEquals(volume.apply(0), volume.apply(0.45), 0.005);
    }

    @Test
    void wakePassesUnderATailInItsPlane() {
        Vehicle vehicle = Layouts.tailAndFin(Layouts.wing(Layouts.fuselage(), 0), 0);
        List<Vec3> beneath = points(vehicle.panels(1), "wing", Network.Role.WAKE).stream()
                .filter(p -> p.x() > 7 && p.x() < 7.3 && p.y() > 0.4 && p.y() < 1.2)
                .toList();
        assertFalse(beneath.isEmpty());
        // The tail is at most 0.04 thick on each side.
        assertTrue(beneath.stream().allMatch(point -> point.z() < -0.05));
        assertTrue(vehicle.reported(Diagnostic.Severity.NOTE, "clear of 'tail'"));
    }

    @Test
    void completeAircraftHasAboutThreeThousandPanelsAtMedium() {
        ToDoubleFunction<Double> count =
                refinement -> Layouts.all().get("mid").get().panels(refinement).networks().stream()
                        .filter(network -> !network.role().isWake())
                        .mapToInt(network -> network.grid().panels())
                        .sum();
        assertEquals(3000, count.applyAsDouble(1.0), 400);
        assertEquals(1.5 * 1.5, count.applyAsDouble(1.5) / count.applyAsDouble(1.0), 0.25);
    }

    @Test
    void notesAShortenedRoot() {
        Vehicle vehicle = Layouts.all().get("t-tail").get();
        vehicle.panels(COARSE);
        assertTrue(vehicle.reported(Diagnostic.Severity.NOTE, "shortened locally"));
    }

    @Test
    void aRootThatLeavesTheBodyGetsAFairing() {
        for (double height : new double[] {0.46, 0.53, -0.5}) {
            Vehicle vehicle = Layouts.wing(Layouts.fuselage(), height);
            SurfaceModel model = vehicle.panels(COARSE);
            assertTrue(farthest(points(model, "body", Network.Role.WALL), height)
                    > farthest(points(model, "wing", Network.Role.WALL), height));
            assertTrue(
                    vehicle.reported(
                            height == 0.53 ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE, "as a fairing"),
                    "at " + height);
        }
        Vehicle inside = Layouts.wing(Layouts.fuselage(), 0.3);
        inside.panels(COARSE);
        assertFalse(inside.reported(Diagnostic.Severity.NOTE, "fairing"));
    }

    private static double farthest(List<Vec3> points, double side) {
        return points.stream()
                .mapToDouble(point -> Math.signum(side) * point.z())
                .max()
                .orElseThrow();
    }

    @Test
    void refusesAWingInsideTheBody() {
        assertRefused(
                Layouts.fuselage().wing("wing", "naca0012", List.of(section(3, 0, 0, 0.3), section(3, 0.3, 0, 0.3))),
                "wing",
                "from end to end");
    }

    @Test
    void refusesOverlappingAndNestedBodies() {
        assertRefused(
                Layouts.fuselage().body("pod", "profile", Layouts.spindle(2, 0.3), "origin", new Vec3(1, 0, 0.6)),
                "body",
                "overlaps 'pod'");
        assertRefused(
                Layouts.fuselage().body("pod", "profile", Layouts.spindle(2, 0.2), "origin", new Vec3(2, 0, 0)),
                "pod",
                "overlaps 'body'");
    }

    @Test
    void refusesWingsThatOverlapOrMeetEndToEnd() {
        for (String airfoil : List.of("flat", "naca0012")) {
            Supplier<Vehicle> inner =
                    () -> new Vehicle().wing("inner", airfoil, List.of(section(0, 0, 0, 1), section(0, 2, 0, 1)));
            assertRefused(
                    inner.get().wing("outer", airfoil, List.of(section(0, 2, 0, 1), section(0, 3, 0, 1))),
                    "inner",
                    "end to end");
            assertThrows(
                    InputException.class,
                    () -> inner.get()
                            .wing("flap", airfoil, List.of(section(0.7, 0, 0, 1), section(0.7, 1.5, 0, 1)))
                            .panels(COARSE));
        }
    }

    @Test
    void refusesACowlInTheWingAndAPylonInTheOpen() {
        assertRefused(
                Layouts.wing(new Vehicle(), 0)
                        .nacelle("engine", "origin", new Vec3(2.8, 1.4, -0.2), "diameter", 0.4, "chord", 0.8),
                "wing",
                "'engine'");
        assertRefused(
                new Vehicle()
                        .nacelle(
                                "engine",
                                "diameter",
                                0.4,
                                "chord",
                                0.8,
                                "pylon",
                                keys("leadingEdge", new Vec3(0.3, 0, 1), "chord", 0.5)),
                "engine",
                "ends in the open");
    }

    @Test
    void refusesAFinWakeThatCutsATailAlongThePlane() {
        assertRefused(
                new Vehicle()
                        .wing("fin", "flat", List.of(section(0, 0, 0, 1), section(0, 0, 1, 1)))
                        .wing("tail", "naca0012", List.of(section(1.2, 0, 0.5, 1), section(1.2, 2, 0.5, 1))),
                "fin",
                "runs through 'tail'");
    }

    @Test
    void refusesABodyInABaseWake() {
        assertRefused(
                new Vehicle()
                        .body("front", "profile", profile(0, 0, 1, 0.2, 2, 0.2))
                        .body("rear", "profile", profile(3, 0, 4, 0.5, 5, 0)),
                "front",
                "runs through 'rear'");
    }
}
