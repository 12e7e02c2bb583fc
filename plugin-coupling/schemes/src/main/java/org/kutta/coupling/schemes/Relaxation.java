package org.kutta.coupling.schemes;

import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;

/** The option that every scheme has. */
final class Relaxation {
    private static final String KEY = "relaxation";

    /** For the first step of a scheme that goes on to find its own. */
    static final Option FIRST = option("The share of the change that the first step takes.", 0.5);

    private Relaxation() {}

    static Option option(String help, double standard) {
        return Option.number(KEY, Dimension.NONE, help)
                .within(new Range(0, false, 2, false))
                .orElse(standard);
    }

    static double of(Settings options) {
        return options.number(KEY);
    }
}
