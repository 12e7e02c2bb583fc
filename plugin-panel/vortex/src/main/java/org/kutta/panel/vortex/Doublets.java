package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.model.Lagrange;

/**
 * The continuous biquadratic doublet of one side, in terms of the unknowns.
 *
 * <p>The unknowns lie half way along each row: at the root, in the middle of each of the wing's columns, at its edge, and at
 * the outer edge of each of the free sheet's columns. Each of the wing's columns has one more at the trailing edge. The nodes
 * between them take the polynomial through their neighbours, first along the stream and then across it. Where the doublet is
 * carried downstream the polynomial leans upstream, since a centred one would admit a sawtooth.
 */
final class Doublets {
    /** By half row and half column. */
    private final Form[][] nodes;

    private final Counts counts;

    /** Known values along a line. */
    private static final class Knots {
        private final List<Double> places = new ArrayList<>();
        private final List<Form> values = new ArrayList<>();

        void add(double place, Form value) {
            places.add(place);
            values.add(value);
        }

        /** Interpolates with some knots before the place and some after it, or else with the nearest as many. */
        Form at(double place, int before, int after) {
            int next = (int) places.stream().filter(knot -> knot < place).count();
            int count = Math.min(places.size(), next == places.size() ? 2 : before + after);
            int first = Math.max(0, Math.min(places.size() - count, next - before));
            return Lagrange.at(places.subList(first, first + count), values.subList(first, first + count), place);
        }
    }

    /** The root's unknowns, which both sides share, are the first; the others come from a counter. */
    Doublets(WingGrid wing, Counts counts, Cuts cuts, IntSupplier unknowns) {
        this.counts = counts;
        int edge = 2 * counts.wingColumns();
        nodes = new Form[2 * counts.rows() + 1][2 * counts.columns() + 1];
        Arrays.stream(nodes).forEach(row -> Arrays.fill(row, Form.ZERO));
        AtomicInteger root = new AtomicInteger();
        carried(0, arcs(wing.grid, 0), root::getAndIncrement);
        for (int line = 1; line < edge; line += 2) {
            bound(line, arcs(wing.grid, line), unknowns);
        }
        for (int line = edge; counts.separated() && line <= edge + 2 * counts.sheetColumns(); line += 2) {
            carried(line, arcs(wing.grid, edge), unknowns);
        }
        for (Form[] row : nodes) {
            acrossWing(row, wing);
            if (counts.separated()) {
                acrossSheet(row, cuts);
            }
        }
    }

    /** Returns the distance to each half row along a half column of the wing. */
    private static double[] arcs(PointGrid grid, int line) {
        double[] arcs = new double[2 * grid.rows() - 1];
        for (int row = 1; row < grid.rows(); row++) {
            Vec3 step = grid.point(row, line / 2)
                    .minus(grid.point(row - 1, line / 2))
                    .towards(grid.point(row, (line + 1) / 2).minus(grid.point(row - 1, (line + 1) / 2)), 0.5);
            arcs[2 * row - 1] = arcs[2 * row - 2] + 0.5 * step.length();
            arcs[2 * row] = arcs[2 * row - 2] + step.length();
        }
        return arcs;
    }

    private void carried(int line, double[] arcs, IntSupplier unknowns) {
        fill(line, arcs, 0, nodes.length - 1, 1, unknowns);
    }

    private void bound(int line, double[] arcs, IntSupplier unknowns) {
        int trailingEdge = 2 * counts.wingRows();
        nodes[trailingEdge][line] = Form.of(unknowns.getAsInt());
        fill(line, arcs, 0, trailingEdge, 2, unknowns);
        fill(line, arcs, trailingEdge, nodes.length - 1, 1, unknowns);
    }

    /** Gives a stretch of a line its unknowns, and fills the nodes between. One that is centred has a value at its far end. */
    private void fill(int line, double[] arcs, int from, int to, int downstream, IntSupplier unknowns) {
        Knots knots = new Knots();
        knots.add(arcs[from], nodes[from][line]);
        for (int row = from + 1; row < to; row += 2) {
            nodes[row][line] = Form.of(unknowns.getAsInt());
            knots.add(arcs[row], nodes[row][line]);
        }
        boolean centred = downstream == 2;
        if (centred) {
            knots.add(arcs[to], nodes[to][line]);
        }
        for (int row = from + 2; row <= (centred ? to - 2 : to); row += 2) {
            nodes[row][line] = knots.at(arcs[row], 2, downstream);
        }
    }

    private void acrossWing(Form[] row, WingGrid wing) {
        Knots knots = new Knots();
        knots.add(0, row[0]);
        for (int column = 0; column < counts.wingColumns(); column++) {
            knots.add(0.5 * (wing.spanFraction(column) + wing.spanFraction(column + 1)), row[2 * column + 1]);
        }
        knots.add(1, row[2 * counts.wingColumns()]);
        for (int column = 1; column < counts.wingColumns(); column++) {
            row[2 * column] = knots.at(wing.spanFraction(column), 2, 2);
        }
    }

    /** The fed sheet carries the free sheet's last value to the core. */
    private void acrossSheet(Form[] row, Cuts cuts) {
        int edge = 2 * counts.wingColumns();
        Knots knots = new Knots();
        for (int node = 0; node <= counts.sheetColumns(); node++) {
            knots.add(cuts.arc(node), row[edge + 2 * node]);
        }
        for (int node = 0; node < counts.sheetColumns(); node++) {
            row[edge + 2 * node + 1] = knots.at(0.5 * (cuts.arc(node) + cuts.arc(node + 1)), 2, 2);
        }
        Arrays.fill(row, row.length - 2, row.length, row[row.length - 3]);
    }

    /** Returns a panel's nine nodes. The far wake is the row after the last, and the strip inside a body is column −1. */
    List<Form> of(int row, int column) {
        return IntStream.range(0, 9)
                .mapToObj(node ->
                        nodes[Math.min(nodes.length - 1, 2 * row + node % 3)][Math.max(0, 2 * column + node / 3)])
                .toList();
    }
}
