package org.kutta.propfan.core.wake;

import org.kutta.api.rotor.WakeModel;

/** The actuator disk's induced velocity. */
final class Momentum {
    private Momentum() {}

    /**
     * Solves CT = 2 v |V + v| for v, with the thrust over ρA(ΩR)².
     *
     * <p>Against the stream there is no solution with a slipstream once v exceeds V/2. The result then goes on growing
     * continuously, and tends to the static value.
     */
    static double induced(double speed, double thrust) {
        if (speed < 0) {
            return -induced(-speed, -thrust);
        }
        double radicand = speed * speed / 4 + thrust / 2;
        return -speed / 2 + Math.copySign(Math.sqrt(Math.abs(radicand)), radicand);
    }

    /** Returns the excess speed of a wake whose rotor also lies in the flow that others induce. */
    static double excess(double speed, WakeModel.Loading loading) {
        return loading.interference() + induced(speed + loading.interference(), loading.thrust());
    }
}
