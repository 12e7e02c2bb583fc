package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.geometry.Vehicle.keys;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.geometry.part.MeshType;

class MeshTypeTest {
    /** A half plate from y = 0 to 1000 with its wake, as a reader would give it. */
    private record Plate(boolean mirrored) implements FormatReader<SurfaceModel> {
        @Override
        public String id() {
            return "format.plate";
        }

        @Override
        public Class<SurfaceModel> type() {
            return SurfaceModel.class;
        }

        @Override
        public String title() {
            return "Plate";
        }

        @Override
        public int recognises(Path file, byte[] content) {
            return BY_NAME;
        }

        @Override
        public SurfaceModel read(Path file, byte[] content, ReadContext context) {
            PointGrid grid = new PointGrid(2, 2, (row, column) -> new Vec3(500 * row, 1000 * column, 0));
            return new SurfaceModel(
                    List.of(
                            new Network("plate", "", "", Network.Role.WALL, grid, true),
                            new Network("trail", "", "", Network.Role.WAKE, grid.map(p -> p.plus(500, Vec3.X)), false)),
                    List.of(),
                    mirrored);
        }
    }

    private static Vehicle imported(boolean mirrored, Object... more) {
        Map<String, Object> given = keys(more);
        given.put("file", Path.of("pom.xml"));
        return new Vehicle(new Plate(mirrored)).add(new MeshType(), "part", given);
    }

    @Test
    void keepsRolesNamesAndSymmetry() {
        Vehicle vehicle = imported(true, "units", "mm", "thin", true);
        SurfaceModel model = vehicle.panels(1);
        assertTrue(model.mirrored());
        assertEquals(List.of("plate", "trail"), vehicle.part(0).surfaces());
        assertEquals(
                List.of("part SHEET true", "part WAKE false"),
                model.networks().stream()
                        .map(n -> n.part() + " " + n.role() + " " + n.loaded())
                        .toList());
        assertEquals(new Vec3(0.5, 1, 0), model.networks().get(0).grid().point(1, 1));
    }

    @Test
    void turnsAFileWhoseYIsUp() {
        SurfaceModel model =
                imported(false, "up", "y", "scale", 0.002, "offset", Vec3.X).panels(1);
        assertEquals(
                0, new Vec3(2, 0, 2).distance(model.networks().get(0).grid().point(1, 1)), 1e-12);
    }

    @Test
    void movingAHalfModelSidewaysMakesItWhole() {
        SurfaceModel model = imported(true, "offset", Vec3.Y).panels(1);
        assertFalse(model.mirrored());
        assertEquals(4, model.networks().size());
    }

    @Test
    void refusesOverlapsAndTheMeanSurface() {
        assertThrows(InputException.class, () -> imported(false, "mirror", true, "offset", new Vec3(0, -500, 0)));
        assertThrows(InputException.class, () -> imported(true).meanSurfaces());
        assertThrows(
                InputException.class,
                () -> imported(true, "units", "mm")
                        .body("ball", "profile", Layouts.spindle(0.4, 0.2))
                        .panels(1));
    }
}
