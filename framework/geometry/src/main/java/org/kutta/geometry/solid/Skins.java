package org.kutta.geometry.solid;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.RingLoft;

/** The grids of points that close each kind of shape. Their normals face outwards. */
final class Skins {
    /** Panels at medium: along one side of a section, round a body or a cowl, and along a body. */
    private static final int CHORDWISE = 72;

    private static final int AROUND = 72;
    private static final int LENGTHWISE = 128;

    /** The width of a wing's panels, in its chords. */
    private static final double SPANWISE = 0.1;

    private static final int MOST_PER_SEGMENT = 200;

    /** A plume's length, in that of its body, and the ratio by which its panels grow. */
    private static final double PLUME = 1000;

    private static final double GROWTH = 1.5;

    private final double refinement;
    private final int chordwise;
    private final int around;

    Skins(double refinement) {
        this.refinement = refinement;
        chordwise = (int) Math.ceil(CHORDWISE * refinement);
        around = 4 * (int) Math.ceil(AROUND * refinement / 4);
    }

    /** Returns a loft's skin, or its mean surface if it is thin. */
    PointGrid loft(Loft loft, LoftEnds ends) {
        int last = loft.thin() ? chordwise : 2 * chordwise;
        IntToDoubleFunction wrap = row -> loft.thin() ? (double) row / chordwise : 1 - (double) row / chordwise;
        DoubleUnaryOperator startOf = ends.of(loft, 0);
        DoubleUnaryOperator endOf = ends.of(loft, 1);
        double[] starts = Scalars.tabulate(last, row -> startOf.applyAsDouble(wrap.applyAsDouble(row)));
        double[] stops = Scalars.tabulate(last, row -> endOf.applyAsDouble(wrap.applyAsDouble(row)));
        double[] inner = innerSpans(
                loft,
                Arrays.stream(starts).max().orElse(0),
                Arrays.stream(stops).min().orElse(1));
        PointGrid grid = new PointGrid(last + 1, inner.length + 2, (row, column) -> {
            double stop = loft.closed() ? 0 : stops[row];
            return loft.point(
                    wrap.applyAsDouble(row),
                    column == 0 ? starts[row] : column > inner.length ? stop : inner[column - 1]);
        });
        return loft.thin() ? grid.flipped() : grid;
    }

    private double[] innerSpans(Loft loft, double from, double to) {
        double[] breaks = loft.breaks();
        DoubleStream.Builder spans = DoubleStream.builder();
        for (int n = 1; n < breaks.length; n++) {
            double length = (breaks[n] - breaks[n - 1]) * loft.length();
            double even = length * refinement / (SPANWISE * loft.chord(0.5 * (breaks[n - 1] + breaks[n])));
            int steps = loft instanceof RingLoft ? around : (int) Math.ceil(Math.min(even, MOST_PER_SEGMENT));
            for (int step = 1; step <= steps; step++) {
                spans.add(Scalars.lerp(breaks[n - 1], breaks[n], (double) step / steps));
            }
        }
        return spans.build()
                .filter(span -> span > from + 1e-9 && span < to - 1e-9)
                .toArray();
    }

    /** Returns the flat end of a thick loft's skin, at its first (0) or last (1) column. */
    static PointGrid tip(PointGrid skin, int end) {
        int nose = skin.rows() / 2;
        int column = end * (skin.columns() - 1);
        return new PointGrid(nose + 1, 2, (row, side) -> skin.point(side == end ? nose + row : nose - row, column))
                .flipped();
    }

    /** Returns a body's skin, with its rows from nose to tail. */
    PointGrid body(BodyShape shape) {
        int count = (int) Math.ceil(LENGTHWISE * refinement);
        double[] creases = shape.creases();
        double[] stations = DoubleStream.concat(
                        Arrays.stream(Scalars.tabulate(
                                        count,
                                        n -> n == count
                                                ? shape.back()
                                                : shape.front() + shape.length() * Scalars.cosine((double) n / count)))
                                .filter(x -> Arrays.stream(creases)
                                        .noneMatch(at -> Math.abs(x - at) < 1e-6 * shape.length())),
                        Arrays.stream(creases))
                .sorted()
                .toArray();
        return new PointGrid(stations.length, around + 1, (row, column) -> {
            int step = column % around;
            Vec3 point = shape.point(stations[row], 2 * Math.PI * step / around);
            // The crown and the keel lie exactly in the body's plane of symmetry.
            return step % (around / 2) == around / 4
                    ? new Vec3(point.x(), shape.origin().y(), point.z())
                    : point;
        });
    }

    /** Returns a flat end for the first or the last row of a tube. */
    static PointGrid lid(PointGrid tube, boolean isLast, Vec3 centre) {
        int rim = isLast ? tube.rows() - 1 : 0;
        return new PointGrid(
                2, tube.columns(), (row, column) -> (row == 0) == isLast ? tube.point(rim, column) : centre);
    }

    /** Returns the tube that continues a body's last row downstream. */
    static PointGrid plume(PointGrid skin, double length) {
        double first = 0.05 * length;
        int rows = (int) Math.ceil(Math.log(PLUME * length / first) / Math.log(GROWTH));
        return new PointGrid(
                rows + 2,
                skin.columns(),
                (row, column) -> skin.point(skin.rows() - 1, column).plus(first * (Math.pow(GROWTH, row) - 1), Vec3.X));
    }

    /** Returns the tube along a cowl's mean surface, from one chord fraction to another, which an engine fills. */
    PointGrid plug(RingLoft cowl, double from, double to) {
        double[] fractions = Scalars.tabulate(chordwise, n -> Scalars.cosine((double) n / chordwise));
        double[] stations = DoubleStream.concat(
                        DoubleStream.of(from, to), Arrays.stream(fractions).filter(at -> at > from && at < to))
                .sorted()
                .toArray();
        return new PointGrid(stations.length, around + 1, (row, column) -> {
                    int n = Scalars.interval(fractions, stations[row]);
                    double span = (double) (column % around) / around;
                    return cowl.meanPoint(fractions[n], span)
                            .towards(
                                    cowl.meanPoint(fractions[n + 1], span),
                                    (stations[row] - fractions[n]) / (fractions[n + 1] - fractions[n]));
                })
                .flipped();
    }
}
