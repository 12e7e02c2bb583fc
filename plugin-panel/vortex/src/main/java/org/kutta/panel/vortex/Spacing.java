package org.kutta.panel.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;

/**
 * The grid lines that the options give. Each list runs from 0 to 1, or is empty where the choice is left to {@link WingGrid}.
 *
 * @param rows fractions of the way from the apex to the trailing edge
 * @param columns fractions of the way from the root to the shedding edge
 */
record Spacing(List<Double> rows, List<Double> columns) {
    private static final int FEWEST = 4, MOST = 41;

    /** Closer lines would give panels that are all rounding. */
    private static final double NARROWEST = 1e-3;

    /**
     * Reads the options.
     *
     * @throws InputException if a list is faulty
     */
    static Spacing of(Settings options) {
        return new Spacing(fractions(options, Keys.ROWS), fractions(options, Keys.COLUMNS));
    }

    private static List<Double> fractions(Settings options, Option option) {
        if (!options.has(option.name())) {
            return List.of();
        }
        double[] lines = options.numbers(option.name());
        if (lines.length < FEWEST
                || lines.length > MOST
                || lines[0] != 0
                || lines[lines.length - 1] != 1
                || IntStream.range(1, lines.length).anyMatch(k -> !(lines[k] - lines[k - 1] >= NARROWEST))) {
            throw new InputException(options.fault(
                    option.name(),
                    "The " + option.name() + " need " + FEWEST + " to " + MOST
                            + " fractions that rise from 0 to 1, in steps of at least " + NARROWEST + ".",
                    "Give a list such as [0, 0.3, 0.6, 0.8, 1]."));
        }
        return Arrays.stream(lines).boxed().toList();
    }
}
