package org.kutta.propfan.core.blade;

import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.SectionData;
import org.kutta.propfan.core.math.Friction;

/**
 * A strip's load in one position of the blade.
 *
 * @param circulation positive with lift towards the upper side
 * @param induced the velocity that the rotors induce
 * @param drag the part of the force per unit length that is profile drag
 * @param beyond the section data's flags for what they extrapolated
 */
public record Element(BladeLoads.Strip load, double circulation, Vec3 induced, Vec3 drag, int beyond) {
    /** The speed along a strip, over that across it, below which its friction is too small to matter. */
    private static final double NO_SKEW = 1e-6;

    /**
     * Finds the load from the section's coefficients. Lift is normal to the flow, by the law of Kutta and Joukowski. Drag
     * lies along the flow in the strip's plane, except that friction follows the whole, skewed flow.
     */
    public static Element of(Strip strip, Onset onset, Vec3 induced, double alpha, SectionData.Coefficients section) {
        Vec3 velocity = onset.velocity().plus(induced);
        double skew = velocity.dot(strip.spanwise());
        Vec3 inPlane = velocity.plus(-skew, strip.spanwise());
        double speed = inPlane.length();
        double reynolds = strip.reynolds(speed, onset);
        double length = strip.length();
        double scale = 0.5 * onset.density() * strip.chord() * strip.width() / length;
        Vec3 noseUp = strip.upper().cross(strip.chordwise());
        Vec3 drag = inPlane.times(scale * speed * section.cd);
        if (Math.abs(skew) > NO_SKEW * speed) {
            double friction = Math.min(section.cd, 2 * Friction.turbulent(reynolds));
            drag = drag.plus(scale * friction, velocity.times(velocity.length()).plus(-speed, inPlane));
        }
        BladeLoads.Strip load = new BladeLoads.Strip(
                strip.inner().span(),
                strip.outer().span(),
                strip.point(),
                length,
                drag.plus(scale * speed * section.cl, inPlane.cross(noseUp)),
                noseUp.times(scale * speed * speed * strip.chord() * section.cm),
                new BladeLoads.Section(
                        velocity, alpha, speed / onset.soundSpeed(), reynolds, section.cl, section.cd, section.cm));
        return new Element(load, 0.5 * speed * strip.chord() * section.cl, induced, drag, section.beyond);
    }

    /** Returns this element with a part of its onset flow counted as induced. */
    public Element alsoInduced(Vec3 more) {
        return new Element(load, circulation, induced.plus(more), drag, beyond);
    }

    /** Returns the strip's whole force. */
    public Vec3 force() {
        return load.force().times(load.length());
    }

    /** Returns the strip's whole moment about the hub. */
    public Vec3 moment() {
        return load.point().cross(load.force()).plus(load.moment()).times(load.length());
    }
}
