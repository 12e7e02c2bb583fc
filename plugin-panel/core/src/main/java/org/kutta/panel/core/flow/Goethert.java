package org.kutta.panel.core.flow;

import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Metric;

/**
 * Göthert's rule: stretching space by 1/β along an axis turns the Prandtl-Glauert equation into Laplace's, or above
 * Mach 1 into the wave equation.
 *
 * <p>The potential is unchanged. The same stretch takes the incompressible perturbation velocity back to the physical
 * one. It also takes an onset velocity to the one whose wall condition is that of zero mass flux.
 *
 * @param axis a unit vector
 */
public record Goethert(double mach, Vec3 axis) {
    /** Returns β = √|1 − M²|. */
    public double beta() {
        return Math.sqrt(Math.abs(1 - mach) * (1 + mach));
    }

    public Metric metric() {
        return mach > 1 ? new Metric(axis) : Metric.SUBSONIC;
    }

    public Vec3 stretch(Vec3 vector) {
        return mach == 0 ? vector : vector.plus((1 / beta() - 1) * vector.dot(axis), axis);
    }

    public Vec3 shrink(Vec3 vector) {
        return vector.plus((beta() - 1) * vector.dot(axis), axis);
    }
}
