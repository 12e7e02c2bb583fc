package org.kutta.acoustics.core;

import org.kutta.api.Vec3;

/**
 * Air that streams past the vehicle, and the way that sound crosses it (Garrick and Watkins, NACA Report 1198).
 *
 * @param stream the air's velocity, which is subsonic
 */
public record Medium(double density, double soundSpeed, Vec3 stream) {
    public Vec3 mach() {
        return stream.times(1 / soundSpeed);
    }

    /** Returns 1 − M². */
    public double betaSquared() {
        return 1 - stream.dot(stream) / (soundSpeed * soundSpeed);
    }

    /** Returns R* = √((M·d)² + β²d²) for the offset d from a source to an observer. Amplitudes fall as 1/R*. */
    public double amplitudeRadius(Vec3 offset) {
        double along = offset.dot(stream) / soundSpeed;
        return Math.sqrt(along * along + betaSquared() * offset.dot(offset));
    }

    /** Returns the gradient of {@link #amplitudeRadius}. */
    public Vec3 radiusGradient(Vec3 offset) {
        return offset.times(betaSquared()).plus(offset.dot(mach()), mach()).times(1 / amplitudeRadius(offset));
    }

    /** Returns the time that sound takes to cross an offset. */
    public double delay(Vec3 offset) {
        return (amplitudeRadius(offset) - offset.dot(stream) / soundSpeed) / (soundSpeed * betaSquared());
    }

    /** Returns the gradient of {@link #delay}. */
    public Vec3 slowness(Vec3 offset) {
        return radiusGradient(offset).minus(mach()).times(1 / (soundSpeed * betaSquared()));
    }
}
