package org.kutta.panel.inlet;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;

/**
 * A column of panels that runs forward, round a lip or leading edge, and back. If its ends meet in a trailing edge, it lifts.
 *
 * @param left the grid line at u = −1
 */
record Strip(Network wall, int column, Line left, Line right) {
    /** The ends of a line that are this near, over its length, meet. */
    private static final double CLOSED = 2e-3;

    /** A grid line, and the fraction of its length up to each point. */
    record Line(List<Vec3> points, List<Double> fractions, double length) {
        static Line of(List<Vec3> points) {
            double[] arcs = new double[points.size()];
            for (int k = 1; k < arcs.length; k++) {
                arcs[k] = arcs[k - 1] + points.get(k).distance(points.get(k - 1));
            }
            double length = arcs[arcs.length - 1];
            return new Line(
                    points,
                    IntStream.range(0, arcs.length)
                            .mapToObj(k -> length > 0 ? arcs[k] / length : k / (arcs.length - 1.0))
                            .toList(),
                    length);
        }

        Vec3 tail() {
            return points.get(points.size() - 1);
        }

        /** Returns the sum of the directions in which its two sides leave. */
        Vec3 leaving() {
            return points.get(0)
                    .minus(points.get(1))
                    .unit()
                    .plus(tail().minus(points.get(points.size() - 2)).unit());
        }

        boolean isClosed() {
            return points.get(0).distance(tail()) <= CLOSED * length;
        }
    }

    static List<Strip> of(Network wall) {
        if (!Walls.wraps(wall.grid())) {
            return List.of();
        }
        List<Line> lines = IntStream.range(0, wall.grid().columns())
                .mapToObj(column -> Line.of(Fitting.column(wall.grid(), column)))
                .toList();
        return IntStream.range(1, lines.size())
                .mapToObj(k -> new Strip(wall, k - 1, lines.get(k - 1), lines.get(k)))
                .toList();
    }

    Line line(int end) {
        return end == 0 ? left : right;
    }

    int rows() {
        return wall.grid().rows() - 1;
    }

    /** The meridians of a body meet too, but at its tail their strip has no width. */
    boolean lifts() {
        return left.isClosed()
                && right.isClosed()
                && left.leaving().plus(right.leaving()).length() > 1.4
                && width() > 1e-6 * (left.length() + right.length());
    }

    double width() {
        return left.tail().distance(right.tail());
    }

    Vec3 bisector() {
        return left.leaving().plus(right.leaving()).unit();
    }
}
