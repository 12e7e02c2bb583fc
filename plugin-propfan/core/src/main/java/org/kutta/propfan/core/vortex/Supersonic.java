package org.kutta.propfan.core.vortex;

import org.kutta.propfan.core.math.Scalars;

/** What changes where the blade meets the air faster than sound (NASA CR-4199). */
public final class Supersonic {
    /** The rules come in between Mach 1 and this, so that loads are continuous along the blade and through a sweep. */
    private static final double FULLY = 1.1;

    private static final int CHORD_POINTS = 32;

    private Supersonic() {}

    /** Returns how fully the rules apply at a section's Mach number. */
    static double share(double mach) {
        return Scalars.smoothStep((mach - 1) / (FULLY - 1));
    }

    /**
     * Returns the fraction of its lift that a section keeps inside the Mach cone of the tip's leading edge: the chordwise
     * mean of (2/π) asin √(βy/x), from Evvard's solution for a rectangular tip.
     *
     * @param fromTip the distance y from the tip, in chords
     */
    public static double tipRelief(double mach, double fromTip) {
        if (mach <= 1) {
            return 1;
        }
        double edge = Math.min(1, Math.sqrt(mach * mach - 1) * fromTip);
        double inside = 0;
        for (int i = 0; i < CHORD_POINTS; i++) {
            inside += Math.asin(Math.sqrt(edge / Scalars.lerp(edge, 1, (i + 0.5) / CHORD_POINTS)));
        }
        return 1 - share(mach) * (1 - edge) * (1 - 2 * inside / (Math.PI * CHORD_POINTS));
    }
}
