package org.kutta.viscous.marching;

import org.kutta.viscous.core.WallLayer;

/**
 * The law of the wall through the cell that touches it. It holds at any y⁺, so it serves a resolved layer too.
 *
 * @param viscosity with which a linear profile has the law's stress
 * @param steepness d ln u / d ln y at the cell's centre
 */
record WallFunction(double viscosity, double frictionSpeed, double steepness) {
    static WallFunction of(Plane plane, int cell, double distance) {
        Gas gas = plane.layout.gas;
        double squared = Gas.speedSquared(plane.q, Gas.SIZE * cell);
        // Van Driest's transformed speed obeys the incompressible law.
        double sine = Math.sqrt(1 - gas.soundSquared(squared) / gas.soundSquared(0));
        double stretch = sine < 1e-4 ? 1 : Math.asin(sine) / sine;
        double kinematic = gas.viscosityAt(0) * gas.soundSquared(0) / (gas.gamma() * plane.q[Gas.SIZE * cell + Gas.P]);
        double reynolds = Math.sqrt(squared) * stretch * distance / kinematic;
        double plus = Math.sqrt(reynolds);
        for (int i = 0; i < 8; i++) {
            plus = Math.sqrt(reynolds * stressFactor(plus));
        }
        double steepness = 1 - Math.log(stressFactor(1.01 * plus) / stressFactor(plus)) / Math.log(1.01);
        return new WallFunction(
                gas.viscosityAt(0) * stretch * stressFactor(plus),
                plus * kinematic / distance,
                steepness * stretch * Math.sqrt(1 - sine * sine));
    }

    /** Returns the wall stress over that of a linear profile. */
    private static double stressFactor(double plus) {
        return plus < 0.1 ? 1 : plus / WallLayer.wallLaw(plus);
    }
}
