package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.api.geometry.Reference;
import org.kutta.geometry.math.Scalars;

/**
 * A wing, tail or fin.
 *
 * @param stations in the order of {@link Loft}'s span parameter; to starboard if mirrored
 * @param mirrored whether its image in y = 0 belongs to it too; never for a fin in that plane
 * @param offsets the changes of ordinate that its stations already have
 */
public record Wing(String name, List<Station> stations, boolean mirrored, boolean thin, StripTable offsets)
        implements Reshapable {
    /** A strip this near a station, as a share of the span, is on it. */
    private static final double NEAR = 1e-6;

    public Wing {
        stations = List.copyOf(stations);
    }

    public Wing(String name, List<Station> stations, boolean mirrored, boolean thin) {
        this(name, stations, mirrored, thin, StripTable.NONE);
    }

    @Override
    public String type() {
        return "wing";
    }

    @Override
    public List<String> surfaces() {
        return thin ? List.of(Tags.SKIN) : List.of(Tags.SKIN, Tags.TIP);
    }

    /** Tells whether it is its own mirror image. */
    public boolean isSymmetric() {
        return mirrored
                || stations.stream()
                        .allMatch(s -> s.leadingEdge().y() == 0
                                && s.twist() == 0
                                && s.section().isSymmetric());
    }

    /** Returns the whole wing: one loft from tip to tip if its halves meet, otherwise port and starboard. */
    public List<Loft> lofts() {
        if (!mirrored) {
            return List.of(new RuledLoft(stations, thin));
        }
        List<Station> images = Station.mirrored(stations);
        boolean meetAtFirst = stations.get(0).leadingEdge().y() == 0;
        if (!meetAtFirst && stations.get(stations.size() - 1).leadingEdge().y() != 0) {
            return List.of(new RuledLoft(images, thin), new RuledLoft(stations, thin));
        }
        List<Station> joined = new ArrayList<>(meetAtFirst ? images : stations);
        joined.addAll((meetAtFirst ? stations : images).subList(1, stations.size()));
        if (joined.get(0).leadingEdge().distance(joined.get(joined.size() - 1).leadingEdge()) == 0) {
            joined.set(0, joined.get(joined.size() - 1));
        }
        return List.of(new RuledLoft(joined, thin));
    }

    /**
     * Offers the area seen from above (from the side for a fin), the mean aerodynamic chord, the span from tip to tip,
     * and the quarter point of the mean aerodynamic chord. Twist does not shorten the chords.
     */
    @Override
    public Optional<Reference> reference() {
        double width = extent(station -> station.leadingEdge().y());
        double height = extent(station -> station.leadingEdge().z());
        boolean upright = width < 0.2 * height;
        double area = 0;
        double chordMoment = 0;
        Vec3 pointMoment = Vec3.ZERO;
        for (int i = 1; i < stations.size(); i++) {
            Station a = stations.get(i - 1);
            Station b = stations.get(i);
            double step = Math.abs(upright ? a.stepTo(b).z() : a.stepTo(b).y());
            // Simpson's rule is exact for these quadratics.
            for (int node = 0; node <= 2; node++) {
                double chord = Scalars.lerp(a.chord(), b.chord(), node / 2.0);
                double weight = chord * step * (node == 1 ? 4 : 1) / 6;
                area += weight;
                chordMoment += weight * chord;
                pointMoment = pointMoment.plus(
                        weight,
                        a.leadingEdge().towards(b.leadingEdge(), node / 2.0).plus(chord / 4, Vec3.X));
            }
        }
        Vec3 point = pointMoment.times(1 / area);
        double reach =
                stations.stream().mapToDouble(s -> s.leadingEdge().y()).max().orElseThrow();
        return Optional.of(new Reference(
                mirrored ? 2 * area : area,
                chordMoment / area,
                upright ? height : mirrored ? 2 * reach : width,
                mirrored ? new Vec3(point.x(), 0, point.z()) : point));
    }

    @Override
    public boolean isRing() {
        return false;
    }

    private RuledLoft own() {
        return new RuledLoft(stations, thin);
    }

    @Override
    public Axes axes(double place) {
        return Strips.axes(own().frame(place));
    }

    @Override
    public double ordinate(double place, double x, boolean isUpper) {
        return Strips.ordinate(own(), place, x, isUpper);
    }

    @Override
    public Optional<Location> locate(Vec3 point) {
        return Strips.locate(own(), mirrored && point.y() < 0 ? point.mirrored() : point);
    }

    /** Each strip becomes a station. */
    @Override
    public Wing displaced(StripTable more) {
        RuledLoft loft = own();
        double[] breaks = loft.breaks();
        DoubleStream added = more.strips().stream()
                .mapToDouble(StripTable.Strip::place)
                .filter(place -> Arrays.stream(breaks).allMatch(at -> Math.abs(at - place) > NEAR));
        List<Station> moved = DoubleStream.concat(Arrays.stream(breaks), added)
                .sorted()
                .mapToObj(place -> {
                    Station station = loft.station(place);
                    return new Station(
                            station.leadingEdge(),
                            station.chord(),
                            station.twist(),
                            Strips.displaced(station.section(), more, place));
                })
                .toList();
        return new Wing(name, moved, mirrored, thin, offsets.plus(more, false));
    }

    private double extent(ToDoubleFunction<Station> coordinate) {
        var range = stations.stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
