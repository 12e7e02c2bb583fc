package org.kutta.euler.core.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;

/** The cells of every block on one level of the multigrid, with one flat array for each quantity. */
public final class Level implements Border, FlowCells {
    private final Layout layout;
    private final List<Block> blocks;
    private final double[][] cells;
    private final double[][][] areas;
    private final double[] volumes;
    private final List<SideFace> faces = new ArrayList<>();
    private final Map<Condition, List<BoundaryFace>> byCondition = new LinkedHashMap<>();

    private boolean secondOrder = true;

    Level(Layout layout, List<Block> blocks) {
        this.layout = layout;
        this.blocks = List.copyOf(blocks);
        int size = blocks.get(blocks.size() - 1).end();
        cells = new double[State.PRESSURE + 1][size];
        areas = new double[blocks.get(0).dimensions()][3][size];
        volumes = new double[size];
    }

    @Override
    public Layout layout() {
        return layout;
    }

    public VolumeGrid.Space space() {
        return layout.space();
    }

    /** Tells whether boundaries extrapolate. A level that only corrects a finer one is steadier if they do not. */
    public boolean isSecondOrder() {
        return secondOrder;
    }

    public void setSecondOrder(boolean value) {
        secondOrder = value;
    }

    public int dimensions() {
        return areas.length;
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** Returns the length of its arrays, which includes ghost cells and padding. */
    public int size() {
        return volumes.length;
    }

    public int cellCount() {
        return blocks.stream().mapToInt(Block::cells).sum();
    }

    @Override
    public double[][] cells() {
        return cells;
    }

    /** Returns the arrays of x, y and z of the faces that an axis crosses. Each points along that axis. */
    public double[][] areas(int axis) {
        return areas[axis];
    }

    public double[] volumes() {
        return volumes;
    }

    /** Returns every face on the sides of its blocks. */
    @Override
    public List<SideFace> faces() {
        return faces;
    }

    @Override
    public Map<Condition, List<BoundaryFace>> facesByCondition() {
        return byCondition;
    }

    void add(SideFace face) {
        faces.add(face);
        if (face.condition != null) {
            byCondition
                    .computeIfAbsent(face.condition, added -> new ArrayList<>())
                    .add(face);
        }
    }

    Vec3 area(int axis, int face) {
        return new Vec3(areas[axis][0][face], areas[axis][1][face], areas[axis][2][face]);
    }

    void addArea(int axis, int face, Vec3 area) {
        areas[axis][0][face] += area.x();
        areas[axis][1][face] += area.y();
        areas[axis][2][face] += area.z();
    }

    /** Returns a cell's extent along an axis. */
    double thickness(Block block, int axis, int cell) {
        return 2
                * volumes[cell]
                / (area(axis, cell).length()
                        + area(axis, cell + block.stride(axis)).length());
    }

    @Override
    public int[] shape() {
        return blocks.stream()
                .flatMapToInt(block -> IntStream.range(0, 3).map(block::cells))
                .toArray();
    }

    @Override
    public void visit(Consumer<State> visitor, boolean changes) {
        State state = new State();
        for (Block block : blocks) {
            for (int row = 0; row < block.cells(1) * block.cells(2); row++) {
                int first = block.index(0, row % block.cells(1), row / block.cells(1));
                for (int cell = first; cell < first + block.cells(0); cell++) {
                    state.load(cells, cell);
                    visitor.accept(state);
                    if (changes) {
                        state.store(cells, cell);
                    }
                }
            }
        }
    }

    public Block blockOf(int cell) {
        return blocks.stream().filter(block -> cell < block.end()).findFirst().orElseThrow();
    }

    /** Makes the flow uniform, in the ghost cells and the padding too. */
    public void fill(State state) {
        state.store(cells, 0);
        for (double[] values : cells) {
            Arrays.fill(values, values[0]);
        }
    }

    /** Sets ρH from the other quantities, in a run of cells. */
    public void completeEnthalpy(int from, int to, double gamma) {
        double ratio = gamma / (gamma - 1);
        double[] density = cells[State.DENSITY];
        double[] x = cells[1];
        double[] y = cells[2];
        double[] z = cells[3];
        double[] enthalpy = cells[State.ENTHALPY];
        double[] pressure = cells[State.PRESSURE];
        for (int c = from; c < to; c++) {
            enthalpy[c] = ratio * pressure[c] + 0.5 * (x[c] * x[c] + y[c] * y[c] + z[c] * z[c]) / density[c];
        }
    }

    /** Hands what is given on its faces to those of the next coarser level. */
    void passGivenDown(Level coarser) {
        coarser.faces.forEach(face -> Arrays.fill(face.given, 0));
        for (SideFace face : faces) {
            BoundaryFace parent = Objects.requireNonNull(face.parent);
            if (parent.area > 0 && Objects.equals(parent.condition, face.condition)) {
                for (int n = 0; n < face.given.length; n++) {
                    parent.given[n] += face.given[n] * face.area / parent.area;
                }
            }
        }
    }
}
