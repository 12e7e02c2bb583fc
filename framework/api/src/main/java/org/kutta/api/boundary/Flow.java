package org.kutta.api.boundary;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.kutta.api.Vec3;

/**
 * The undisturbed air and the vehicle's motion through it. Angles are in radians.
 *
 * @param beta sideslip, positive with the wind from starboard
 * @param rates the vehicle's roll, pitch and yaw rates about the stability axes through the reference point, as pb/2V,
 *     qc/2V and rb/2V. Positive is right wing down, nose up and nose right.
 * @param speed in m/s; zero if the case gives neither a speed nor a Mach number
 * @param reynolds on the reference chord, if given
 * @param advanceRatio V/nD, if given
 * @param groundHeight of the reference point above level ground, if there is any
 */
public record Flow(
        double mach,
        double alpha,
        double beta,
        Vec3 rates,
        double speed,
        Air air,
        OptionalDouble reynolds,
        OptionalDouble advanceRatio,
        OptionalDouble groundHeight) {

    /** Aspects of a flow that only some methods honour. The others refuse a case that has them. */
    public enum Feature {
        /** A {@code beta} other than zero. */
        SIDESLIP,
        /** A roll, pitch or yaw rate. */
        ROTATION,
        /** A {@code groundHeight}. */
        GROUND
    }

    /** Returns straight flight at sea level, far from the ground. */
    public static Flow of(double mach, double alpha) {
        OptionalDouble none = OptionalDouble.empty();
        return new Flow(mach, alpha, 0, Vec3.ZERO, mach * Air.SEA_LEVEL.soundSpeed(), Air.SEA_LEVEL, none, none, none);
    }

    /** Returns it at another angle of attack and sideslip, in radians. */
    public Flow withAngles(double newAlpha, double newBeta) {
        return new Flow(mach, newAlpha, newBeta, rates, speed, air, reynolds, advanceRatio, groundHeight);
    }

    public Flow withRates(Vec3 newRates) {
        return new Flow(mach, alpha, beta, newRates, speed, air, reynolds, advanceRatio, groundHeight);
    }

    public Flow withGroundHeight(double height) {
        return new Flow(mach, alpha, beta, rates, speed, air, reynolds, advanceRatio, OptionalDouble.of(height));
    }

    /** Returns the unit vector along which the air approaches, in vehicle axes. */
    public Vec3 direction() {
        return new Vec3(Math.cos(alpha) * Math.cos(beta), -Math.sin(beta), Math.sin(alpha) * Math.cos(beta));
    }

    /** Returns the unit vector along which lift acts, in vehicle axes. */
    public Vec3 liftDirection() {
        return new Vec3(-Math.sin(alpha), 0, Math.cos(alpha));
    }

    /** Returns the features that this flow has. */
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (beta != 0) {
            features.add(Feature.SIDESLIP);
        }
        if (rates.length() > 0) {
            features.add(Feature.ROTATION);
        }
        if (groundHeight.isPresent()) {
            features.add(Feature.GROUND);
        }
        return features;
    }
}
