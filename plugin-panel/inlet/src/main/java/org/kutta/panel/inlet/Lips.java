package org.kutta.panel.inlet;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.model.Lagrange;

/**
 * Draws more rows round generated lips and leading edges, where an inlet's peak speeds lie and its walls leak most. The new
 * points are interpolated in the root of the distance along the chord, in which a round nose is smooth.
 */
final class Lips {
    /** The share of each side's rows that is replaced. */
    private static final double FRONT = 0.4;

    /** The new rows' size at the nose, over the old. It grows evenly to the old size. */
    private static final double FINEST = 0.25;

    private Lips() {}

    /** Returns a wall with more rows, if it is a section with a round nose and as many rows on each side. */
    static Network refined(Network wall) {
        PointGrid grid = wall.grid();
        int side = grid.rows() / 2;
        if (!Walls.wraps(grid)
                || grid.rows() % 2 == 0
                || side < 4
                || !isRound(Fitting.column(grid, grid.columns() / 2))) {
            return wall;
        }
        int replaced = (int) Math.ceil(FRONT * side);
        int added = (int) Math.round(2 * replaced / (1 + FINEST));
        int half = side - replaced + added;
        List<List<Vec3>> lines = IntStream.range(0, grid.columns())
                .mapToObj(column -> Fitting.column(grid, column))
                .toList();
        return wall.withGrid(new PointGrid(2 * half + 1, grid.columns(), (row, column) -> {
            int fromNose = Math.abs(row - half);
            double t = (double) fromNose / added;
            double old = t >= 1
                    ? fromNose - added + replaced
                    : replaced * t * (2 * FINEST + (1 - FINEST) * t) / (1 + FINEST);
            return at(lines.get(column), side + Math.copySign(old, row - half));
        }));
    }

    /** Behind a round nose the thickness grows as the root of the distance, and behind a sharp one as the distance. */
    private static boolean isRound(List<Vec3> line) {
        int nose = line.size() / 2;
        double growth = line.get(nose + 2).distance(line.get(nose - 2))
                / line.get(nose + 1).distance(line.get(nose - 1));
        return growth < Math.pow(root(line, nose + 2) / root(line, nose + 1), 1.5);
    }

    private static double root(List<Vec3> line, int index) {
        int nose = line.size() / 2;
        double aft = line.get(index).minus(line.get(nose)).dot(line.get(0).minus(line.get(nose)));
        return Math.copySign(Math.sqrt(Math.max(0, aft)), index - nose);
    }

    /** Returns the point at a fractional index, by the cubic through the four nearest. */
    private static Vec3 at(List<Vec3> line, double index) {
        int before = (int) Math.floor(index);
        if (index == before) {
            return line.get(before);
        }
        double[] roots = IntStream.range(before - 1, before + 3)
                .mapToDouble(k -> root(line, k))
                .toArray();
        if (!(roots[0] < roots[1] && roots[1] < roots[2] && roots[2] < roots[3])) {
            return line.get(before).towards(line.get(before + 1), index - before);
        }
        double[] weights = Lagrange.weights(roots, roots[1] + (index - before) * (roots[2] - roots[1]));
        return IntStream.range(0, weights.length)
                .mapToObj(k -> line.get(before - 1 + k).times(weights[k]))
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
