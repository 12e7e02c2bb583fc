package org.kutta.formats.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Side;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Source;
import org.osgi.service.component.annotations.Component;

/** Reads a PLOT3D surface grid, whose outside is towards i × j. Of a grid for the flow it gives the sides of the blocks. */
@Component(service = FormatReader.class)
public final class Plot3dReader extends NamedReader<SurfaceModel> {
    public Plot3dReader() {
        super("read.surface.plot3d", SurfaceModel.class, "a PLOT3D surface grid (.p3d, .xyz, .x, .fmt)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return Plot3dFile.recognises(file, content);
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Plot3dFile grid = Plot3dFile.read(source, content);
        if (!grid.isSurface()) {
            List<GridBlock> blocks = grid.volumeBlocks(source);
            source.note(
                    0,
                    "This is a grid for the flow, of "
                            + blocks.stream().mapToLong(GridBlock::cells).sum()
                            + " cells. The networks are its blocks' outsides.");
            return new SurfaceModel(outsides(blocks), List.of(), false);
        }
        List<Network> networks = new ArrayList<>();
        for (List<Integer> sizes : grid.layout().blocks()) {
            networks.add(network(source, networks.size() + 1, sizes, grid.coordinates(networks.size())));
        }
        if (grid.hasBlankedPoints()) {
            source.warn(0, "The grid has blanked points, which were kept.", "Trim overlapping blocks before solving.");
        }
        return source.finite(new SurfaceModel(networks, List.of(), false));
    }

    /** Returns the sides of the blocks, or the blocks themselves if they are flat. */
    private static List<Network> outsides(List<GridBlock> blocks) {
        List<Network> networks = new ArrayList<>();
        for (int n = 0; n < blocks.size(); n++) {
            GridBlock block = blocks.get(n);
            boolean isFlat = block.points(2) == 1;
            for (Side side : isFlat ? List.of(Side.KMIN) : block.sides()) {
                String name = "block-" + (n + 1) + (isFlat ? "" : "-" + Option.spell(side));
                PointGrid points = new PointGrid(
                        block.points(side.firstAxis()),
                        block.points(side.secondAxis()),
                        (row, column) -> isFlat ? block.point(row, column, 0) : block.point(side, row, column, 0));
                networks.add(new Network(name, "", name, Network.Role.SHEET, points, false));
            }
        }
        return networks;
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
