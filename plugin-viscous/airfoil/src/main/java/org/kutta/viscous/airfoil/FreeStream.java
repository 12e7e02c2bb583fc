package org.kutta.viscous.airfoil;

import org.kutta.numerics.gas.Isentropic;

/**
 * The undisturbed gas. All of the method works in units of its density and speed, and of the airfoil's chord.
 *
 * @param alpha the direction of the stream, from the x axis
 * @param viscosity the reciprocal of the Reynolds number
 * @param sutherland Sutherland's temperature over the stream's
 */
record FreeStream(double mach, double alpha, double gamma, double viscosity, double sutherland) {
    FreeStream with(double newMach, double newAlpha) {
        return new FreeStream(newMach, newAlpha, gamma, viscosity, sutherland);
    }

    double pressure() {
        return 1 / (gamma * mach * mach);
    }

    /** Returns the viscosity at a value of p/ρ. */
    double viscosityAt(double theta) {
        double t = theta * gamma * mach * mach;
        return viscosity * t * Math.sqrt(t) * (1 + sutherland) / (t + sutherland);
    }

    /**
     * Sets ρ, u, w and p far from the airfoil, which acts there as a vortex in linearised compressible flow (Thomas and Salas,
     * AIAA J. 24, 1986).
     */
    void farState(double x, double z, double circulation, double[] q, int at) {
        double cos = Math.cos(alpha);
        double sin = Math.sin(alpha);
        double across = mach * (z * cos - x * sin);
        double swirl = circulation * Math.sqrt(1 - mach * mach) / (2 * Math.PI * (x * x + z * z - across * across));
        q[at + 1] = cos + swirl * z;
        q[at + 2] = sin - swirl * x;
        double deficit = 1 - q[at + 1] * q[at + 1] - q[at + 2] * q[at + 2];
        q[at] = new Isentropic(mach, gamma).densityRatio(deficit);
        q[at + 3] = pressure() * q[at] * (1 + 0.5 * (gamma - 1) * mach * mach * deficit);
    }
}
