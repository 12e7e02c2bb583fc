package org.kutta.panel.vortex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/**
 * Panels one side of a wing and its near wake. The rows run from the root to the shedding edge, which is the last column: the
 * leading edge from where it separates, and then the tip. So a delta wing's grid is conical and a rectangle's is streamwise.
 */
final class WingGrid {
    /** Left to itself, the flow separates from where the leading edge is first swept this much. */
    private static final double SEPARATING_SWEEP = Math.toRadians(45);

    /** With less sweep than this, a single steady vortex is in doubt (NASA CR-3279). */
    static final double SLENDER_SWEEP = Math.toRadians(59.5);

    /**
     * How far the columns crowd towards the shedding edge: from 0 for not at all, to 1. The doublet's curvature is singular there,
     * so the error in lift is nearly proportional to the last column's width. Beyond this value the sheets settle less readily.
     */
    private static final double CROWDING = 0.8;

    /** They crowd further only for a core that lies within this many semispans of the wing. */
    private static final double LOW_CORE = 1.0 / 30;

    private static final double KINK = Math.toRadians(5);

    /** The near wake's length behind the aftmost trailing edge, in root chords. */
    private static final double NEAR_WAKE = 0.15;

    final PointGrid grid;

    /** The least sweep of the shedding edge. */
    final double leastSweep;

    private final Planform planform;
    private final Optional<Hull> hull;
    private final Counts counts;

    /** The spans at which the leading edge leaves the body, and at which it separates. */
    private final double exposed;

    private final double start;

    private final Spacing given;
    private final double crowding;

