package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Arrays;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.math.Scalars;

/**
 * The wake of one run. Its lines trail straight from the trailing edge, except that an edge at a root follows the host,
 * and draws its neighbours with it. So the wake itself carries the lift over a body.
 */
final class WakeSheet {
    /** The width over which a seam's pull fades, in terms of its largest departure; above 2, no panel can fold. */
    private static final double FADE = 3;

    /**
     * A line that an edge of the wake must follow, from the trailing edge to the far field.
     *
     * @param width the least distance along the trailing edge over which its pull fades
     */
    record Guide(List<Vec3> points, double width) {
        /** Returns the distances in x from the first point, leaving out the last. */
        double[] offsets() {
            return Scalars.tabulate(points.size() - 2, i -> points.get(i).x() - points.get(0).x());
        }
    }

    /** A move aside that builds up smoothly between two distances from the trailing edge, and then stays. */
    record Shift(Vec3 vector, double from, double to) {
        double progress(double offset) {
            return offset <= from ? 0 : Scalars.smoothStep((offset - from) / (to - from));
        }
    }

    /** A guide at one end, with its departures from the straight line and its pull on each column. */
    private record Pull(int column, double[] offsets, List<Vec3> points, List<Vec3> departures, double[] nearness, int power) {
        double weight(int at) {
            return Math.pow(nearness[at], power);
        }

        Vec3 at(List<Vec3> values, double offset) {
            int i = Scalars.interval(offsets, offset);
            double fraction = (offset - offsets[i]) / (offsets[i + 1] - offsets[i]);
            return fraction >= 1 ? values.get(i + 1) : values.get(i).towards(values.get(i + 1), fraction);
        }
    }

    private final List<Vec3> edge;
    private final FarField far;
    private final double lead;
    private final List<Pull> pulls = new ArrayList<>();
    private final TreeSet<Double> offsets = new TreeSet<>(List.of(0.0));
    private final List<Shift> shifts = new ArrayList<>();
    private final double rounding;

    /**
     * Lays out the wake.
     *
     * @param lead the distance that it runs along x before it turns to the far field
     */
    WakeSheet(List<Vec3> edge, Optional<Guide> start, Optional<Guide> end, double lead, FarField far) {
        this.edge = edge;
        this.far = far;
        this.lead = lead;
        rounding = 1e-9 * Box.of(edge).size();
        offsets.add(lead);
        boolean both = start.isPresent() && end.isPresent();
        start.ifPresent(guide -> follow(guide, 0, both));
        end.ifPresent(guide -> follow(guide, edge.size() - 1, both));
    }

    private void follow(Guide guide, int column, boolean bothEnds) {
        Arrays.stream(guide.offsets()).forEach(offset -> addRow(offsets, offset, rounding));
        Vec3 root = edge.get(column);
        double[] knots = guide.points.stream().mapToDouble(point -> point.x() - root.x()).toArray();
        List<Vec3> departures = IntStream.range(0, knots.length)
                .mapToObj(i -> guide.points.get(i).minus(straight(root, knots[i])))
                .toList();
        double[] along = new double[edge.size()];
        for (int i = 1; i < along.length; i++) {
            Vec3 step = edge.get(i).minus(edge.get(i - 1));
            along[i] = along[i - 1] + Math.hypot(step.y(), step.z());
        }
        double wanted = Math.max(
                guide.width, FADE * departures.stream().mapToDouble(Vec3::length).max().orElseThrow());
        double width = bothEnds ? Math.min(wanted, along[along.length - 1]) : wanted;
        double[] nearness = Scalars.tabulate(along.length - 1, i -> Math.max(0, 1 - Math.abs(along[i] - along[column]) / width));
        // Between two close guides only straight blending is sure not to fold.
        pulls.add(new Pull(column, knots, guide.points, departures, nearness, width < wanted ? 1 : 2));
    }

    private static void addRow(TreeSet<Double> rows, double offset, double clearance) {
        if (rows.subSet(offset - clearance, offset + clearance).isEmpty()) {
            rows.add(offset);
        }
    }

    List<Vec3> edge() {
        return edge;
    }

    /** Returns the fraction of a shift that a column takes part in: none at a guide. */
    double freedom(int column) {
        return Math.max(0, 1 - pulls.stream().mapToDouble(pull -> Math.pow(pull.nearness[column], 2)).sum());
    }

    /** Adds a shift, with rows enough to draw it in about some number of steps. */
    void add(Shift shift, int steps) {
        shifts.add(shift);
        double step = (shift.to - shift.from) / steps;
        addRow(offsets, shift.from, 0.1 * step);
        addRow(offsets, shift.to, 0.1 * step);
        for (int i = 1; i < steps; i++) {
            addRow(offsets, shift.from + i * step, 0.9 * step);
        }
    }

    PointGrid grid() {
        List<Double> rows = List.copyOf(offsets);
        return new PointGrid(rows.size() + 1, edge.size(), (row, column) -> {
            if (row == 0) {
                return edge.get(column);
            }
            double offset = row < rows.size() ? rows.get(row) : far.x() - edge.get(column).x();
            Vec3 point = straight(edge.get(column), offset);
            for (Shift shift : shifts) {
                point = point.plus(freedom(column) * shift.progress(offset), shift.vector);
            }
            for (Pull pull : pulls) {
                if (pull.column == column) {
                    return pull.at(pull.points, offset);
                }
                point = point.plus(pull.weight(column), pull.at(pull.departures, offset));
            }
            return point;
        });
    }

    private Vec3 straight(Vec3 start, double offset) {
        double axial = Math.min(offset, lead);
        return far.along(start.plus(axial, Vec3.X), offset - axial);
    }
}
