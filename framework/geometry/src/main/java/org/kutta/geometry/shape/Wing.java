package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;
import org.kutta.geometry.math.Scalars;

/**
 * A wing, tail or fin.
 *
 * @param stations in the order of {@link Loft}'s span parameter; to starboard if mirrored
 * @param mirrored whether its image in y = 0 belongs to it too; never for a fin in that plane
 */
public record Wing(String name, List<Station> stations, boolean mirrored, boolean thin) implements Part {
    public Wing {
        stations = List.copyOf(stations);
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

    private double extent(ToDoubleFunction<Station> coordinate) {
        var range = stations.stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
