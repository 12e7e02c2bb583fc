package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.keys;
import static org.kutta.geometry.Vehicle.profile;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.BodyShape;

class BodyTest {
    private static BodyShape shape(Object... pairs) {
        return ((Body) new Vehicle().body("body", pairs).part(0)).shape();
    }

    @Test
    void sampledSphereIsRound() {
        for (int points : new int[] {5, 6, 9, 12, 41}) {
            for (boolean evenInX : new boolean[] {true, false}) {
                List<List<Double>> profile = IntStream.range(0, points)
                        .mapToDouble(i -> i / (points - 1.0))
                        .map(t -> evenInX ? 2 * t - 1 : -Math.cos(Math.PI * t))
                        .mapToObj(x -> List.of(x, Math.sqrt(1 - x * x)))
                        .toList();
                SurfaceModel model =
                        new Vehicle().body("ball", "profile", profile).panels(Resolution.COARSE.refinement());
                assertEquals(1, model.networks().size());
                PointGrid grid = model.networks().get(0).grid();
                assertTrue(2 * (grid.columns() - 1) >= 18);
                grid.points().forEach(point -> assertEquals(1, point.length(), 1e-9, points + " points"));
            }
        }
    }

    @Test
    void coneCylinderKeepsItsLinesAndCorner() {
        BodyShape body = shape("profile", profile(0, 0, 2, 0.4, 6, 0.4));
        assertEquals(0.2, body.radius(1), 1e-12);
        assertEquals(0.4, body.radius(2.3), 1e-12);
        assertArrayEquals(new double[] {2}, body.creases());
    }

    @Test
    void curvesDoNotOvershoot() {
        for (String interpolation : List.of("auto", "smooth")) {
            BodyShape body = shape(
                    "profile",
                    profile(0, 0, 0.1, 0.3, 0.5, 0.5, 5, 0.5, 5.5, 0.45, 8, 0),
                    "interpolation",
                    interpolation);
            IntStream.rangeClosed(0, 800).forEach(i -> assertTrue(body.radius(i / 100.0) <= 0.5 + 1e-12));
            assertEquals(0, body.creases().length);
        }
    }

    @Test
    void bluntBaseIsUnloadedAndShedsATube() {
        SurfaceModel model = new Vehicle()
                .body("can", "profile", profile(0, 0, 0, 1, 3, 1, 3, 0))
                .panels(1);
        new MeshAudit(model).assertSound();
        assertEquals(3 * Math.PI, new MeshAudit(model).volume(), 0.01 * 3 * Math.PI);
        assertEquals(
                List.of("WALL true", "WALL true", "BASE false", "BASE_WAKE false"),
                model.networks().stream().map(n -> n.role() + " " + n.loaded()).toList());
    }

    @Test
    void superellipseHasItsArea() {
        Vehicle vehicle = new Vehicle()
                .body(
                        "box",
                        "sections",
                        List.of(
                                keys("x", 0, "width", 2, "height", 1, "exponent", 4),
                                keys("x", 1, "width", 2, "height", 1, "exponent", 4)));
        // The area of |y|⁴ + |z|⁴ = 1 is 3.70815, the lemniscate constant times √2.
        assertEquals(3.70815 / 2, vehicle.part(0).reference().orElseThrow().area(), 1e-5);
        assertEquals(3.70815 / 2, new MeshAudit(vehicle.panels(1.5)).volume(), 0.01);
    }

    @Test
    void refusesFaultyProfiles() {
        for (List<List<Double>> faulty : List.of(
                profile(0, 0, 1, 0),
                profile(0, 0, 2, 1, 1, 1, 3, 0),
                profile(0, 0, 1, -1, 2, 0),
                profile(0, 1, 1, 0, 2, 1))) {
            assertThrows(InputException.class, () -> shape("profile", faulty));
        }
        assertThrows(InputException.class, () -> shape());
    }
}
