package org.kutta.kernel.steps;

import org.jspecify.annotations.Nullable;
import org.kutta.api.coupling.Transfer;
import org.kutta.kernel.registry.Offer;

/**
 * One step's use of what another gives.
 *
 * @param output an output port, or the name of a value
 * @param input the input port; for a value, where it goes, or empty if expressions just name it
 */
record Link(
        String from,
        String output,
        String to,
        String input,
        Cargo cargo,
        Start start,
        @Nullable Offer<Transfer<Object, Object>> transfer) {
    /** What it carries, as far as a loop is concerned. */
    enum Cargo {
        NUMBER,
        RELAXABLE,
        RELAXABLE_AFTER_TRANSFER,
        OPAQUE
    }

    /** How its target would do without it in the first pass of a loop, from best to worst. */
    enum Start {
        WITHOUT,
        FROM_ZERO,
        IMPOSSIBLE
    }

    /** Returns {@code step.output}. */
    String source() {
        return from + "." + output;
    }

    @Override
    public String toString() {
        return source() + " -> " + to + (input.isEmpty() ? "" : "." + input);
    }
}
