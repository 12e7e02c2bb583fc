package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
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
            return Scalars.tabulate(
                    points.size() - 2, i -> points.get(i).x() - points.get(0).x());
        }
    }

    /** A move aside that builds up smoothly between two distances from the trailing edge, and then stays. */
    record Shift(Vec3 vector, double from, double to) {
        double progress(double offset) {
            return offset <= from ? 0 : Scalars.smoothStep((offset - from) / (to - from));
        }
    }

    /** A guide at one end, with its departures from the straight line and its pull on each column. */
    private record Pull(int column, List<Vec3> points, List<Vec3> departures, List<Double> nearness, int power) {
        double weight(int at) {
            return Math.pow(nearness.get(at), power);
        }

        private double offset(int point) {
            return points.get(point).x() - points.get(0).x();
        }

        /** Interpolates values that belong to the points. */
        Vec3 at(List<Vec3> values, double offset) {
            int i = 0;
            while (i < points.size() - 2 && offset(i + 1) <= offset) {
                i++;
            }
            double fraction = (offset - offset(i)) / (offset(i + 1) - offset(i));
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
        Arrays.stream(guide.offsets()).forEach(offset -> addRow(offset, rounding));
        Vec3 root = edge.get(column);
        List<Vec3> departures = guide.points.stream()
                .map(point -> point.minus(straight(root, point.x() - root.x())))
                .toList();
        double[] along = new double[edge.size()];
        for (int i = 1; i < along.length; i++) {
            Vec3 step = edge.get(i).minus(edge.get(i - 1));
            along[i] = along[i - 1] + Math.hypot(step.y(), step.z());
        }
        double wanted = Math.max(
                guide.width,
                FADE * departures.stream().mapToDouble(Vec3::length).max().orElseThrow());
        double width = bothEnds ? Math.min(wanted, along[along.length - 1]) : wanted;
        List<Double> nearness = Arrays.stream(along)
                .mapToObj(at -> Math.max(0, 1 - Math.abs(at - along[column]) / width))
                .toList();
        // Between two close guides only straight blending is sure not to fold.
        pulls.add(new Pull(column, guide.points, departures, nearness, width < wanted ? 1 : 2));
    }

    private void addRow(double offset, double clearance) {
        if (offsets.subSet(offset - clearance, offset + clearance).isEmpty()) {
            offsets.add(offset);
        }
    }

    List<Vec3> edge() {
        return edge;
    }

    /** Returns the fraction of a shift that a column takes part in: none at a guide. */
    double freedom(int column) {
        return Math.max(
                0,
                1
                        - pulls.stream()
                                .mapToDouble(pull -> Math.pow(pull.nearness.get(column), 2))
                                .sum());
    }

    /** Adds a shift, with rows enough to draw it in about some number of steps. */
    void add(Shift shift, int steps) {
        shifts.add(shift);
        double step = (shift.to - shift.from) / steps;
        addRow(shift.from, 0.1 * step);
        addRow(shift.to, 0.1 * step);
        for (int i = 1; i < steps; i++) {
            addRow(shift.from + i * step, 0.9 * step);
        }
    }

    PointGrid grid() {
        List<Double> rows = List.copyOf(offsets);
        return new PointGrid(rows.size() + 1, edge.size(), (row, column) -> {
            if (row == 0) {
                return edge.get(column);
            }
            double offset = row < rows.size()
                    ? rows.get(row)
                    : far.x() - edge.get(column).x();
            double travel = row < rows.size() ? offset + catchUp(column, offset) : offset;
            Vec3 point = straight(edge.get(column), travel);
            for (Shift shift : shifts) {
                point = point.plus(freedom(column) * shift.progress(travel), shift.vector);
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

    /**
     * Returns the extra distance that brings a line from a forward-swept edge level with its guide. Left behind, it
     * would be drawn inwards too early and cut into a round tail.
     */
    private double catchUp(int column, double offset) {
        double extra = 0;
        for (Pull pull : pulls) {
            double lag = edge.get(pull.column).x() - edge.get(column).x();
            double halfway = 0.5 * pull.offset(pull.points.size() - 2);
            double progress = offset < halfway ? offset / halfway : 1;
            extra = Math.max(extra, lag * progress * Math.min(1, 2 * pull.nearness.get(column)));
        }
        return extra;
    }

    private Vec3 straight(Vec3 start, double offset) {
        double axial = Math.min(offset, lead);
        return far.along(start.plus(axial, Vec3.X), offset - axial);
    }
}
