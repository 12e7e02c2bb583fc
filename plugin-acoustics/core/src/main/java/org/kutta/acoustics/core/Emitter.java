package org.kutta.acoustics.core;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A rotor as a source of sound, in the axes that its rotor frame has at time zero.
 *
 * @param sources of the first blade
 * @param shaftSpeed in radians per second, positive
 * @param sense the sign of its rotation about x
 */
public record Emitter(List<Source> sources, int blades, double shaftSpeed, int sense, Medium medium) {
    /** Returns the greatest Mach number that a source reaches through the air. */
    public double greatestMach(Source source) {
        Vec3 stream = medium.stream();
        return Math.hypot(stream.x(), shaftSpeed * source.radius() + Math.hypot(stream.y(), stream.z()))
                / medium.soundSpeed();
    }

    /** Turns a vector of the rotor frame to the azimuth with this cosine and sine. */
    public Vec3 turned(Vec3 vector, double cos, double sin) {
        return new Vec3(
                vector.x(), cos * vector.y() - sense * sin * vector.z(), sense * sin * vector.y() + cos * vector.z());
    }

    /** Returns the rate at which a vector changes as it turns with the rotor. */
    public Vec3 turning(Vec3 vector) {
        return new Vec3(0, -sense * shaftSpeed * vector.z(), sense * shaftSpeed * vector.y());
    }
}
