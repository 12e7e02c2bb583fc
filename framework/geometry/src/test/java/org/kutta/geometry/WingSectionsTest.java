package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.section;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.structure.WingSections;
import org.kutta.geometry.structure.WingSectionsProvider;

class WingSectionsTest {
    @Test
    void aWingIsHeldAtItsMiddleHoweverItIsGiven() {
        Vehicle mirrored =
                new Vehicle().wing("wing", "naca0012", List.of(section(0, 0, 0, 1), section(1, 4, 0, 0)), "thin", true);
        Vehicle whole = new Vehicle()
                .wing(
                        "wing",
                        "naca0012",
                        List.of(section(1, -4, 0, 0), section(0, 0, 0, 1), section(1, 4, 0, 0)),
                        "mirror",
                        false);
        for (Vehicle vehicle : List.of(mirrored, whole)) {
            List<WingSections.Cantilever> sides = cantilevers(vehicle.part(0));
            assertEquals(2, sides.size());
            for (int side = 0; side < 2; side++) {
                List<BladeStation> stations = sides.get(side).stations();
                assertEquals(0, stations.get(0).point().distance(new Vec3(0.25, 0, 0)), 1e-12);
                assertEquals(
                        side == 0 ? 4 : -4,
                        stations.get(stations.size() - 1).point().y(),
                        1e-12);
                assertEquals(0.12, stations.get(0).thickness(), 5e-4);
                assertEquals(1, stations.get(0).upper().z(), 1e-12);
            }
        }
    }

    @Test
    void aWingInABodyIsHeldAtTheBodysSide() {
        Vehicle vehicle = Layouts.wing(Layouts.fuselage(), 0);
        double root = cantilevers(vehicle.part(0), vehicle.part(1))
                .get(0)
                .stations()
                .get(0)
                .point()
                .y();
        assertTrue(root > 0.5 && root < 0.515, () -> "root at " + root);
    }

    private static List<WingSections.Cantilever> cantilevers(Part... parts) {
        return new WingSectionsProvider()
                .view(Geometry.of(parts), new WingSections.Request(), note -> {})
                .cantilevers();
    }
}
