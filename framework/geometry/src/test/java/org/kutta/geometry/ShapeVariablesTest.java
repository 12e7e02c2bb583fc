package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.keys;
import static org.kutta.geometry.Vehicle.section;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;

class ShapeVariablesTest {
    private static final List<Map<String, Object>> RECTANGLE = List.of(section(0, 0, 0, 1), section(0, 3, 0, 1));

    private static Vehicle wing(String airfoil, Object... more) {
        return new Vehicle().wing("wing", airfoil, RECTANGLE, more);
    }

    /** Returns the root's points. */
    private static List<Vec3> root(Vehicle vehicle) {
        return vehicle.panels(1).networks().get(0).grid().points().stream()
                .filter(point -> point.y() == 0)
                .toList();
    }

    @Test
    void thicknessScalesAboutTheCamberLine() {
        List<Vec3> scaled = root(wing("naca0012", "thickness", 0.18));
        List<Vec3> named = root(wing("naca0018"));
        for (int i = 0; i < named.size(); i++) {
            assertEquals(0, named.get(i).distance(scaled.get(i)), 1e-4);
        }
        MeanSurface cambered =
                wing("naca4412", "thickness", 0.06).meanSurfaces().surfaces().get(0);
        assertEquals(
                wing("naca4412").meanSurfaces().surfaces().get(0).point(0.4, 0).z(),
                cambered.point(0.4, 0).z(),
                1e-12);
    }

    /** Of three bumps, the second peaks at half chord and the third at (1 + 1/√2)/2. */
    @Test
    void aBumpHasItsHeightAtItsPeak() {
        MeanSurface surface = wing("naca0012", "bumps", keys("upper", List.of(0.0, 0.02, 0.0)))
                .meanSurfaces()
                .surfaces()
                .get(0);
        assertEquals(0.01, surface.point(0.5, 0).z(), 1e-9);
        surface = wing("naca0012", "bumps", keys("lower", List.of(0.0, 0.0, -0.02)))
                .meanSurfaces()
                .surfaces()
                .get(0);
        assertEquals(-0.01, surface.point((1 + Math.sqrt(0.5)) / 2, 0).z(), 1e-9);
        assertEquals(0, surface.point(1, 0).z(), 1e-12);
    }

    /** Bernstein polynomials sum to one, so equal coefficients give the class function itself. */
    @Test
    void cstCoefficientsMakeASectionOfAFlatOne() {
        for (Vec3 point :
                root(wing("flat", "cst", keys("upper", List.of(0.2, 0.2, 0.2), "lower", List.of(-0.1, -0.1))))) {
            assertEquals((point.z() > 0 ? 0.2 : -0.1) * Math.sqrt(point.x()) * (1 - point.x()), point.z(), 1e-9);
        }
    }

    @Test
    void aSectionTurnedInsideOutIsRefused() {
        InputException refusal =
                assertThrows(InputException.class, () -> wing("naca0006", "bumps", keys("upper", List.of(-0.1))));
        assertTrue(refusal.getMessage().contains("lower surface rises above"), refusal.getMessage());
    }

    @Test
    void thePlanformFollowsItsKeys() {
        Vehicle vehicle = wing(
                "flat",
                "reshape",
                keys("span", 2.0, "chord", 0.8, "taper", 0.5, "sweep", Math.PI / 4, "dihedral", Math.atan(0.1)));
        assertEquals(12 * 0.6, vehicle.part(0).reference().orElseThrow().area(), 1e-9);
        assertEquals(0, vehicle.meanSurfaces().surfaces().get(0).point(0.25, 1).distance(new Vec3(6.25, 6, 0.6)), 1e-9);
        MeanSurface twisted = wing("flat", "reshape", keys("twist", -0.1))
                .meanSurfaces()
                .surfaces()
                .get(0);
        assertEquals(Math.sin(0.1), twisted.point(1, 1).z(), 1e-9);
        assertEquals(0, twisted.point(1, 0).z(), 1e-12);
    }
}
