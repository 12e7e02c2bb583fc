package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Loft;

/**
 * Lays a body's seams side by side without crossings. A wake keeps its angle round the body unless a root further aft
 * is in its way. Ahead of its root, a seam keeps its share of the room between its neighbours.
 */
final class SeamLayout {
    private static final double TURN = 2 * Math.PI;
    /** The room that a wake leaves to a root or to another wake, where there is that much. */
    private static final double ROOM = Math.toRadians(22);

    private static final double LEAST_ROOM = Math.toRadians(4);
    /** A wake may pass on either side of a root within this angle of it. */
    private static final double REACH = Math.toRadians(75);
    /** The least distance along the body that a wake takes to move a unit distance round it. */
    private static final double GENTLEST = 2;
    /** Heights within this fraction of the chord are level. */
    private static final double TIE = 0.03;

    private static final int SAMPLES = 8;

    private final Hull hull;
    private final BodyRows rows;
    private final List<Seam> seams;
    private final Set<Seam> pinned = new HashSet<>();

    /**
     * Orders and lays the seams.
     *
     * @param halved whether seams must run along the top and the bottom
     */
    SeamLayout(
            Hull hull,
            BodyRows rows,
            List<Seam> roots,
            boolean halved,
            Vec3 wakeDirection,
            Consumer<Diagnostic> notes) {
        this.hull = hull;
        this.rows = rows;
        seams = new ArrayList<>(roots);
        if (halved || roots.isEmpty()) {
            pin(-TURN / 4);
            pin(TURN / 4);
        }
        List<Seam> free = seams.stream().filter(seam -> !pinned.contains(seam)).toList();
        List<Seam> aftFirst = free.stream()
                .sorted(Comparator.comparingInt(seam -> -seam.back()))
                .toList();
        for (int i = 0; i < aftFirst.size(); i++) {
            chooseSides(aftFirst.get(i), aftFirst.subList(0, i), wakeDirection);
        }
        seams.sort(Comparator.comparingDouble(Seam::rank));
        Set<Seam> laid = new HashSet<>(pinned);
        for (Seam seam : aftFirst) {
            layWake(seam, laid, notes);
            laid.add(seam);
        }
        laid.retainAll(pinned);
        for (Seam seam :
                free.stream().sorted(Comparator.comparingInt(Seam::front)).toList()) {
            layAhead(seam, laid);
            laid.add(seam);
        }
    }

    /** Returns the seams in order of rising angle. */
    List<Seam> seams() {
        return seams;
    }

    private void pin(double angle) {
        Optional<Seam> fin = seams.stream()
                .filter(seam -> Math.abs(seam.rank() - angle) < 1e-6)
                .findFirst();
        Seam seam = fin.orElseGet(() -> new Seam(hull.shape(), rows, angle));
        if (fin.isEmpty()) {
            seams.add(seam);
        }
        pinned.add(seam);
    }

    /** Ranks a seam so that its wake passes each root behind it on the side where the straight wake mostly lies. */
    private void chooseSides(Seam seam, List<Seam> behind, Vec3 wakeDirection) {
        Root root = seam.root().orElseThrow();
        Seam.Node edge = seam.low(seam.back());
        Vec3 up = root.guest().loft().frame(root.span(1)).normal().unit();
        Vec3 rising = hull.shape().point(edge.point().x(), edge.angle() + 0.01).minus(edge.point());
        for (Seam other : behind) {
            boolean parted = pinned.stream().anyMatch(p -> (p.rank() - seam.rank()) * (p.rank() - other.rank()) < 0);
            if (other.front() > seam.back() && Math.abs(other.rank() - edge.angle()) < REACH && !parted) {
                double side = Math.signum(heightOver(root, other.root().orElseThrow(), wakeDirection) * rising.dot(up));
                if (side * (other.rank() - seam.rank()) <= 1e-6) {
                    seam.rank(other.rank() - side * 1e-5 * (other.front() - seam.back()));
                }
            }
        }
    }

