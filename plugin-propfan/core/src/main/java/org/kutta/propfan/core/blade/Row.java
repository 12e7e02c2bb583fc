package org.kutta.propfan.core.blade;

import java.util.List;
import java.util.OptionalDouble;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Rotor;
import org.kutta.propfan.core.math.Scalars;

/**
 * A rotor at its operating point.
 *
 * @param omega its rate of turn, positive
 * @param pitchChange what a trim has added to its blade angles
 */
public record Row(Division division, double omega, double pitchChange, Inflow inflow) {
    /**
     * The flow through a rotor's disk.
     *
     * @param stream the free stream, in vehicle axes
     * @param disk the flow as multiples of the free stream
     * @param across a uniform velocity in the plane of the disk that {@code disk} leaves out, in vehicle axes
     * @param azimuths the number of blade positions to solve; 1 if the flow is axisymmetric
     */
    public record Inflow(Vec3 stream, Air air, DiskInflow.Disk disk, Vec3 across, int azimuths) {}

    /** Returns the unit vector from the shaft to a point. */
    public static Vec3 outward(Vec3 point) {
        return new Vec3(0, point.y(), point.z()).unit();
    }

    public Rotor rotor() {
        return division.rotor();
    }

    public List<Strip> strips() {
        return division.strips();
    }

    /** Returns the unit vector along which a point of the blade moves. */
    public Vec3 forward(Vec3 point) {
        return Vec3.X.cross(outward(point)).times(rotor().sense().sign());
    }

    /** Returns the azimuth of a blade position. */
    public double azimuth(int position) {
        return 2 * Math.PI * position / inflow.azimuths();
    }

    /** Returns the flow that a point of the first blade meets in one of its positions. */
    public Onset onset(Vec3 point, int position) {
        double radius = Math.sqrt(point.y() * point.y() + point.z() * point.z());
        double speed = inflow.stream().length();
        DiskInflow.Sample local = inflow.disk().at(radius, azimuth(position));
        Vec3 velocity = Vec3.X
                .times(speed * local.axial())
                .plus(speed * local.radial(), outward(point))
                .plus(speed * local.swirl() - omega * radius, forward(point));
        if (inflow.azimuths() > 1) {
            velocity = velocity.plus(rotor().vectorToRotor(inflow.across(), azimuth(position)));
        }
        Air air = inflow.air();
        return new Onset(
                velocity, air.density() * local.density(), air.soundSpeed() * local.soundSpeed(), air.viscosity());
    }

    /** Returns the flow that a point meets, averaged over a revolution. */
    public Onset meanOnset(Vec3 point) {
        Onset mean = onset(point, 0);
        for (int position = 1; position < inflow.azimuths(); position++) {
            Onset next = onset(point, position);
            double t = 1.0 / (position + 1);
            mean = new Onset(
                    mean.velocity().towards(next.velocity(), t),
                    Scalars.lerp(mean.density(), next.density(), t),
                    Scalars.lerp(mean.soundSpeed(), next.soundSpeed(), t),
                    mean.viscosity());
        }
        return mean;
    }

    /** Returns how far aft of this rotor another lies, if they share a shaft. */
    public OptionalDouble offsetOf(Row other) {
        Vec3 apart = other.rotor().centre().minus(rotor().centre());
        boolean coaxial = other.rotor().axis().dot(rotor().axis()) > 1 - 1e-6
                && apart.cross(rotor().axis()).length() < 1e-3 * rotor().radius();
        return coaxial ? OptionalDouble.of(apart.dot(rotor().axis())) : OptionalDouble.empty();
    }
}
