package org.kutta.api.geometry;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;

/**
 * A structured sheet of points. With r the direction of increasing row and c that of increasing column, its normal is
 * c × r, as in PAN AIR (NASA CR-3252). The normal points out of the <i>upper</i> side.
 */
public final class PointGrid {
    /** Gives the point in a row and column. */
    @FunctionalInterface
    public interface Generator {
        Vec3 point(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final Vec3[] points;

    public PointGrid(int rows, int columns, Generator generator) {
        if (rows < 2 || columns < 2) {
            throw new IllegalArgumentException("Need at least 2 x 2 points; got " + rows + " x " + columns);
        }
        this.rows = rows;
        this.columns = columns;
        points = new Vec3[rows * columns];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                points[column * rows + row] = generator.point(row, column);
            }
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int panels() {
        return (rows - 1) * (columns - 1);
    }

    public Vec3 point(int row, int column) {
        return points[column * rows + Objects.checkIndex(row, rows)];
    }

    /** Returns all points, column by column. */
    public List<Vec3> points() {
        return List.of(points);
    }

    /** Returns it with each point moved. */
    public PointGrid map(UnaryOperator<Vec3> move) {
        return new PointGrid(rows, columns, (row, column) -> move.apply(point(row, column)));
    }

    /** Reverses the columns, and so the normal. The first row stays first. */
    public PointGrid flipped() {
        return new PointGrid(rows, columns, (row, column) -> point(row, columns - 1 - column));
    }

    /** Returns the image in y = 0, with its columns reversed so that its normal is the image of this one's. */
    public PointGrid mirrored() {
        return map(Vec3::mirrored).flipped();
    }
}