    /**
     * Returns how far the middle of a surface lies to the upper side of a straight wake, counting only what is within
     * the wake's span. A tie leaves the wake underneath.
     */
    private static double heightOver(Root shedding, Root other, Vec3 wakeDirection) {
        Loft loft = shedding.guest().loft();
        double root = shedding.span(1);
        double tip = shedding.direction() > 0 ? 1 : 0;
        double otherRoot = other.span(1);
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (int i = 0; i <= SAMPLES; i++) {
            Vec3 point = other.guest()
                    .loft()
                    .meanPoint(0.5, Scalars.lerp(otherRoot, other.direction() > 0 ? 1 : 0, (double) i / SAMPLES));
            DoubleFunction<Vec3> offset = span -> {
                Vec3 edge = loft.meanPoint(1, span);
                return point.minus(edge.plus((point.x() - edge.x()) / wakeDirection.x(), wakeDirection));
            };
            double nearest = Scalars.least(span -> offset.apply(span).length(), root, tip);
            if (i == 0 || Math.abs(nearest - tip) > 1e-4) {
                Vec3 up = loft.frame(Scalars.clamp(nearest, 1e-6, 1 - 1e-6))
                        .normal()
                        .unit();
                heights.accept(offset.apply(nearest).dot(up) + TIE * loft.chord(root) * (up.z() < -1e-6 ? -1 : 1));
            }
        }
        return 0.5 * (heights.getMin() + heights.getMax());
    }

    private void layWake(Seam seam, Set<Seam> laid, Consumer<Diagnostic> notes) {
        double start = seam.low(seam.back()).angle();
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        int firstBlocked = rows.last();
        for (Seam other : seams) {
            int from = Math.max(other.front(), seam.back() + 1);
            for (int row = from;
                    row <= rows.last() && laid.contains(other) && other.root().isPresent();
                    row++) {
                double below = bound(seam, row, -1, other::equals);
                double above = bound(seam, row, 1, other::equals);
                lowest = Math.max(lowest, below);
                highest = Math.min(highest, above);
                if (start < below + ROOM || start > above - ROOM) {
                    firstBlocked = Math.min(firstBlocked, from);
                }
            }
        }
        double target = within(start, lowest, highest, ROOM, 0.5);
        double from = rows.x(seam.back());
        double distance =
                Math.max(rows.x(firstBlocked) - from, GENTLEST * hull.shape().radius(from) * Math.abs(target - start));
        for (int row = seam.back() + 1; row <= rows.last(); row++) {
            int at = row;
            Predicate<Seam> present = other -> pinned.contains(other) || (laid.contains(other) && other.front() <= at);
            double angle = Scalars.lerp(start, target, Scalars.smoothStep((rows.x(row) - from) / distance));
            seam.place(
                    row, within(angle, bound(seam, row, -1, present), bound(seam, row, 1, present), LEAST_ROOM, 0.25));
        }
        if (Math.abs(target - start) > LEAST_ROOM) {
            notes.accept(Diagnostic.note("Its wake is led " + Math.round(Math.toDegrees(Math.abs(target - start)))
                            + " degrees round '" + hull.part() + "' to pass the roots behind it.")
                    .on(seam.root().orElseThrow().guest().part()));
        }
    }

    /** Keeps an angle some room from two bounds, but no more than a share of what lies between them. */
    private static double within(double angle, double lower, double upper, double room, double share) {
        double margin = Math.min(room, share * (upper - lower));
        return Scalars.clamp(angle, lower + margin, upper - margin);
    }

    private void layAhead(Seam seam, Set<Seam> laid) {
        if (laid.isEmpty()) {
            return;
        }
        int nose = seam.front();
        double below = bound(seam, nose, -1, laid::contains);
        double share = (seam.low(nose).angle() - below) / (bound(seam, nose, 1, laid::contains) - below);
        for (int row = 0; row < nose; row++) {
            seam.place(
                    row,
                    Scalars.lerp(bound(seam, row, -1, laid::contains), bound(seam, row, 1, laid::contains), share));
        }
    }

    /** Returns the angle of the next seam that counts, towards rising (1) or falling (−1) angle; infinite if none. */
    private double bound(Seam seam, int row, int direction, Predicate<Seam> counts) {
        int index = seams.indexOf(seam);
        for (int step = 1; step < seams.size(); step++) {
            int next = index + direction * step;
            Seam other = seams.get(Math.floorMod(next, seams.size()));
            if (counts.test(other)) {
                return (direction > 0 ? other.low(row) : other.high(row)).angle()
                        + TURN * Math.floorDiv(next, seams.size());
            }
        }
        return direction * Double.POSITIVE_INFINITY;
    }
}
