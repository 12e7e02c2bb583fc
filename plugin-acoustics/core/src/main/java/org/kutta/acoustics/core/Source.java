package org.kutta.acoustics.core;

import org.kutta.api.Vec3;

/**
 * A small piece of the first blade, in the rotor frame. It displaces air either as a volume or as a moving wall.
 *
 * @param force on the air
 * @param wall its outward normal times its area; zero unless the full surface is modelled
 */
public record Source(Vec3 point, Periodic force, double volume, Vec3 wall) {
    public double radius() {
        return Math.hypot(point.y(), point.z());
    }
}
