package org.kutta.api.geometry;

import org.kutta.api.Vec3;

/**
 * What coefficients are divided by, for the whole vehicle.
 *
 * @param chord for pitch
 * @param span for roll and yaw
 * @param point the centre of moments and of rotation
 */
public record Reference(double area, double chord, double span, Vec3 point) {
    /** Unit area and lengths, at the origin. */
    public static final Reference UNIT = new Reference(1, 1, 1, Vec3.ZERO);
}
