package org.kutta.euler.core.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;

/** A cell face on a side of a block. It has a condition, or else it joins its partner, or else it is a mirror. */
public final class SideFace extends BoundaryFace {
    /** The label of faces that merely join blocks. */
    static final Patch.Label JOINT = new Patch.Label(Patch.Role.GUIDE, "", "joint");

    public final Block block;

    /** The block's axis that crosses it. */
    public final int axis;

    /** Its place among the areas. */
    public final int index;

    private final Level level;
    private final double reach;

    @Nullable
    SideFace parent;

    SideFace(Level level, Block block, Side side, int cell, Vec3 centre, Kind kind) {
        super(
                cell,
                (side.isMax() ? -1 : 1) * block.stride(side.axis()),
                level.area(side.axis(), index(block, side, cell)).times(side.isMax() ? 1 : -1),
                centre,
                kind);
        this.level = level;
        this.block = block;
        axis = side.axis();
        index = index(block, side, cell);
        double near = level.thickness(block, axis, cell);
        reach = block.cells(axis) > 1 ? near / (near + level.thickness(block, axis, cell + inward)) : 0;
    }

    private static int index(Block block, Side side, int cell) {
        return side.isMax() ? cell + block.stride(side.axis()) : cell;
    }

    @Override
    public double reach() {
        return level.isSecondOrder() ? reach : 0;
    }

    public boolean joins() {
        return condition == null && partner != null;
    }

    @Override
    public SideFace partner() {
        return (SideFace) super.partner();
    }

    @Override
    public List<Vec3> corners() {
        int[] at = block.indices(cell);
        at[axis] += inward < 0 ? 1 : 0;
        int point = block.point(at[0], at[1], at[2]);
        GridBlock grid = block.grid();
        if (block.dimensions() == 2) {
            return List.of(grid.point(point), grid.point(point + block.pointStride(1 - axis)));
        }
        int a = block.pointStride((axis + 1) % 3);
        int b = block.pointStride((axis + 2) % 3);
        Vec3[] c = {grid.point(point), grid.point(point + a), grid.point(point + a + b), grid.point(point + b)};
        boolean facesFlow = c[2].minus(c[0]).cross(c[3].minus(c[1])).dot(normal()) < 0;
        return facesFlow ? List.of(c) : List.of(c[0], c[3], c[2], c[1]);
    }
}
