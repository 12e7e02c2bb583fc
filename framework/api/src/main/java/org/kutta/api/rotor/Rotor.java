package org.kutta.api.rotor;

import org.kutta.api.Vec3;

/**
 * A row of equal, evenly spaced blades, placed on the vehicle. Blade k is the first blade at 2πk/blades more azimuth.
 *
 * @param name that of its component
 * @param radius the nominal tip radius, on which coefficients are based; deflection leaves it alone
 * @param centre of the hub, in vehicle axes
 * @param axis the unit vector aft along the shaft, in vehicle axes
 */
public record Rotor(String name, int blades, double radius, Vec3 centre, Vec3 axis, Blade blade) {
    public Rotor {
        if (blades < 1 || !(radius > 0) || !(Math.abs(axis.length() - 1) < 1e-9)) {
            throw new IllegalArgumentException(
                    "Need a blade, a positive radius and a unit axis; got " + blades + ", " + radius + " and " + axis);
        }
    }

    public Sense sense() {
        return blade.sense();
    }

    public Rotor withBlade(Blade other) {
        return new Rotor(name, blades, radius, centre, axis, other);
    }

    /** Returns the angular velocity in the rotor frame. */
    public Vec3 spin(double rpm) {
        return Vec3.X.times(sense().sign() * rpm * Math.PI / 30);
    }

    /** Returns in vehicle axes a point that is given in the rotor frame. */
    public Vec3 pointToVehicle(Vec3 point, double azimuth) {
        return centre.plus(vectorToVehicle(point, azimuth));
    }

    /** Returns in vehicle axes a vector that is given in the rotor frame. */
    public Vec3 vectorToVehicle(Vec3 vector, double azimuth) {
        Vec3 z = pitchAxis(azimuth);
        return axis.times(vector.x()).plus(vector.y(), z.cross(axis)).plus(vector.z(), z);
    }

    /** Returns in the rotor frame a vector that is given in vehicle axes. */
    public Vec3 vectorToRotor(Vec3 vector, double azimuth) {
        Vec3 z = pitchAxis(azimuth);
        return new Vec3(vector.dot(axis), vector.dot(z.cross(axis)), vector.dot(z));
    }

    /** At azimuth zero the pitch axis is as near to up as it can be, or aft if the shaft is vertical. */
    private Vec3 pitchAxis(double azimuth) {
        Vec3 up = Math.abs(axis.z()) > 0.999 ? Vec3.X : Vec3.Z;
        return up.plus(-up.dot(axis), axis).unit().rotated(axis.times(sense().sign() * azimuth));
    }
}
