package org.kutta.api.geometry;

import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;

/** How finely a method discretises. */
public enum Resolution {
    COARSE(1 / 1.5),
    MEDIUM(1),
    FINE(1.5);

    /** The {@code resolution} option, which every method that discretises declares. */
    public static final Option OPTION = Option.choice("resolution", MEDIUM, "How finely the geometry is divided.");

    private final double refinement;

    Resolution(double refinement) {
        this.refinement = refinement;
    }

    /** Returns the choice among the options of a method that declares {@link #OPTION}. */
    public static Resolution of(Settings options) {
        return options.choice(OPTION.name(), Resolution.class);
    }

    /** Returns the number of cells along any line, relative to medium. */
    public double refinement() {
        return refinement;
    }
}
