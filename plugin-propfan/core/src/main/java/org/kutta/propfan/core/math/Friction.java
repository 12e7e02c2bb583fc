package org.kutta.propfan.core.math;

/** The mean skin friction of one side of a flat plate. */
public final class Friction {
    private Friction() {}

    /** Blasius' law. */
    public static double laminar(double reynolds) {
        return 1.328 / Math.sqrt(reynolds);
    }

    /** Prandtl's one-seventh power law. */
    public static double turbulent(double reynolds) {
        return 0.074 / Math.pow(reynolds, 0.2);
    }
}
