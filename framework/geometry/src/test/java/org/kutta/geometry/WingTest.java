package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.section;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.SurfaceModel;

class WingTest {
    private static final List<Map<String, Object>> TAPERED = List.of(section(0, 0, 0, 1), section(1.2, 2.5, 0, 0.5));

    private static List<Vec3> points(Vehicle vehicle) {
        return vehicle.panels(1).networks().stream()
                .flatMap(network -> network.grid().points().stream())
                .toList();
    }

    @Test
    void offersTheTextbookReferenceOfATrapezium() {
        Reference reference =
                new Vehicle().wing("wing", "flat", TAPERED).part(0).reference().orElseThrow();
        // For taper 1/2 the mean aerodynamic chord is 7/9 of the root's, at 4/9 of the semispan.
        assertEquals(3.75, reference.area(), 1e-12);
        assertEquals(7.0 / 9, reference.chord(), 1e-12);
        assertEquals(5, reference.span(), 1e-12);
        assertEquals(0, reference.point().distance(new Vec3(1.2 * 4 / 9 + 7.0 / 36, 0, 0)), 1e-12);
    }

    @Test
    void enclosesTheVolumeOfItsSection() {
        SurfaceModel model = new Vehicle()
                .wing("wing", "naca0012", List.of(section(0, 0, 0, 1), section(0, 3, 0, 1)))
                .panels(1);
        // The integral of the closed four-digit thickness equation.
        double area = 1.2 * (0.2969 * 2 / 3 - 0.1260 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5);
        assertEquals(6 * area, new MeshAudit(model).volume(), 0.004 * 6 * area);
        assertEquals(1250, model.panels(), 250);
    }

    @Test
    void ignoresTheOrderAndSideOfItsSections() {
        List<Vec3> expected = points(new Vehicle().wing("wing", "naca4412", TAPERED));
        assertEquals(expected, points(new Vehicle().wing("wing", "naca4412", List.of(TAPERED.get(1), TAPERED.get(0)))));
        assertEquals(
                expected,
                points(new Vehicle().wing("wing", "naca4412", List.of(TAPERED.get(0), section(1.2, -2.5, 0, 0.5)))));
    }

    @Test
    void twistsAboutTheLeadingEdge() {
        MeanSurface surface = new Vehicle()
                .wing("wing", "flat", List.of(section(0, 0, 0, 2, 30), section(0, 3, 0, 2, 30)))
                .meanSurfaces()
                .surfaces()
                .get(0);
        assertEquals(0, surface.point(0, 0).length(), 1e-12);
        assertEquals(0, surface.point(1, 1).distance(new Vec3(Math.sqrt(3), 3, -1)), 1e-12);
    }

    @Test
    void manySectionsLeaveCosineSpacing() {
        List<Map<String, Object>> sections = IntStream.range(0, 40)
                .mapToObj(i -> {
                    double half = Math.sqrt(1 - Math.pow(i / 39.0, 2));
                    return section(1 - half, i / 39.0, 0, 2 * half);
                })
                .toList();
        List<Network> networks =
                new Vehicle().wing("disc", "flat", sections).panels(1).networks();
        assertEquals(
                List.of(Network.Role.SHEET, Network.Role.WAKE),
                networks.stream().map(Network::role).toList());
        PointGrid grid = networks.get(0).grid();
        for (int column = 0; column < grid.columns(); column++) {
            assertEquals(
                    Math.cos(0.5 * Math.PI * column / (grid.columns() - 1)),
                    grid.point(0, column).y(),
                    1e-3);
        }
    }

    @Test
    void finOnThePlaneIsNotDoubledAndCamberBreaksSymmetry() {
        List<Map<String, Object>> fin = List.of(section(0, 0, 0, 1), section(0, 0, 2, 1));
        SurfaceModel sheet = new Vehicle().wing("fin", "flat", fin).panels(1);
        assertTrue(sheet.mirrored());
        assertEquals(sheet.panels(), sheet.whole().panels());
        assertFalse(new Vehicle()
                .wing("fin", "flat", fin)
                .meanSurfaces()
                .surfaces()
                .get(0)
                .mirrored());
        assertFalse(new Vehicle().wing("fin", "naca2412", fin).panels(1).mirrored());
    }

    @Test
    void meanSurfaceHasTheCamberSlopeAndReachesThePlane() {
        MeanSurface.View view = Layouts.fuselage()
                .wing("wing", "naca2412", List.of(section(3, 0.4, 0, 1), section(3, 4, 0, 1)))
                .meanSurfaces();
        MeanSurface surface = view.surfaces().get(0);
        assertEquals(List.of("body"), view.omitted());
        assertArrayEquals(new double[] {0, 0.1, 1}, surface.breaks(), 1e-12);
        assertEquals(0, surface.point(0.5, 0).y());
        for (double x = 0.45; x < 1; x += 0.05) {
            double slope = (surface.point(x + 1e-4, 0.5).z()
                            - surface.point(x - 1e-4, 0.5).z())
                    / 2e-4;
            // The aft parabola of the 24 mean line; thickness laid normal to it tilts the middle line slightly.
            assertEquals(-2 * 0.02 * (x - 0.4) / 0.36, slope, 2e-3);
        }
    }

    @Test
    void reportsEveryFaultAtOnce() {
        InputException e = assertThrows(
                InputException.class,
                () -> new Vehicle()
                        .wing(
                                "wing",
                                "nowhere.dat",
                                List.of(
                                        section(0, 0, 0, 1),
                                        section(1, 0, 0, 1),
                                        section(1, 1, 0, 0),
                                        section(1, 2, 0, 1))));
        assertEquals(3, e.diagnostics().size(), e::getMessage);
        assertTrue(e.diagnostics().stream()
                .allMatch(d -> d.component().equals("wing") && !d.remedy().isEmpty()));
    }
}
