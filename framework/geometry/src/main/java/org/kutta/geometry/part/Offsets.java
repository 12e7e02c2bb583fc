package org.kutta.geometry.part;

import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.api.geometry.Part;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;

/** The key {@code offsets}, by which a component takes the shape that a design gave it. */
final class Offsets {
    static final Option OPTION =
            Option.file("offsets", "Changes of its ordinates in chords, strip by strip, as a design writes them.");

    private static final int SAMPLES = 50;

    private Offsets() {}

    static Part apply(Part part, Settings settings, ReadContext context) {
        if (!settings.has(OPTION.name())) {
            return part;
        }
        if (!(part instanceof Reshapable plain)) {
            throw new InputException(settings.fault(
                    OPTION.name(), "An outline that is given in place takes no offsets.", "Leave them out."));
        }
        Reshapable displaced = plain.displaced(context.read(settings.file(OPTION.name()), StripTable.class));
        for (StripTable.Strip strip : displaced.offsets().strips()) {
            for (int n = 1; n < SAMPLES; n++) {
                double x = (double) n / SAMPLES;
                double change = displaced.offsets().smoothlyAt(strip.place(), x, true, false)
                        - displaced.offsets().smoothlyAt(strip.place(), x, false, false);
                if (change < plain.ordinate(strip.place(), x, false) - plain.ordinate(strip.place(), x, true)) {
                    throw new InputException(settings.fault(
                                    OPTION.name(),
                                    "The offsets make the two sides cross at x/c = " + Diagnostic.number(x) + ".",
                                    "Check that they are in chords, and are meant for this component.")
                            .on(part.name()));
                }
            }
        }
        return displaced;
    }
}
