package org.kutta.euler.core.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.VolumeFlow;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Result;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.SurfaceOutput;

/** The whole flow, for other programs: as a mesh for VTK, and as PLOT3D files. */
public final class VolumeFiles {
    /** The kinds of PLOT3D file. */
    public enum Plot3d {
        NONE,
        FORMATTED,
        UNFORMATTED
    }

    /** The corners of a hexahedron in VTK's order, as bits of i, j and k. */
    private static final int[] CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

    private VolumeFiles() {}

    /** Adds {@code grid} and {@code flow}. A half model stays a half. */
    public static void addPlot3d(Result.Builder result, VolumeFlow flow, Plot3d kind, RunContext run) {
        addGrid(result, flow.grid(), kind, run);
        if (kind != Plot3d.NONE) {
            result.attachment(Attachment.of("flow", kind == Plot3d.FORMATTED ? "fmt" : "q", flow, run.services()));
        }
    }

    /** Adds {@code grid} alone. */
    public static void addGrid(Result.Builder result, VolumeGrid grid, Plot3d kind, RunContext run) {
        if (kind != Plot3d.NONE) {
            result.attachment(Attachment.of("grid", kind == Plot3d.FORMATTED ? "fmt" : "xyz", grid, run.services()));
        }
    }

    /** Returns the whole vehicle's cells with the flow at their corners. A two-dimensional grid gives one layer of cells. */
    public static FieldMesh mesh(VolumeFlow flow, double thickness) {
        VolumeGrid grid = flow.grid();
        boolean isFlat = grid.space() != VolumeGrid.Space.FULL;
        int images = grid.mirrored() ? 2 : 1;
        int layers = isFlat ? 2 : 1;
        int count = images
                * layers
                * grid.blocks().stream().mapToInt(GridBlock::points).sum();
        double[] points = new double[3 * count];
        double[][] columns = SurfaceOutput.COLUMNS.stream()
                .map(column -> new double[column.width() * count])
                .toArray(double[][]::new);
        IntStream.Builder corners = IntStream.builder();
        int next = 0;
        for (int n = 0; n < images * grid.blocks().size(); n++) {
            int number = n % grid.blocks().size();
            GridBlock block = grid.blocks().get(number);
            UnaryOperator<Vec3> place = n == number ? point -> point : Vec3::mirrored;
            int first = next;
            for (int m = 0; m < layers * block.points(); m++, next++) {
                Vec3 shift = grid.origin().plus(isFlat ? (m < block.points() ? -0.5 : 0.5) * thickness : 0, Vec3.Y);
                place.apply(block.point(m % block.points())).plus(shift).store(points, next);
                double[] values = values(flow, number, m % block.points(), place);
                for (int column = 0, at = 0; column < columns.length; column++) {
                    int width = SurfaceOutput.COLUMNS.get(column).width();
                    System.arraycopy(values, at, columns[column], width * next, width);
                    at += width;
                }
            }
            addCells(block, first, points, corners);
        }
        List<Field> fields = IntStream.range(0, columns.length)
                .mapToObj(n -> new Field(
                        SurfaceOutput.COLUMNS.get(n).quantity(),
                        Field.Site.POINT,
                        SurfaceOutput.COLUMNS.get(n).width(),
                        columns[n]))
                .toList();
        int[] offsets = IntStream.rangeClosed(0, images * grid.cells())
                .map(n -> CORNERS.length * n)
                .toArray();
        return new FieldMesh(
                "volume",
                FieldMesh.Kind.VOLUME,
                points,
                offsets,
                corners.build().toArray(),
                fields);
    }

    private static double[] values(VolumeFlow flow, int block, int point, UnaryOperator<Vec3> place) {
        double[] conserved = new double[VolumeFlow.VARIABLES];
        Arrays.setAll(conserved, n -> flow.value(block, point, n));
        State state = new State();
        NodalFlow.decode(conserved, flow.freeStream().air().gamma(), state);
        return SurfaceOutput.values(flow.freeStream(), state, place.apply(state.velocity()));
    }

    /** Lists a block's hexahedra, turned inside out if it is left-handed. */
    private static void addCells(GridBlock block, int first, double[] points, IntStream.Builder corners) {
        int[] steps = {1, block.points(0), block.points(0) * block.points(1)};
        int middle = first + block.index(block.cells(0) / 2, block.cells(1) / 2, block.cells(2) / 2);
        Vec3[] edges = new Vec3[3];
        Arrays.setAll(edges, axis -> Vec3.at(points, middle + steps[axis]).minus(Vec3.at(points, middle)));
        int flip = edges[0].cross(edges[1]).dot(edges[2]) > 0 ? 0 : 4;
        for (int cell = 0; cell < block.cells(); cell++) {
            int row = cell / block.cells(0);
            int lowest = first + block.index(cell % block.cells(0), row % block.cells(1), row / block.cells(1));
            for (int corner : CORNERS) {
                corners.add(lowest + (corner & 1) + (corner >> 1 & 1) * steps[1] + ((corner ^ flip) >> 2) * steps[2]);
            }
        }
    }
}
