package org.kutta.formats.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads a PLOT3D surface grid. The outside is towards i × j. */
@Component(service = FormatReader.class)
public final class Plot3dReader extends NamedReader<SurfaceModel> {
    private static final List<String> ENDINGS =
            List.of("p3d", "xyz", "x", "g", "grd", "fmt", "ufmt", "bin", "p3dfmt", "p3dbin", "p2dfmt", "plot3d");

    public Plot3dReader() {
        super("read.surface.plot3d", SurfaceModel.class, "a PLOT3D surface grid (.p3d, .xyz, .x, .fmt)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        if (ENDINGS.contains(Source.extension(file))) {
            return BY_NAME;
        }
        return Text.head(content)
                                .lines()
                                .limit(2)
                                .filter(line -> line.matches("[\\s,]*([0-9*]+[\\s,]*){1,3}+"))
                                .count()
                        == 2
                ? FALLBACK
                : NO;
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Plot3dFile grid = Plot3dFile.read(source, content);
        if (grid.layout().dimensions() == 2) {
            throw source.fault(0, "This is a two-dimensional flow grid, not a surface.", "Give a surface in x, y, z.");
        }
        List<Network> networks = new ArrayList<>();
        for (List<Integer> sizes : grid.layout().blocks()) {
            networks.add(network(source, networks.size() + 1, sizes, grid.coordinates(networks.size())));
        }
        if (grid.hasBlankedPoints()) {
            source.warn(0, "The grid has blanked points, which were kept.", "Trim overlapping blocks before solving.");
        }
        return new SurfaceModel(networks, List.of(), false);
    }

    private static Network network(Source source, int number, List<Integer> sizes, double[] values) {
        List<Integer> extents = sizes.stream().filter(size -> size > 1).toList();
        if (extents.size() != 2) {
            throw source.fault(
                    0,
                    "Block " + number + " has " + sizes.get(0) + " x " + sizes.get(1) + " x " + sizes.get(2)
                            + " points: it is a " + (extents.size() == 3 ? "volume grid" : "line") + ", not a surface.",
                    "Export the wall faces as a surface grid.");
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw source.fault(0, "Block " + number + " has a point that is not finite.", "Export the grid again.");
        }
        int rows = extents.get(0);
        int points = values.length / 3;
        PointGrid grid = new PointGrid(rows, extents.get(1), (row, column) -> {
            int at = column * rows + row;
            return new Vec3(values[at], values[points + at], values[2 * points + at]);
        });
        String name = "block-" + number;
        return new Network(name, "", name, Network.Role.WALL, grid.flipped(), true);
    }
}
