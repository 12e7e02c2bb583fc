package org.kutta.geometry.assembly;

import org.kutta.geometry.shape.Loft;

/** A wing, fin, cowl or pylon in a vehicle. */
public final class Lifter extends Member {
    private final Loft defined;
    private Loft loft;

    Lifter(String part, String tag, Loft loft) {
        super(part, tag);
        this.defined = loft;
        this.loft = loft;
    }

    /** Returns its shape as the user defined it. */
    public Loft defined() {
        return defined;
    }

    /** Returns its shape as fitted to its junctions. */
    public Loft loft() {
        return loft;
    }

    void refit(Loft fitted) {
        loft = fitted;
    }
}
