package org.kutta.propfan.core.blade;

import org.kutta.api.Vec3;

/**
 * The air that a point of a blade would meet if no rotor induced any flow.
 *
 * @param velocity relative to the blade, in the rotor frame
 */
public record Onset(Vec3 velocity, double density, double soundSpeed, double viscosity) {
    public Onset plus(Vec3 more) {
        return new Onset(velocity.plus(more), density, soundSpeed, viscosity);
    }

    public double mach() {
        return velocity.length() / soundSpeed;
    }
}