    /** The incidence is that of the chords to the stream, by which the columns are sized to resolve the vortex. */
    WingGrid(Planform planform, Configuration configuration, Counts counts, double incidence) {
        Keys.Separation separation = configuration.separation();
        this.planform = planform;
        hull = configuration.hull();
        given = configuration.spacing();
        this.counts = counts;
        exposed = rootSpan(span -> planform.point(0, span));
        if (exposed > 0.95) {
            throw fault("The wing hardly leaves the body.", "Give it more span.");
        }
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(exposed),
                        Arrays.stream(planform.breaks()).filter(span -> span > exposed + 1e-6))
                .toArray();
        int first = separation == Keys.Separation.TIP ? breaks.length - 1 : 0;
        while (separation != Keys.Separation.LEADING_EDGE
                && first < breaks.length - 1
                && planform.sweep(breaks[first], breaks[first + 1]) < SEPARATING_SWEEP) {
            first++;
        }
        boolean pointed = planform.tail(1) - planform.nose(1) <= 1e-9 * (planform.tail(0) - planform.nose(0));
        if (first == breaks.length - 1 && pointed && counts.separated()) {
            throw fault(
                    "No edge can shed a vortex: the tip is pointed, and the leading edge "
                            + (separation == Keys.Separation.TIP ? "is attached." : "is swept less than 45 degrees."),
                    "Use a slender wing, set options.separation to none, or use panel.higher-order.");
        }
        first = pointed && first == breaks.length - 1 ? 0 : first;
        start = breaks[first];
        leastSweep = IntStream.range(first, breaks.length - 1)
                .mapToDouble(k -> planform.sweep(breaks[k], breaks[k + 1]))
                .min()
                .orElse(Math.PI / 2);
        if (!(leastSweep > 0.1)) {
            throw fault(
                    "The leading edge that sheds the vortex must be swept back all the way to the tip.",
                    "Set options.separation to tip, or use panel.higher-order.");
        }
        Vec3 apex = planform.point(0, start);
        double x = apex.x() + (planform.tail(1) - apex.x()) / 3;
        Vec3 edge = planform.at(x, Planform.bisect(span -> planform.nose(span) - x, start, 1));
        double height =
                Cuts.coreHeight(Cuts.equivalentSemispan(apex, edge, incidence), incidence * (edge.x() - apex.x()));
        crowding = 1 - (1 - CROWDING) * Math.min(1, height / (LOW_CORE * edge.y()));
        grid = withWake(wing(stations(Arrays.copyOfRange(breaks, first, breaks.length))));
    }

    /** Tells whether the sheet starts where an attached leading edge ends. */
    boolean startsAtCorner() {
        return start > exposed;
    }

    private InputException fault(String message, String remedy) {
        return new InputException(
                Diagnostic.error(message, remedy).on(planform.surface().part()));
    }

    /** Returns the span at which a line across the wing leaves the body. */
    private double rootSpan(DoubleFunction<Vec3> line) {
        return hull.map(body -> Planform.bisect(span -> line.apply(span).y() - body.halfWidth(line.apply(span)), 0, 1))
                .orElse(0.0);
    }

    /** Returns the rows' fractions of the way aft. They crowd towards the trailing edge and any attached leading edge, and meet kinks. */
    private double[] stations(double[] breaks) {
        if (!given.rows().isEmpty()) {
            return given.rows().stream().mapToDouble(Double::doubleValue).toArray();
        }
        int rows = counts.wingRows();
        double[] stations = new double[rows + 1];
        for (int i = 0; i <= rows; i++) {
            double t = (double) i / rows;
            stations[i] = start > exposed ? 0.25 * t + 0.375 * (1 - Math.cos(Math.PI * t)) : t + 0.5 * t * (1 - t);
        }
        for (int k = 1; k < breaks.length; k++) {
            double next = k + 1 < breaks.length ? planform.sweep(breaks[k], breaks[k + 1]) : Math.PI / 2;
            double kink = (planform.nose(breaks[k]) - planform.nose(start)) / (planform.tail(1) - planform.nose(start));
            int nearest = IntStream.rangeClosed(0, rows)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(stations[i] - kink)))
                    .orElseThrow();
            if (Math.abs(next - planform.sweep(breaks[k - 1], breaks[k])) > KINK && nearest > 0 && nearest < rows) {
                stations[nearest] = kink;
            }
        }
        return stations;
    }

    /** Returns a column's fraction of the way from root to edge. Attached flow's edge is the more singular. */
    double spanFraction(int column) {
        if (!given.columns().isEmpty()) {
            return given.columns().get(column);
        }
        double t = (double) column / counts.wingColumns();
        return counts.separated() ? t + crowding * t * (1 - t) : Math.sin(0.5 * Math.PI * t);
    }

    /** Blends the four edges in the plane of x and span, by Coons's rule. */
    private PointGrid wing(double[] stations) {
        double last = rootSpan(span -> planform.point(1, span));
        return new PointGrid(stations.length, counts.wingColumns() + 1, (i, j) -> {
            double t = stations[i];
            double across = spanFraction(j);
            double rootX = planform.nose(exposed) + t * (planform.tail(last) - planform.nose(exposed));
            double edgeX = planform.nose(start) + t * (planform.tail(1) - planform.nose(start));
            double root = i == 0 ? exposed : rootSpan(span -> planform.at(rootX, span));
            double edge = i == 0 ? start : Planform.bisect(span -> planform.nose(span) - edgeX, start, 1);
            double bowAhead = planform.nose(exposed + across * (start - exposed))
                    - (1 - across) * planform.nose(exposed)
                    - across * planform.nose(start);
            double bowBehind = planform.tail(last + across * (1 - last))
                    - (1 - across) * planform.tail(last)
                    - across * planform.tail(1);
            return planform.at(
                    rootX + across * (edgeX - rootX) + (1 - t) * bowAhead + t * bowBehind,
                    root + across * (edge - root));
        });
    }

    /** The near wake leaves the trailing edge along the wing's own columns, which spread with a shedding leading edge. */
    private PointGrid withWake(PointGrid wing) {
        int last = counts.wingRows();
        double chord = planform.tail(exposed) - planform.nose(exposed);
        double end = IntStream.range(0, wing.columns())
                        .mapToDouble(j -> wing.point(last, j).x())
                        .max()
                        .orElseThrow()
                + NEAR_WAKE * chord;
        Vec3 edge = wing.point(last, wing.columns() - 1).minus(wing.point(last - 1, wing.columns() - 1));
        double spread = counts.separated() ? edge.y() / edge.x() : 0;
        Vec3 root = wing.point(last, 0).minus(wing.point(last - 1, 0));
        return new PointGrid(counts.rows() + 1, wing.columns(), (i, j) -> {
            if (i <= last) {
                return wing.point(i, j);
            }
            double t = (double) (i - last) / counts.wakeRows();
            double across = spanFraction(j);
            Vec3 from = wing.point(last, j);
            double aft = t * (0.6 + 0.4 * t) * (end - from.x());
            Vec3 point = from.plus(
                    aft,
                    new Vec3(1, across * spread, (1 - across) * root.z() / root.x() + across * edge.z() / edge.x()));
            double swell = hull.map(
                            body -> body.halfWidth(point) - wing.point(last, 0).y())
                    .orElse(0.0);
            return point.plus((1 - across) * Math.max(0, swell), Vec3.Y);
        });
    }
}
