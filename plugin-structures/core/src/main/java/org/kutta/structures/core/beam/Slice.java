package org.kutta.structures.core.beam;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A section of an unloaded beam, at right angles to its axis. Its three unit vectors may be of either hand.
 *
 * @param point the shear centre
 * @param along towards the tip
 * @param chordwise towards the trailing edge
 * @param nose the distance of the leading edge ahead of the shear centre
 */
public record Slice(
        Vec3 point, Vec3 along, Vec3 chordwise, Vec3 upper, double chord, double nose, Properties properties) {
    /** Makes a slice from directions that need only be roughly at right angles; {@code along} is kept. */
    public static Slice squared(
            Vec3 point, Vec3 along, Vec3 chordwise, Vec3 upper, double chord, double nose, Properties properties) {
        Vec3 first = along.unit();
        Vec3 second = chordwise.plus(-chordwise.dot(first), first).unit();
        Vec3 third = first.cross(second);
        return new Slice(point, first, second, third.times(Math.signum(third.dot(upper))), chord, nose, properties);
    }

    public Slice towards(Slice other, double fraction) {
        return squared(
                point.towards(other.point, fraction),
                along.towards(other.along, fraction),
                chordwise.towards(other.chordwise, fraction),
                upper.towards(other.upper, fraction),
                chord + fraction * (other.chord - chord),
                nose + fraction * (other.nose - nose),
                properties.towards(other.properties, fraction));
    }

    /** Returns the slice turned about the origin. */
    public Slice rotated(Vec3 rotation) {
        return new Slice(
                point.rotated(rotation),
                along.rotated(rotation),
                chordwise.rotated(rotation),
                upper.rotated(rotation),
                chord,
                nose,
                properties);
    }

    public Vec3 place(double eta, double zeta) {
        return point.plus(eta, chordwise).plus(zeta, upper);
    }

    /** Returns the axes of the four strains of {@link Properties}: that of extension, then those of three rotations. */
    public List<Vec3> strainAxes() {
        return List.of(along, chordwise.cross(along), upper.cross(along), chordwise.cross(upper));
    }

    /** Returns the mass of a straight piece with this section, between two points of the axis. */
    Mass mass(Vec3 from, Vec3 to) {
        Vec3 step = to.minus(from);
        double length = step.dot(along);
        Vec3[] patterns = {from.towards(to, 0.5), chordwise, upper};
        double total = length * properties.mass(0, 0);
        Vec3 first = Vec3.ZERO;
        Tensor second = Tensor.outer(step, step.times(total / 12));
        for (int i = 0; i < 3; i++) {
            first = first.plus(length * properties.mass(0, i), patterns[i]);
            for (int j = 0; j < 3; j++) {
                second = second.plus(length * properties.mass(i, j), Tensor.outer(patterns[i], patterns[j]));
            }
        }
        return new Mass(total, first, second);
    }
}
