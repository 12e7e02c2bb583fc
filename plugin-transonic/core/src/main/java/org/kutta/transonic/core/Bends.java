package org.kutta.transonic.core;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/** Finds where networks bend, which is where a grid that does not fit them needs small cells. */
public final class Bends {
    /** A turn of more than this, in radians, is an edge and not a curve. */
    private static final double SHARP = 0.7;

    /**
     * A bend of a line of a network.
     *
     * @param tangent the line's direction
     * @param inward towards the centre of curvature
     * @param radius of curvature; zero at an edge
     */
    public record Bend(Vec3 point, Vec3 tangent, Vec3 inward, double radius) {}

    private Bends() {}

    /** Returns the bends of a network's rows and columns at one of its points. */
    public static List<Bend> at(PointGrid grid, int row, int column) {
        List<Bend> bends = new ArrayList<>(2);
        Vec3 point = grid.point(row, column);
        if (row > 0 && row + 1 < grid.rows()) {
            add(bends, grid.point(row - 1, column), point, grid.point(row + 1, column));
        }
        if (column > 0 && column + 1 < grid.columns()) {
            add(bends, grid.point(row, column - 1), point, grid.point(row, column + 1));
        }
        return bends;
    }

    private static void add(List<Bend> bends, Vec3 before, Vec3 point, Vec3 after) {
        Vec3 in = point.minus(before);
        Vec3 out = after.minus(point);
        Vec3 turn = out.unit().minus(in.unit());
        double angle = turn.length();
        if (angle > 1e-6 && Math.min(in.length(), out.length()) > 1e-6 * before.distance(after)) {
            double radius = angle > SHARP ? 0 : 0.5 * (in.length() + out.length()) / angle;
            bends.add(new Bend(point, after.minus(before).unit(), turn.unit(), radius));
        }
    }
}
