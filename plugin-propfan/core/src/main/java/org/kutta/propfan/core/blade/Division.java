package org.kutta.propfan.core.blade;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Rotor;
import org.kutta.propfan.core.math.Scalars;

/** One shape of a rotor, cut into strips. It equals only itself, so it is a cheap key for what follows from the shape. */
public final class Division {
    private final Rotor rotor;
    private final List<Strip> strips;

    Division(Rotor rotor, List<Strip> strips) {
        this.rotor = rotor;
        this.strips = List.copyOf(strips);
    }

    public Rotor rotor() {
        return rotor;
    }

    public List<Strip> strips() {
        return strips;
    }

    /** Returns the same shape with each strip changed. */
    public Division map(UnaryOperator<Strip> change) {
        return new Division(rotor, strips.stream().map(change).toList());
    }

    /** Returns the sections at the edges of the strips. */
    public List<BladeStation> edges() {
        return Stream.concat(Stream.of(strips.get(0).inner()), strips.stream().map(Strip::outer))
                .toList();
    }

    /** Returns the angle about the pitch axis from the plane of rotation to the chord, at a fraction of the radius. */
    public double bladeAngle(double fraction) {
        List<BladeStation> stations = rotor.blade().stations();
        double wanted = fraction * rotor.radius();
        int outer = 1;
        while (outer < stations.size() - 1 && stations.get(outer).point().z() < wanted) {
            outer++;
        }
        double from = stations.get(outer - 1).point().z();
        double rise = stations.get(outer).point().z() - from;
        double t = rise > 0 ? Scalars.clamp((wanted - from) / rise, 0, 1) : 1;
        Vec3 chordwise =
                stations.get(outer - 1).chordwise().towards(stations.get(outer).chordwise(), t);
        return Math.atan2(chordwise.x(), rotor.sense().sign() * chordwise.y());
    }

    /** Returns the area of all blades over that of the disk. */
    public double solidity() {
        double area = 0;
        for (Strip strip : strips) {
            area += strip.chord() * strip.width();
        }
        return rotor.blades() * area / (Math.PI * rotor.radius() * rotor.radius());
    }
}
