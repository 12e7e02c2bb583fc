package org.kutta.geometry.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;

/**
 * A line along a body from nose to tail, with a node in every row. Where a root stands on it, it opens into a slit with
 * a low and a high side, by angle. Behind the root it carries the wake.
 */
final class Seam {
    /** A point of the body with its angle. */
    record Node(double angle, Vec3 point) {}

    private final BodyShape body;
    private final BodyRows rows;
    private final @Nullable Root root;
    private final int front;
    private final int back;
    private final Node[] low;
    private final Node[] high;
    private double rank;

    /** Makes a plain seam at one angle. */
    Seam(BodyShape body, BodyRows rows, double angle) {
        this(body, rows, null, 0, 0);
        rank = angle;
        IntStream.rangeClosed(0, rows.last()).forEach(row -> place(row, angle));
    }

    private Seam(BodyShape body, BodyRows rows, @Nullable Root root, int front, int back) {
        this.body = body;
        this.rows = rows;
        this.root = root;
        this.front = front;
        this.back = back;
        low = new Node[rows.last() + 1];
        high = new Node[low.length];
    }

    /** Returns the wrap parameters that put a root's points in the body's rows. */
    static double[] wraps(BodyRows rows, Footprint print, int cells) {
        int front = rows.at(print.front());
        int count = rows.cellsAlong(print);
        double length = rows.x(front + count) - rows.x(front);
        return Scalars.tabulate(
                cells, i -> Scalars.inverseCosine((rows.x(front + rowOf(i, cells, count)) - rows.x(front)) / length));
    }

    /** Spreads a root's points over the rows along it, of which there may be more. */
    private static int rowOf(int point, int cells, int rows) {
        return (int) Math.round((double) point * rows / cells);
    }

    /** Makes the seam through a root. Ahead and behind, it keeps the angles of the root's ends until it is laid. */
    static Seam through(BodyShape body, BodyRows rows, Footprint print, Rib rib) {
        Seam seam = new Seam(body, rows, print.root(), rows.at(print.front()), rows.at(print.back()));
        double angle = body.angle(rib.point(0));
        seam.rank = angle < -Math.PI / 2 - 1e-6 ? angle + 2 * Math.PI : angle;
        Node[] upper = seam.slitSide(rib.side(1));
        Node[] lower = seam.slitSide(rib.side(-1));
        boolean upperIsHigh = upper[upper.length / 2].angle > lower[lower.length / 2].angle;
        System.arraycopy(upperIsHigh ? upper : lower, 0, seam.high, seam.front, upper.length);
        System.arraycopy(upperIsHigh ? lower : upper, 0, seam.low, seam.front, upper.length);
        seam.high[seam.back] = seam.low[seam.back];
        for (int row = 0; row <= rows.last(); row++) {
            if (row < seam.front || row > seam.back) {
                seam.place(row, seam.low(row < seam.front ? seam.front : seam.back).angle);
            }
        }
        return seam;
    }

    /** Rows that the rib has no point for get one on its straight edge, which leaves no gap. */
    private Node[] slitSide(List<Vec3> points) {
        int cells = points.size() - 1;
        Node[] nodes = new Node[back - front + 1];
        for (int i = 0; i < cells; i++) {
            int first = front + rowOf(i, cells, back - front);
            int last = front + rowOf(i + 1, cells, back - front);
            for (int row = first; row <= last; row++) {
                double fraction = (rows.x(row) - rows.x(first)) / (rows.x(last) - rows.x(first));
                Vec3 point = row == last ? points.get(i + 1) : points.get(i).towards(points.get(i + 1), fraction);
                nodes[row - front] = new Node(near(body.angle(point), rank), point);
            }
        }
        return nodes;
    }

    /** Adds the whole turns that bring an angle nearest to another. */
    static double near(double angle, double other) {
        return angle + 2 * Math.PI * Math.rint((other - angle) / (2 * Math.PI));
    }

    void place(int row, double angle) {
        low[row] = new Node(angle, body.point(rows.x(row), angle));
        high[row] = low[row];
    }

    Optional<Root> root() {
        return Optional.ofNullable(root);
    }

    /** Returns the row of the root's nose. */
    int front() {
        return front;
    }

    /** Returns the row of the root's trailing edge. */
    int back() {
        return back;
    }

    Node low(int row) {
        return low[row];
    }

    Node high(int row) {
        return high[row];
    }

    /** Returns the angle by which it is ordered among the body's seams. */
    double rank() {
        return rank;
    }

    void rank(double angle) {
        rank = angle;
    }

    /** Returns the points from the trailing edge to the tail. */
    List<Vec3> wakeLine() {
        return Arrays.stream(low, back, low.length).map(Node::point).toList();
    }
}
