package org.kutta.api.grid;

import java.util.List;

/**
 * A rectangle of cell faces on a side of a block. Ranges count cells from 0, and leave out their ends.
 *
 * @param block its place in the grid, from 0
 * @param from1 along {@link Side#firstAxis()}
 * @param from2 along {@link Side#secondAxis()}
 */
public record Patch(int block, Side side, int from1, int to1, int from2, int to2, Label label) {
    /** What a surface is unless a boundary condition says otherwise. */
    public enum Role {
        WALL,
        /** A wall that is not part of the vehicle, such as an end plate or a solid plume. */
        GUIDE,
        SYMMETRY,
        FAR_FIELD,
        /** The downstream end of the grid, where jets and slipstreams leave at the free stream's pressure. */
        OUTFLOW,
        /** A side that has collapsed to a line. */
        CENTRELINE,
        /** One side of an actuator disk. A patch with the same faces is the other side. */
        DISK
    }

    /**
     * The surface to which a patch belongs.
     *
     * @param part the component that loads are booked to and conditions are keyed by; may be empty
     * @param surface its tag in that component
     */
    public record Label(Role role, String part, String surface) {
        /** Returns a label that belongs to no component. */
        public static Label of(Role role) {
            return new Label(role, "", "");
        }
    }

    /** Returns the patch that covers a whole side of one of the blocks. */
    public static Patch whole(List<GridBlock> blocks, int block, Side side, Label label) {
        GridBlock grid = blocks.get(block);
        return new Patch(block, side, 0, grid.cells(side.firstAxis()), 0, grid.cells(side.secondAxis()), label);
    }

    /** Returns the part of it that lies in a range of cells along one of its two axes. */
    public Patch along(int axis, int from, int to) {
        return axis == side.firstAxis()
                ? new Patch(block, side, Math.max(from, from1), Math.min(to, to1), from2, to2, label)
                : new Patch(block, side, from1, to1, Math.max(from, from2), Math.min(to, to2), label);
    }

    public Patch labelled(Label other) {
        return new Patch(block, side, from1, to1, from2, to2, other);
    }

    public boolean isEmpty() {
        return to1 <= from1 || to2 <= from2;
    }
}
