package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.GridMap;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeFlow;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.formats.deck.AgpsWriter;
import org.kutta.formats.deck.FfmfWriter;
import org.kutta.formats.surface.LawgsWriter;
import org.kutta.formats.surface.StlWriter;
import org.kutta.formats.surface.SurfaceVtkWriter;
import org.kutta.formats.volume.Plot3dFlowWriter;
import org.kutta.formats.volume.Plot3dGridWriter;

/** Random surfaces, grids and loads come through each format whole. */
@PropertyDefaults(tries = 30)
class GridPropertiesTest {
    private static SurfaceModel read(String name, byte[] content) {
        return new Reading().bytes(name, content, SurfaceModel.class);
    }

    private static SurfaceModel model(PointGrid grid) {
        return new SurfaceModel(List.of(new Network("sheet", "", "", Network.Role.WALL, grid, true)), List.of(), false);
    }

    private static double[] xyz(Vec3 point) {
        return new double[] {point.x(), point.y(), point.z()};
    }

    private static String[] words(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).strip().split("\\s+", -1);
    }

    private static void assertHolds(PointGrid grid, SurfaceModel read, double tolerance) {
        TriangleMesh mesh = read.meshes().get(0);
        assertEquals(2 * grid.panels(), mesh.triangles());
        assertEquals(grid.points().size(), mesh.vertices().size());
        grid.points()
                .forEach(point ->
                        assertTrue(mesh.vertices().stream().anyMatch(vertex -> vertex.distance(point) <= tolerance)));
        for (int n = 0; n < mesh.triangles(); n++) {
            // Rows run along x and columns along y, so the upper side faces down.
            assertTrue(mesh.point(n, 1)
                            .minus(mesh.point(n, 0))
                            .cross(mesh.point(n, 2).minus(mesh.point(n, 0)))
                            .z()
                    < 0);
        }
    }

    @Property(seed = "1")
    void triangles(@ForAll long seed) {
        Saving saving = new Saving(seed);
        PointGrid grid = saving.grid();
        assertHolds(grid, read("m.stl", Reading.written(new StlWriter(), model(grid))), 1e-6);
        SurfaceModel triangles = read("m.vtk", Reading.written(new SurfaceVtkWriter(), model(grid)));
        assertHolds(grid, triangles, 0);
        TriangleMesh mesh = triangles.meshes().get(0);
        List<double[]> rows = new ArrayList<>(
                mesh.vertices().stream().map(GridPropertiesTest::xyz).toList());
        IntStream.range(0, mesh.triangles())
                .forEach(n -> rows.add(IntStream.range(0, 3)
                        .mapToDouble(corner -> mesh.corner(n, corner) + 1)
                        .toArray()));
        assertHolds(grid, read("m.tri", saving.file(mesh.vertices().size() + " " + mesh.triangles() + "\n", rows)), 0);
    }

    @Property(seed = "2")
    void networks(@ForAll long seed) {
        Saving saving = new Saving(seed);
        PointGrid grid = saving.grid();
        assertEquals(
                grid.points(),
                read("m.wgs", Reading.written(new LawgsWriter(), model(grid)))
                        .networks()
                        .get(0)
                        .grid()
                        .points());
        List<double[]> axes = IntStream.range(0, 3)
                .mapToObj(axis -> grid.points().stream()
                        .mapToDouble(point -> xyz(point)[axis])
                        .toArray())
                .toList();
        assertEquals(
                grid.flipped().points(),
                read("m.p3d", saving.file("1\n" + grid.rows() + " " + grid.columns() + " 1\n", axes))
                        .networks()
                        .get(0)
                        .grid()
                        .points());
    }

    @Property(seed = "3")
    void decks(@ForAll long seed, @ForAll boolean isTranAir) {
        Saving saving = new Saving(seed);
        PointGrid grid = saving.grid();
        double mach = saving.number(0, 0.9);
        StringBuilder deck = new StringBuilder(
                "$mach\n" + mach + "\n$points\n1.\n1.\n%-10d%d\n".formatted(grid.rows(), grid.columns()));
        for (int n = 0; n < grid.points().size(); n++) {
            int row = n % grid.rows();
            Arrays.stream(xyz(grid.points().get(n)))
                    .forEach(value -> deck.append(String.format(Locale.ROOT, "%10.5f", value)));
            deck.append(row % 2 == 1 || row == grid.rows() - 1 ? "\n" : "");
        }
        byte[] file = saving.encoded(deck + (isTranAir ? "$field\n" : "") + "$end\n");
        assertEquals(grid.points(), read("d.inp", file).networks().get(0).grid().points());
        Node root = new Reading().bytes("d.inp", file, Node.Mapping.class);
        assertEquals(Double.toString(mach), Reading.plain(Reading.at(root, "flow", "mach")));
        assertEquals(
                isTranAir ? "transonic.adaptive" : "panel.higher-order", Reading.plain(Reading.at(root, "method")));
    }

    @Property(seed = "4")
    void volumeGridsAndFlows(@ForAll long seed) {
        Saving saving = new Saving(seed);
        GridBlock block = new GridBlock(
                saving.whole(2, 9),
                saving.whole(2, 9),
                saving.whole(2, 9),
                (i, j, k) -> new Vec3(i + saving.number(0, 1) / 3, j, saving.number(k, k + 0.5)));
        VolumeGrid grid = new VolumeGrid(VolumeGrid.Space.FULL, List.of(block), List.of(), false);
        for (Plot3dGridWriter writer : List.of(new Plot3dGridWriter.Formatted(), new Plot3dGridWriter.Unformatted())) {
            GridBlock read = new Reading()
                    .bytes("g.xyz", Reading.written(writer, grid), VolumeGrid.class)
                    .blocks()
                    .get(0);
            assertEquals(
                    List.of(block.points(0), block.points(1), block.points(2)),
                    List.of(read.points(0), read.points(1), read.points(2)));
            IntStream.range(0, block.points()).forEach(n -> assertEquals(block.point(n), read.point(n)));
        }
        VolumeFlow flow = new VolumeFlow(
                grid,
                Flow.of(0.5, 0),
                n -> new Random(seed).doubles(5L * block.points()).toArray());
        String[] text = words(Reading.written(new Plot3dFlowWriter.Formatted(), flow));
        ByteBuffer records = ByteBuffer.wrap(Reading.written(new Plot3dFlowWriter.Unformatted(), flow))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int n = 0; n < 5 * block.points(); n++) {
            // The count, three sizes and four conditions come first: as records, in 12 + 20 + 40 bytes and one more
            // length.
            assertEquals(flow.value(0, n % block.points(), n / block.points()), Double.parseDouble(text[8 + n]));
            assertEquals(flow.value(0, n % block.points(), n / block.points()), records.getDouble(76 + 8 * n));
        }
    }

    @Property(seed = "5")
    void neutralMaps(@ForAll long seed) {
        Saving saving = new Saving(seed);
        Patch patch = new Patch(
                saving.whole(0, 9),
                Side.IMAX,
                saving.whole(0, 9),
                saving.whole(10, 99),
                saving.whole(0, 9),
                saving.whole(10, 99),
                new Patch.Label(Patch.Role.WALL, "", "wall"));
        String line = "'wall' %d 4 %d %d %d %d\n"
                .formatted(patch.block() + 1, patch.from1() + 1, patch.to1() + 1, patch.to2() + 1, patch.from2() + 1);
        assertEquals(
                List.of(patch),
                new Reading()
                        .bytes("m.nmf", saving.file(line, List.of()), GridMap.class)
                        .patches());
    }

    @Property(seed = "6")
    void agpsAndFfmfKeepTheirDigitsInTheirColumns(@ForAll long seed) {
        Saving saving = new Saving(seed);
        double cp = saving.number(-1, 1) * Math.pow(10, saving.whole(-30, 30));
        double lift = saving.number(-99, 99);
        Table grid = Table.builder(
                        "grid-pressures",
                        "",
                        Stream.of("network", "column", "row", "x", "y", "z", "Cp")
                                .map(name -> Quantity.of(name, "", ""))
                                .toList())
                .row(1, 1, 1, 0, 0, 0, cp)
                .build();
        Table.Builder summary =
                Table.builder("a502-summary", "", List.of(Quantity.of("name", "", ""), Quantity.of("value", "", "")));
        for (String name : "misymm alpha beta cl cdi cy fx fy fz mx my mz area sref xref yref zref cref bref dref"
                .split(" ", -1)) {
            summary.row(name, name.equals("cl") ? lift : 1);
        }
        RunRecord run = Reading.run(
                "", List.of(Result.builder().table(grid).table(summary.build()).build(Status.CONVERGED)));
        assertEquals(
                cp,
                Double.parseDouble(line(new AgpsWriter(), run, "    1 ").substring(44, 57)),
                5.01e-6 * Math.abs(cp));
        assertEquals(
                lift, Double.parseDouble(line(new FfmfWriter(), run, "      1 ").substring(27, 41)));
    }

    private static String line(FormatWriter<RunRecord> writer, RunRecord run, String start) {
        return new String(Reading.written(writer, run), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow();
    }
}
