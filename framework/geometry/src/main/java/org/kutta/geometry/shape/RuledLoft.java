package org.kutta.geometry.shape;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.math.Scalars;

/**
 * Straight lines between stations. Sections stand at right angles to the span as seen from the front, and where the
 * dihedral changes they are mitred, so that both neighbours keep their thickness.
 */
public final class RuledLoft implements Loft {
    private final List<Station> stations;
    private final Frame[] frames;
    private final double[] breaks;
    private final double length;
    private final boolean thin;
    private final boolean closed;

    public RuledLoft(List<Station> stations, boolean thin) {
        this.stations = List.copyOf(stations);
        this.thin = thin;
        int last = stations.size() - 1;
        closed = stations.get(0).equals(stations.get(last));
        frames = new Frame[last + 1];
        double[] distance = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            Vec3 before = upOf(i > 0 ? i - 1 : closed ? last - 1 : 0);
            Vec3 after = upOf(i < last ? i : closed ? 0 : last - 1);
            Vec3 mitre = before.plus(after).times(1 / (1 + before.dot(after)));
            Station station = stations.get(i);
            frames[i] = Frame.of(station.leadingEdge(), station.chord(), station.twist(), mitre);
            if (i > 0) {
                Vec3 step = frames[i].point(0.25, 0).minus(frames[i - 1].point(0.25, 0));
                distance[i] = distance[i - 1] + Math.hypot(step.y(), step.z());
            }
        }
        length = distance[last];
        breaks = Scalars.tabulate(last, i -> distance[i] / distance[last]);
    }

    private Vec3 upOf(int segment) {
        return Vec3.X.cross(
                stations.get(segment).stepTo(stations.get(segment + 1)).unit());
    }

    @Override
    public Frame frame(double span) {
        double at = wrapped(span);
        int i = Scalars.interval(breaks, at);
        return at == 1 ? frames[i + 1] : frames[i].towards(frames[i + 1], fraction(i, at));
    }

    @Override
    public double camber(double chordFraction, double span) {
        return blend(span, section -> section.camber(chordFraction));
    }

    @Override
    public double halfThickness(double chordFraction, double span) {
        return thin ? 0 : blend(span, section -> section.halfThickness(chordFraction));
    }

    /** Weights the neighbouring sections by their chords, which keeps lines of one chord fraction straight. */
    private double blend(double span, ToDoubleFunction<Section> ordinate) {
        double at = wrapped(span);
        int i = Scalars.interval(breaks, at);
        Station inner = stations.get(i);
        Station outer = stations.get(i + 1);
        double fraction = Scalars.clamp(fraction(i, at), 0, 1);
        double chord = Scalars.lerp(inner.chord(), outer.chord(), fraction);
        return Scalars.lerp(
                ordinate.applyAsDouble(inner.section()),
                ordinate.applyAsDouble(outer.section()),
                chord > 0 ? fraction * outer.chord() / chord : 1 - fraction);
    }

    /** Returns the station that would leave it as it is at a span parameter. */
    Station station(double span) {
        int i = Scalars.interval(breaks, span);
        double share = fraction(i, span);
        Station inner = stations.get(i);
        Station outer = stations.get(i + 1);
        if (share == 0 || share == 1) {
            return share == 0 ? inner : outer;
        }
        double weight = share * outer.chord() / Scalars.lerp(inner.chord(), outer.chord(), share);
        return new Station(
                frame(span).leadingEdge(),
                chord(span),
                Scalars.lerp(inner.twist(), outer.twist(), weight),
                inner.section().towards(outer.section(), weight));
    }

    private double wrapped(double span) {
        return closed ? span - Math.floor(span) : span;
    }

    private double fraction(int segment, double span) {
        return (span - breaks[segment]) / (breaks[segment + 1] - breaks[segment]);
    }

    @Override
    public boolean thin() {
        return thin;
    }

    @Override
    public boolean closed() {
        return closed;
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public double[] breaks() {
        return breaks.clone();
    }
}
