package org.kutta.api.rotor;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;

/**
 * A rotor's first blade, in the rotor frame. Its surface joins like-numbered points of neighbouring stations' outlines.
 *
 * @param stations from span 0 to span 1, close enough together for linear interpolation, with outlines of one size
 */
public record Blade(Sense sense, List<BladeStation> stations) {
    public Blade {
        stations = List.copyOf(stations);
        if (stations.size() < 2) {
            throw new IllegalArgumentException("Need at least two stations; got " + stations.size());
        }
        for (int i = 1; i < stations.size(); i++) {
            BladeStation inner = stations.get(i - 1);
            BladeStation outer = stations.get(i);
            if (!(outer.span() > inner.span())
                    || outer.outline().size() != inner.outline().size()) {
                throw new IllegalArgumentException("Station " + i + " is out of order, or its outline differs in size");
            }
        }
    }

    /** Returns the section at a span, in the plane that the stations around it suggest. */
    public BladeStation at(double span) {
        return BladeSections.between(stations, span);
    }

    /** Returns the unit tangent, towards the tip, of the line through one chord fraction of every section. */
    public Vec3 tangent(double span, double chordFraction) {
        return BladeSections.tangent(stations, span, chordFraction);
    }

    /**
     * Returns the section in which a plane cuts the surface, continued straight beyond the root and tip. For a cut normal
     * to a curve, such as the line of shear centres, pass a point of the curve and its tangent.
     *
     * @param span where the plane meets the blade; it picks among several crossings, and labels the result
     */
    public BladeStation cut(double span, Vec3 point, Vec3 normal) {
        return BladeSections.cut(stations, span, point, normal);
    }

    /** Returns the unit normal of a section's plane that points towards the tip. */
    public Vec3 spanwise(BladeStation station) {
        return station.chordwise().cross(station.upper()).times(sense.sign());
    }

    /** Returns a section's blade angle: from its path round the shaft to its chord, with the leading edge forward. */
    public double angle(BladeStation station) {
        Vec3 path = Vec3.X.cross(station.point()).unit().times(sense.sign());
        return Math.atan2(station.chordwise().x(), -station.chordwise().dot(path));
    }

    /** Returns the blade turned about its pitch axis, so that its blade angles grow by {@code change}. */
    public Blade pitched(double change) {
        if (change == 0) {
            return this;
        }
        Vec3 rotation = Vec3.Z.times(-sense.sign() * change);
        return new Blade(
                sense,
                stations.stream()
                        .map(station -> station.moved(station.point().rotated(rotation), rotation))
                        .toList());
    }

    /** Returns the blade that this unloaded one becomes, at the pitch at which it is now. */
    public Blade deflected(BladeDeflection.Shape shape) {
        List<BladeStation> moved = new ArrayList<>();
        for (BladeStation station : pitched(shape.pitchChange()).stations) {
            BladeDeflection.Motion motion = shape.at(station.span());
            moved.add(station.moved(station.point().plus(motion.displacement()), motion.rotation()));
        }
        return new Blade(sense, moved).pitched(-shape.pitchChange());
    }
}
