package org.kutta.optimizer.disc;

import org.kutta.numerics.gas.Isentropic;

/** The Mach number that a pressure stands for, if nothing is lost on the way to it. */
record LocalMach(Isentropic gas) {
    double at(double cp) {
        double deficit = Math.min(1, gas.deficit(Math.max(cp, 0.99 * gas.vacuumCoefficient())));
        return gas.mach() * Math.sqrt(1 - deficit) / gas.soundSpeedRatio(deficit);
    }

    /** Returns the pressure coefficient at a Mach number. */
    double cp(double mach) {
        double heat = 0.5 * (gas.gamma() - 1);
        double speedSquared = mach
                * mach
                / (gas.mach() * gas.mach())
                * (1 + heat * gas.mach() * gas.mach())
                / (1 + heat * mach * mach);
        return gas.pressureCoefficient(1 - speedSquared);
    }
}
