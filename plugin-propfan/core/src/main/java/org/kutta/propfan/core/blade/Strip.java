package org.kutta.propfan.core.blade;

import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.SectionData;
import org.kutta.propfan.core.math.Scalars;

/**
 * A piece of the first blade, in the rotor frame, with the plane in which its section data apply.
 *
 * @param inner the section at its inner edge
 * @param fraction how far from the inner edge to the outer its point lies
 * @param point on the straight line between the edges' quarter-chord points
 * @param spanwise the unit normal of the plane, towards the tip
 * @param chord in the plane
 * @param width across the plane
 * @param cascade what the neighbouring blades multiply its lift by
 */
public record Strip(
        BladeStation inner,
        BladeStation outer,
        double fraction,
        Vec3 point,
        Vec3 spanwise,
        Vec3 chordwise,
        Vec3 upper,
        double chord,
        double width,
        double cascade,
        SectionData.Model model) {

    public double radius() {
        return Math.sqrt(point.y() * point.y() + point.z() * point.z());
    }

    public double length() {
        return inner.point().distance(outer.point());
    }

    /** Returns the point at a chord fraction of the flat strip. */
    public Vec3 at(double chordFraction) {
        return inner.place(chordFraction, 0).towards(outer.place(chordFraction, 0), fraction);
    }

    /** Finds the section's coefficients for a speed in the strip's plane. */
    public void evaluate(double alpha, double speed, Onset air, SectionData.Coefficients answer) {
        model.evaluate(Scalars.wrapped(alpha), reynolds(speed, air), speed / air.soundSpeed(), answer);
        answer.cl *= cascade;
    }

    /** Returns the Mach number of a flow in the strip's plane. */
    public double mach(Onset air) {
        return air.velocity().cross(spanwise).length() / air.soundSpeed();
    }

    public double reynolds(double speed, Onset air) {
        return air.density() * speed * chord / air.viscosity();
    }

    public Strip withModel(SectionData.Model other) {
        return new Strip(inner, outer, fraction, point, spanwise, chordwise, upper, chord, width, cascade, other);
    }
}
