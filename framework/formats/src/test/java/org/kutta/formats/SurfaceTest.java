package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.surface.LawgsWriter;
import org.kutta.formats.surface.StlWriter;
import org.kutta.formats.surface.SurfaceVtkWriter;

class SurfaceTest {
    private static final String VTK = "# vtk DataFile Version 3.0\nL\nASCII\nDATASET ";
    private static final String SQUARE = "POINTS 4 float\n0 0 0 1 0 0 1 1 0 0 1 0\n";

    private static SurfaceModel read(String name, String text) {
        return new Reading().text(name, text, SurfaceModel.class);
    }

    private static TriangleMesh triangulated(SurfaceModel model) {
        return new Reading()
                .bytes("m.stl", Reading.written(new StlWriter(), model), SurfaceModel.class)
                .meshes()
                .get(0);
    }

    private static double sum(TriangleMesh mesh, ToDoubleBiFunction<Vec3, Vec3> ofCornerAndArea) {
        double sum = 0;
        for (int i = 0; i < mesh.triangles(); i++) {
            Vec3 a = mesh.point(i, 0);
            sum += ofCornerAndArea.applyAsDouble(
                    a,
                    mesh.point(i, 1).minus(a).cross(mesh.point(i, 2).minus(a)).times(0.5));
        }
        return sum;
    }

    private static void assertFacesUp(double area, SurfaceModel model) {
        assertEquals(area, sum(triangulated(model), (corner, normal) -> normal.z()), 1e-6);
        assertEquals(area, sum(triangulated(model), (corner, normal) -> normal.length()), 1e-6);
    }

    @Test
    void writesAHalfModelWholeClosedAndOutwardWithoutItsWake() {
        PointGrid half = new PointGrid(33, 33, (row, column) -> {
            double radius = Math.sin(Math.PI * row / 32);
            double angle = Math.PI * column / 32;
            return new Vec3(-Math.cos(Math.PI * row / 32), radius * Math.sin(angle), -radius * Math.cos(angle));
        });
        PointGrid wake = new PointGrid(2, 2, (row, column) -> new Vec3(1 + row, column, 0));
        SurfaceModel sphere = new SurfaceModel(
                List.of(
                        new Network("it's", "", "", Network.Role.WALL, half, true),
                        new Network("wake", "", "", Network.Role.WAKE, wake, false)),
                List.of(),
                true);
        for (FormatWriter<SurfaceModel> writer : List.of(new StlWriter(), new SurfaceVtkWriter())) {
            TriangleMesh mesh = new Reading()
                    .bytes("m", Reading.written(writer, sphere), SurfaceModel.class)
                    .meshes()
                    .get(0);
            assertEquals(2, mesh.vertices().size() - mesh.triangles() / 2, "Euler's formula for a closed surface");
            assertEquals(4 * Math.PI / 3, sum(mesh, (corner, area) -> corner.dot(area) / 3), 0.03);
        }
        SurfaceModel again =
                new Reading().bytes("m.wgs", Reading.written(new LawgsWriter(), sphere), SurfaceModel.class);
        assertTrue(again.mirrored());
        for (int i = 0; i < half.points().size(); i += 7) {
            assertEquals(
                    0,
                    half.points()
                            .get(i)
                            .distance(again.networks().get(0).grid().points().get(i)));
        }
    }

    @Test
    void lawgsRotatesThenTranslatesThenScales() {
        String points = "\n1 0 0  2 0 0\n1 1 0  2 1 0\n";
        SurfaceModel model = read("m.wgs", "title\n'a b'\n1 2 2 0  90 0 90  0 0 1  2 2 2  2" + points);
        assertEquals(
                List.of("a b", "a b-image"),
                model.networks().stream().map(Network::name).toList());
        assertEquals(
                0, new Vec3(0, 4, 4).distance(model.networks().get(0).grid().point(1, 1)), 1e-12);
        assertEquals(
                0, new Vec3(0, 4, -4).distance(model.networks().get(1).grid().point(1, 0)), 1e-12);
        SurfaceModel local = read("m.wgs", "title\na\n1 2 2 1  0 0 0  0 5 0  1 1 1  0" + points);
        assertEquals(new Vec3(1, 4, 0), local.networks().get(1).grid().point(0, 0));
    }

