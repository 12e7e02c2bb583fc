package org.kutta.geometry.surface;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/** Cuts a symmetric vehicle along the grid lines that lie on y = 0. */
final class Halves {
    private Halves() {}

    /**
     * Tells whether a patch can be cut: none of its panels straddles the plane, and if it is a wake that starts in the
     * plane, it has not been steered out of it.
     */
    static boolean canCut(Patch patch, double rounding) {
        PointGrid grid = patch.grid();
        boolean startsInPlane = true;
        for (int column = 1; column < grid.columns(); column++) {
            for (int row = 1; row < grid.rows(); row++) {
                Box panel = Box.of(List.of(
                        grid.point(row - 1, column - 1),
                        grid.point(row - 1, column),
                        grid.point(row, column - 1),
                        grid.point(row, column)));
                if (panel.low().y() < -rounding && panel.high().y() > rounding) {
                    return false;
                }
            }
            startsInPlane &= Math.abs(grid.point(0, column - 1).y())
                            + Math.abs(grid.point(0, column).y())
                    <= rounding;
        }
        return !(patch.role().isWake() && startsInPlane)
                || grid.points().stream().allMatch(point -> Math.abs(point.y()) <= rounding);
    }

    /**
     * Returns the part of a grid with y ≥ 0, if it has any.
     *
     * @param rounding distances from the plane below this become exactly zero
     */
    static Optional<PointGrid> starboard(PointGrid whole, double rounding) {
        PointGrid grid = whole.map(p -> Math.abs(p.y()) <= rounding ? new Vec3(p.x(), 0, p.z()) : p);
        if (grid.points().stream().allMatch(point -> point.y() >= 0)) {
            return Optional.of(grid);
        }
        int firstRow = grid.rows();
        int lastRow = -1;
        int firstColumn = grid.columns();
        int lastColumn = -1;
        for (int row = 0; row < grid.rows() - 1; row++) {
            for (int column = 0; column < grid.columns() - 1; column++) {
                double y = grid.point(row, column).y()
                        + grid.point(row + 1, column).y()
                        + grid.point(row, column + 1).y()
                        + grid.point(row + 1, column + 1).y();
                if (y > 0) {
                    firstRow = Math.min(firstRow, row);
                    lastRow = Math.max(lastRow, row);
                    firstColumn = Math.min(firstColumn, column);
                    lastColumn = Math.max(lastColumn, column);
                }
            }
        }
        if (lastRow < 0) {
            return Optional.empty();
        }
        int rowOffset = firstRow;
        int columnOffset = firstColumn;
        return Optional.of(new PointGrid(
                lastRow - firstRow + 2,
                lastColumn - firstColumn + 2,
                (row, column) -> grid.point(row + rowOffset, column + columnOffset)));
    }
}
