package org.kutta.viscous.airfoil;

/**
 * Roe's flux through a moving face (J. Comput. Phys. 43, 1981), about the mean of the two states. Its waves are those of Weiss and
 * Smith's preconditioned equations (AIAA J. 33, 1995), so that neither accuracy nor convergence fades with the Mach number.
 *
 * <p>A state is ρ, u, w and p, and a flux is of mass, two momenta and energy. An instance serves one thread.
 */
final class RoeFlux {
    /** Harten's rounding of the acoustic speeds, over the speed of sound. */
    private static final double ENTROPY_FIX = 0.1;
    /** In the matrix alone, convected waves are at least this fast, which keeps it regular where the flow is at rest. */
    private static final double LEAST_CONVECTION = 0.03;

    private final double gamma;
    private final double enthalpyFactor;
    private final double leastMachSquared;

    // The face.
    private double nx;
    private double nz;
    private double speed;
    private double half;

    // The mean state, and its waves.
    private double rho;
    private double u;
    private double w;
    private double kinetic;
    private double enthalpy;
    private double compliance;
    private double convected;
    private double skew;
    private double pressureDamping;
    private double normalDamping;

    RoeFlux(FreeStream stream) {
        gamma = stream.gamma();
        enthalpyFactor = gamma / (gamma - 1);
        leastMachSquared = stream.mach() * stream.mach();
    }

    void select(Metrics metrics, int face) {
        nx = metrics.normals[2 * face];
        nz = metrics.normals[2 * face + 1];
        speed = metrics.speeds[face];
        half = 0.5 * metrics.areas[face];
    }

    /** Sets the flux through the whole face between the two states of a pair. */
    void flux(double[] pair, double[] out, int at) {
        average(pair, 0, 4);
        dissipate(pair[4] - pair[0], pair[5] - pair[1], pair[6] - pair[2], pair[7] - pair[3], out, at, 1);
        for (int s = 0; s < 8; s += 4) {
            double through = half * (pair[s + 1] * nx + pair[s + 2] * nz - speed);
            double mass = pair[s] * through;
            double push = half * pair[s + 3];
            out[at] += mass;
            out[at + 1] += mass * pair[s + 1] + push * nx;
            out[at + 2] += mass * pair[s + 2] + push * nz;
            out[at + 3] += 0.5 * mass * (pair[s + 1] * pair[s + 1] + pair[s + 2] * pair[s + 2])
                    + enthalpyFactor * pair[s + 3] * through
                    + push * speed;
        }
    }

    /** Sets the derivatives of the first-order flux by two cells' states, with the waves held. */
    void linearise(double[] q, int left, int right, double[] byLeft, double[] byRight) {
        average(q, left, right);
        convected = Math.max(convected, LEAST_CONVECTION);
        dissipate(1, 0, 0, 0, byRight, 0, 4);
        dissipate(0, 1, 0, 0, byRight, 1, 4);
        dissipate(0, 0, 1, 0, byRight, 2, 4);
        dissipate(0, 0, 0, 1, byRight, 3, 4);
        for (int n = 0; n < 16; n++) {
            byLeft[n] = -byRight[n];
        }
        addCentral(q, left, byLeft);
        addCentral(q, right, byRight);
    }

    private void average(double[] q, int left, int right) {
        rho = 0.5 * (q[left] + q[right]);
        u = 0.5 * (q[left + 1] + q[right + 1]);
        w = 0.5 * (q[left + 2] + q[right + 2]);
        double theta = 0.5 * (q[left + 3] + q[right + 3]) / rho;

        double through = u * nx + w * nz - speed;
        kinetic = 0.5 * (u * u + w * w);
        enthalpy = enthalpyFactor * theta + kinetic;
        compliance = 1 / (gamma * theta);
        // The scale is a local Mach number squared. The jump in pressure bounds it (Darmofal and Siu, J. Comput. Phys.
        // 151).
        double jump = Math.abs(q[right + 3] - q[left + 3]) / rho;
        double squared = 2 * (kinetic + jump) * compliance + leastMachSquared;
        double scale = squared < 1 ? squared : 1;
        double lag = 0.5 * (1 - scale) * through;
        double sound = Math.sqrt(lag * lag + scale * gamma * theta);
        double fast = rounded(through - lag + sound, sound);
        double slow = rounded(through - lag - sound, sound);
        skew = 0.5 * (fast - slow) / sound;
        pressureDamping = (0.5 * (fast + slow) - lag * skew) * compliance / scale;
        normalDamping = 0.5 * (fast + slow) + lag * skew;
        // The mass that a jump in pressure drives is upwinded too, or the temperature at a stagnation point would
        // oscillate.
        convected = Math.abs(through) + pressureDamping * jump;
    }

    private double rounded(double wave, double sound) {
        double width = ENTROPY_FIX * sound;
        return Math.abs(wave) >= width ? Math.abs(wave) : 0.5 * (wave * wave / width + width);
    }

    /** Sets −½ |A| ΔU times the area, for a jump in the state. */
    private void dissipate(double dRho, double du, double dw, double dp, double[] out, int at, int stride) {
        double normalJump = rho * (du * nx + dw * nz);
        double entropy = convected * (dRho - compliance * dp);
        double acoustic = pressureDamping * dp + skew * normalJump;
        double push = skew * dp + (normalDamping - convected) * normalJump;
        double mass = entropy + acoustic;
        double pushX = push * nx + convected * rho * du;
        double pushZ = push * nz + convected * rho * dw;
        out[at] = -half * mass;
        out[at + stride] = -half * (mass * u + pushX);
        out[at + 2 * stride] = -half * (mass * w + pushZ);
        out[at + 3 * stride] = -half * (entropy * kinetic + acoustic * enthalpy + pushX * u + pushZ * w);
    }

    private void addCentral(double[] q, int at, double[] block) {
        double density = q[at];
        double cellU = q[at + 1];
        double cellW = q[at + 2];
        double through = half * (cellU * nx + cellW * nz - speed);
        double mass = density * through;
        double energy = 0.5 * (cellU * cellU + cellW * cellW);
        double total = half * (enthalpyFactor * q[at + 3] + density * energy);
        double byU = half * density * nx;
        double byW = half * density * nz;
        block[0] += through;
        block[1] += byU;
        block[2] += byW;
        block[4] += through * cellU;
        block[5] += byU * cellU + mass;
        block[6] += byW * cellU;
        block[7] += half * nx;
        block[8] += through * cellW;
        block[9] += byU * cellW;
        block[10] += byW * cellW + mass;
        block[11] += half * nz;
        block[12] += through * energy;
        block[13] += total * nx + mass * cellU;
        block[14] += total * nz + mass * cellW;
        block[15] += through * enthalpyFactor + half * speed;
    }
}