    @Test
    void readsEveryFormOfPlot3d() {
        for (String text : List.of(
                "1\n2 2 1\n0 1 0 1\n0 0 1 1\n0 0 0 0",
                "2*2, 1\n0,1,0,1, 2*0.,2*1., 4*0.",
                "1\n2 1 2\n0 1 0 1 0 0 1 1 4*0 4*1")) {
            assertFacesUp(1, read("m.p3d", text));
        }
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer records = ByteBuffer.allocate(136).order(order);
            ByteBuffer stream =
                    ByteBuffer.allocate(60).order(order).putInt(2).putInt(2).putInt(1);
            IntStream.of(4, 1, 4, 12, 2, 2, 1, 12, 96).forEach(records::putInt);
            for (float value : new float[] {0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0}) {
                records.putDouble(value);
                stream.putFloat(value);
            }
            assertFacesUp(1, new Reading().bytes("m.x", records.putInt(96).array(), SurfaceModel.class));
            assertFacesUp(1, new Reading().bytes("m.x", stream.array(), SurfaceModel.class));
        }
    }

    @Test
    void readsEveryKindOfVtkSurfaceCell() {
        assertFacesUp(
                1, read("m.vtk", VTK + "POLYDATA\n" + SQUARE + "LINES 1 3\n2 0 1\nTRIANGLE_STRIPS 1 5\n4 0 1 3 2"));
        assertFacesUp(
                1,
                read(
                        "m.vtk",
                        VTK + "UNSTRUCTURED_GRID\n" + SQUARE
                                + "CELLS 2 4\nOFFSETS vtktypeint64\n0 4\nCONNECTIVITY vtktypeint64\n0 1 2 3\nCELL_TYPES 1\n9"));
        String concave = "POINTS 6 float\n2 1 0 1 1 0 1 2 0 0 2 0 0 0 0 2 0 0\nPOLYGONS 1 7\n6 0 1 2 3 4 5";
        assertFacesUp(3, read("m.vtk", VTK + "POLYDATA\n" + concave));
    }

    @Test
    void locatesFaults() {
        Reading.assertRefused("m.tri", "3 1\n0 0 0\n1 0 0\n0 1 0\n1 2 4", SurfaceModel.class, 5, "from 1 to 3");
        Reading.assertRefused("m.tri", "2000000000 1\n0 0 0", SurfaceModel.class, 2, "ends in the vertices");
        Reading.assertRefused(
                "m.stl", "solid\nfacet\nouter loop\nvertex 0 0 0\nendloop", SurfaceModel.class, 5, "three");
        Reading.assertRefused("m.p3d", "2\n2 2 1\n2 2 2\n36*0.", SurfaceModel.class, 0, "volume grid");
        Reading.assertRefused("m.p3d", "2 2 1\n59999999*0.", SurfaceModel.class, 2, "repeat count");
        Reading.assertRefused(
                "m.wgs", "t\na\n1 2 2 0  0 0 0  0 0 0  1e308 1 1  0\n12*2.", SurfaceModel.class, 0, "not finite");
        Reading.assertRefused("m.p3d", "2 2 1\n10*0.", SurfaceModel.class, 2, "call for");
        Reading.assertRefused(
                "m.vtk",
                VTK + "UNSTRUCTURED_GRID\n" + SQUARE + "CELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n10",
                SurfaceModel.class,
                0,
                "volume");
    }

    /** Counts are those published with each file. */
    @ParameterizedTest
    @CsvSource({
        "panel/pdas/tnd4211.wgs, 200",
        "panel/pdas/f16xl.wgs, 964",
        "panel/pypanair/agardb/agardb_mod.wgs, 2351",
        "panel/meshes/small_sphere.stl, 440",
        "panel/meshes/SH_40_15.tri, 1140",
        "panel/meshes/cone_10_deg_coarse_improved_full.vtk, 1888",
        "panel/meshes/delta_wing_clustered_mesh_coarse.vtk, 3184"
    })
    void readsPublicFiles(String name, int panels) {
        assertEquals(panels, new Reading().file(name, SurfaceModel.class).panels());
    }

    @Test
    void tellsPublicSurfaceGridsFromVolumes() {
        SurfaceModel wing = new Reading().file("grids/m6_small.fmt", SurfaceModel.class);
        assertEquals(9, wing.networks().size());
        assertTrue(sum(triangulated(wing), (corner, area) -> corner.x() * area.x()) > 0, "it faces outward");
        SurfaceModel duct = new Reading().file("grids/sduct.new.x.bin", SurfaceModel.class);
        assertEquals(12, duct.networks().size(), "the six sides of two blocks");
        assertEquals(
                List.of(),
                new Reading().file("grids/m6_small.fmt", VolumeGrid.class).blocks());
    }
}
