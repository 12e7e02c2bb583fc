package org.kutta.api.grid;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;

/**
 * A structured block of points, of either handedness. A block of a two-dimensional grid has one point along k, and counts
 * as one cell thick.
 */
public final class GridBlock {
    /** Gives the point with these indices. */
    @FunctionalInterface
    public interface Generator {
        Vec3 point(int i, int j, int k);
    }

    private final int[] points;
    private final double[] xyz;

    public GridBlock(int ni, int nj, int nk, Generator generator) {
        if (ni < 2 || nj < 2 || nk < 1) {
            throw new IllegalArgumentException("Need at least 2 x 2 x 1 points; got " + ni + " x " + nj + " x " + nk);
        }
        points = new int[] {ni, nj, nk};
        xyz = new double[Math.toIntExact(3L * ni * nj * nk)];
        for (int k = 0; k < nk; k++) {
            for (int j = 0; j < nj; j++) {
                for (int i = 0; i < ni; i++) {
                    generator.point(i, j, k).store(xyz, index(i, j, k));
                }
            }
        }
    }

    /** Counts the points along axis 0, 1 or 2. */
    public int points(int axis) {
        return points[axis];
    }

    public int points() {
        return xyz.length / 3;
    }

    /** Counts the cells along axis 0, 1 or 2. */
    public int cells(int axis) {
        return Math.max(1, points[axis] - 1);
    }

    public int cells() {
        return cells(0) * cells(1) * cells(2);
    }

    /** Returns its four sides if it is two-dimensional, and otherwise all six. */
    public List<Side> sides() {
        return List.of(Side.values()).subList(0, points[2] == 1 ? 4 : 6);
    }

    /** Returns a point's place in the order in which i runs fastest and k slowest. */
    public int index(int i, int j, int k) {
        return i + points[0] * (j + points[1] * k);
    }

    /** Returns the point with an {@link #index}. */
    public Vec3 point(int index) {
        return Vec3.at(xyz, index);
    }

    public Vec3 point(int i, int j, int k) {
        return point(index(i, j, k));
    }

    /**
     * Returns a point of a side, or of the surface {@code depth} points inside it.
     *
     * @param first its index along {@link Side#firstAxis()}
     * @param second its index along {@link Side#secondAxis()}; ignored in two dimensions
     */
    public Vec3 point(Side side, int first, int second, int depth) {
        int across = side.isMax() ? points[side.axis()] - 1 - depth : depth;
        int last = points[2] == 1 ? 0 : second;
        return switch (side.axis()) {
            case 0 -> point(across, first, last);
            case 1 -> point(first, across, last);
            default -> point(first, second, across);
        };
    }

    /** Returns it with each point moved. */
    public GridBlock map(UnaryOperator<Vec3> move) {
        return new GridBlock(points[0], points[1], points[2], (i, j, k) -> move.apply(point(i, j, k)));
    }
}
