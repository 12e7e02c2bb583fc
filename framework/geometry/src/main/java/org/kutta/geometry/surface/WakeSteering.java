package org.kutta.geometry.surface;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.math.Scalars;

/** Finds the least shift of a wake, at right angles to itself, that takes it clear of the surfaces behind it. */
final class WakeSteering {
    /** The clearance, as a fraction of the shorter of the shedding chord and the obstacle's length. */
    private static final double CLEARANCE = 0.1;
    /** The largest shift per unit distance downstream. */
    private static final double STEEPEST = 0.5;

    private static final double STEPS = 6;
    private static final int MOST_STAGES = 4;

    /** The shifts that would leave the wake in or too near an obstacle, which lies between two distances downstream. */
    private record Barrier(String part, double lowest, double highest, double front, double back) {
        boolean bars(double shift) {
            return shift > lowest && shift < highest;
        }
    }

    private final WakeSheet sheet;
    private final PointGrid plain;
    private final double chord;
    private final Vec3 normal;
    private final Vec3 sideways;
    private final double[] leastSideways;
    private final double[] mostSideways;

    private WakeSteering(WakeSheet sheet, double chord) {
        this.sheet = sheet;
        this.chord = chord;
        plain = sheet.grid();
        List<Vec3> edge = sheet.edge();
        Vec3 across = Vec3.X.cross(edge.get(edge.size() - 1).minus(edge.get(0)));
        normal = across.length() < 1e-6 * chord ? Vec3.Z : across.unit();
        sideways = normal.cross(Vec3.X);
        leastSideways = new double[edge.size()];
        mostSideways = new double[edge.size()];
        for (int column = 0; column < edge.size(); column++) {
            int at = column;
            var range = IntStream.range(0, plain.rows())
                    .mapToDouble(row -> plain.point(row, at).dot(sideways))
                    .summaryStatistics();
            leastSideways[column] = range.getMin();
            mostSideways[column] = range.getMax();
        }
    }

    /**
     * Shifts a wake clear of obstacles: of all at once if a gentle shift does that, otherwise of one after another. What
     * it cannot clear it leaves for the final check to name.
     */
    static void steer(
            WakeSheet sheet, double chord, List<Patch> obstacles, Fineness fineness, Consumer<Diagnostic> notes) {
        double from = 0;
        for (int stage = 0; stage < MOST_STAGES && Double.isFinite(from); stage++) {
            from = new WakeSteering(sheet, chord).passNext(obstacles, from, fineness.count(STEPS), notes);
        }
    }

    /** Clears the first obstacle beyond a distance, and returns the distance up to which nothing more can be done. */
    private double passNext(List<Patch> obstacles, double from, int steps, Consumer<Diagnostic> notes) {
        Barrier first = barriers(obstacles, new WakeSheet.Shift(normal, from, from)).stream()
                .filter(barrier -> barrier.bars(0))
                .min(Comparator.comparingDouble(Barrier::front))
                .orElse(null);
        if (first == null) {
            return Double.POSITIVE_INFINITY;
        }
        double to = Math.max(first.front, from + 0.25 * chord);
        List<Barrier> all = barriers(obstacles, new WakeSheet.Shift(normal, from, to));
        List<Barrier> near =
                all.stream().filter(barrier -> barrier.front <= first.back).toList();
        double nearShift = leastShift(near);
        double allShift = leastShift(all);
        boolean atOnce = Math.abs(allShift) <= Math.min(STEEPEST * (to - from), 2 * Math.abs(nearShift));
        double shift = atOnce ? allShift : nearShift;
        if (shift != 0 && Math.abs(shift) <= STEEPEST * (to - from)) {
            sheet.add(new WakeSheet.Shift(normal.times(shift), from, to), steps);
            String way = Math.abs(normal.z()) < 0.5 ? "sideways" : shift * normal.z() > 0 ? "up" : "down";
            notes.accept(Diagnostic.note("Its wake is steered " + way + " by "
                    + new BigDecimal(Math.abs(shift), new MathContext(2)).toPlainString()
                    + " to pass clear of '" + first.part + "'."));
        }
        return atOnce
                ? Double.POSITIVE_INFINITY
                : near.stream().mapToDouble(Barrier::back).reduce(first.back, Math::max);
    }

    /** Returns the least shift that nothing bars. Of two equal ones it takes the downward one, as downwash would. */
    private double leastShift(List<Barrier> barriers) {
        return barriers.stream()
                .flatMap(barrier -> Stream.of(0.0, barrier.lowest, barrier.highest))
                .filter(trial -> barriers.stream().noneMatch(barrier -> barrier.bars(trial)))
                .min(Comparator.comparingDouble(trial -> Math.abs(trial) + 0.05 * trial * normal.z()))
                .orElse(0.0);
    }

    /** Returns the barriers to multiples of a unit shift. */
    private List<Barrier> barriers(List<Patch> obstacles, WakeSheet.Shift unit) {
        double front = Box.of(sheet.edge()).low().x();
        List<Barrier> barriers = new ArrayList<>();
        for (Patch obstacle : obstacles) {
            List<Vec3> points = obstacle.grid().points();
            Box box = Box.of(points);
            double clearance =
                    CLEARANCE * Math.min(chord, box.high().x() - box.low().x());
            List<Barrier> hits = new ArrayList<>();
            for (Vec3 point : points) {
                for (int column = 0; point.x() > front && column < plain.columns() - 1; column++) {
                    hit(obstacle.owner().part(), point, column, unit).ifPresent(hits::add);
                }
            }
            hits.stream()
                    .reduce((a, b) -> new Barrier(
                            a.part,
                            Math.min(a.lowest, b.lowest),
                            Math.max(a.highest, b.highest),
                            Math.min(a.front, b.front),
                            Math.max(a.back, b.back)))
                    .ifPresent(all -> barriers.add(new Barrier(
                            all.part, all.lowest - clearance, all.highest + clearance, all.front, all.back)));
        }
        return barriers;
    }

    /** Returns the shift that would bring the strip after a column on to a point, if the point lies over it. */
    private Optional<Barrier> hit(String part, Vec3 point, int column, WakeSheet.Shift unit) {
        double side = point.dot(sideways);
        if (side < Math.min(leastSideways[column], leastSideways[column + 1])
                || side > Math.max(mostSideways[column], mostSideways[column + 1])) {
            return Optional.empty();
        }
        Vec3 a = lineAt(column, point.x());
        Vec3 b = lineAt(column + 1, point.x());
        double fraction = (side - a.dot(sideways)) / b.minus(a).dot(sideways);
        double offset = point.x()
                - Scalars.lerp(
                        plain.point(0, column).x(), plain.point(0, column + 1).x(), fraction);
        double share = Scalars.lerp(sheet.freedom(column), sheet.freedom(column + 1), fraction) * unit.progress(offset);
        if (!(fraction >= -1e-9 && fraction <= 1 + 1e-9 && share > 1e-3)) {
            return Optional.empty();
        }
        double shift = point.minus(a.towards(b, fraction)).dot(normal) / share;
        return Optional.of(new Barrier(part, shift, shift, offset, offset));
    }

    private Vec3 lineAt(int column, double x) {
        int row = 1;
        while (row < plain.rows() - 1 && plain.point(row, column).x() < x) {
            row++;
        }
        Vec3 before = plain.point(row - 1, column);
        Vec3 after = plain.point(row, column);
        return before.towards(after, Math.max(0, (x - before.x()) / (after.x() - before.x())));
    }
}
