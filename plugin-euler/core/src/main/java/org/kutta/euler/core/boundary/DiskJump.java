package org.kutta.euler.core.boundary;

import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;

/**
 * The flow through an actuator disk. Mass flux is continuous across it, and the fluxes of momentum and energy jump by exactly
 * the force and work per area that are {@link BoundaryFace#given} on its upstream side.
 *
 * <p>What the fluxes of the two sides differ by, beyond that jump, is split into waves (Bale, LeVeque, Mitran and Rossmanith,
 * SIAM J. Sci. Comput. 24, 2002). The disk's flux is that of the upwind side plus the sound wave that runs against the flow.
 * If the disk chokes, or the air arrives supersonic, the upwind side alone decides it.
 */
final class DiskJump {
    /** Where the work is given, after the force's three components. */
    static final int WORK = 3;

    private DiskJump() {}

    /**
     * Sets the state and flux of either side.
     *
     * @param isIdeal whether the work is that of the force on the passing air, in place of what is given
     */
    static void apply(BoundaryFace face, double[][] cells, boolean isIdeal, double gamma) {
        face.state.extrapolate(cells, face);
        face.beyond.extrapolate(cells, face.partner());
        BoundaryFace front = DiskFrame.isFront(face) ? face : face.partner();
        boolean isForward = face.state.outward(front) + face.beyond.outward(front) >= 0;
        boolean isUpwind = isForward == DiskFrame.isFront(face);
        BoundaryFace entry = isUpwind ? face : face.partner();
        State in = isUpwind ? face.state : face.beyond;
        State out = isUpwind ? face.beyond : face.state;
        double[] force = front.given;
        double work = isIdeal
                ? 0.5 * (force[0] * (in.u + out.u) + force[1] * (in.v + out.v) + force[2] * (in.w + out.w))
                : force[WORK];
        double wanted = wave(entry, in, out, force, work, gamma);
        double passed = limited(wanted, entry, in, out, gamma);
        face.isChoked = passed != wanted;
        double wave = passed * face.area;
        double sign = isUpwind ? 1 : -1;
        double sound = in.soundSpeed(gamma);
        face.setFlux(in);
        face.flux[0] += sign * wave;
        face.flux[1] += sign * wave * (in.u - sound * entry.nx);
        face.flux[2] += sign * wave * (in.v - sound * entry.ny);
        face.flux[3] += sign * wave * (in.w - sound * entry.nz);
        face.flux[4] += sign * wave * (in.enthalpy - sound * in.outward(entry));
        if (!isUpwind) {
            for (int n = 0; n < 3; n++) {
                face.flux[1 + n] -= force[n] * face.area;
            }
            face.flux[4] -= work * face.area;
        }
    }

    /** Returns the mass flux of the wave u − c in the unbalanced difference of the fluxes. */
    private static double wave(BoundaryFace entry, State in, State out, double[] force, double work, double gamma) {
        double before = in.density * in.outward(entry);
        double after = out.density * out.outward(entry);
        double rise = out.pressure - in.pressure;
        double mass = after - before;
        double x = after * out.u - before * in.u + rise * entry.nx - force[0];
        double y = after * out.v - before * in.v + rise * entry.ny - force[1];
        double z = after * out.w - before * in.w + rise * entry.nz - force[2];
        double energy = after * out.enthalpy - before * in.enthalpy - work;
        double u = 0.5 * (in.u + out.u);
        double v = 0.5 * (in.v + out.v);
        double w = 0.5 * (in.w + out.w);
        double sound = 0.5 * (in.soundSpeed(gamma) + out.soundSpeed(gamma));
        double pressure = (gamma - 1) * (energy - u * x - v * y - w * z + 0.5 * (u * u + v * v + w * w) * mass);
        double normal = (x - u * mass) * entry.nx + (y - v * mass) * entry.ny + (z - w * mass) * entry.nz;
        return 0.5 * (pressure / sound - normal) / sound;
    }

    /** Subsonic air can be drawn up to its greatest mass flux. Supersonic air is slowed only by a shock that moves upstream. */
    private static double limited(double wave, BoundaryFace entry, State in, State out, double gamma) {
        double sound = in.soundSpeed(gamma);
        double lag = sound - in.outward(entry);
        boolean isSupersonic = lag + out.soundSpeed(gamma) - out.outward(entry) <= 0;
        double choking = lag > 0 ? in.density * lag * lag / ((gamma + 1) * sound) : 0;
        return isSupersonic ? choking : Math.min(wave, choking);
    }
}
