package org.kutta.transonic.adaptive;

/**
 * How the density is biased upstream in supersonic flow. With F = ρq − ρ*q* there and zero elsewhere,
 *
 * <pre>ρ̃ = ρ − flux × (F − Fᵤ)/q − density × max(0, 1 − onset/M²) (ρ − ρᵤ)</pre>
 *
 * where u is the mean over the faces through which air enters (D. P. Young and others, J. Comput. Phys. 92, 1991).
 */
record Upwinding(boolean flux, double density, double onset) {
    static final Upwinding FLUX = new Upwinding(true, 0, 0.9);
    static final Upwinding DENSITY = new Upwinding(false, 1, 0.95);

    /** Returns a more viscous scheme, for continuation. */
    Upwinding plus(double viscosity) {
        return viscosity == 0
                ? this
                : new Upwinding(flux, density + viscosity, Math.min(onset, 1 - 0.4 * Math.min(1, viscosity)));
    }
}
