package org.kutta.optimizer.disc;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.design.StripTable;
import org.kutta.api.input.Settings;

/** The pressures that a design is to have. Without a table, it is whatever the shape has, less what exceeds the limit. */
final class Target {
    private final Optional<StripTable> table;
    private final double least;
    private final double[] extent;
    private final Strips strips;

    Target(Optional<StripTable> table, Settings options, Strips strips, LocalMach mach) {
        this.table = table;
        this.strips = strips;
        least = options.has(Keys.MACH_LIMIT) ? mach.cp(options.number(Keys.MACH_LIMIT)) : Double.NEGATIVE_INFINITY;
        extent = options.numbers(Keys.EXTENT);
    }

    /** Tells whether a station of a line is designed and compared. */
    boolean counts(LineFlow flow, int n) {
        return flow.isSeen()[n] && Line.X[n] >= extent[0] && Line.X[n] <= extent[1];
    }

    /** Returns the target less the pressures, by line and station, where they count. */
    double[][] errors(List<LineFlow> flows, double[][] cp) {
        List<Line> lines = strips.lines();
        double[][] errors = new double[cp.length][Line.X.length];
        for (int number = 0; number < cp.length; number++) {
            Line line = lines.get(number);
            for (int n = 0; n < Line.X.length; n++) {
                double wanted = table.isPresent()
                        ? table.get().at(line.place, Line.X[n], line.isUpper, strips.part.isRing())
                        : cp[number][n];
                errors[number][n] = counts(flows.get(number), n) ? Math.max(least, wanted) - cp[number][n] : 0;
            }
        }
        return errors;
    }

    /** Returns the root mean square, by length of chord, of values where they count. */
    double mean(List<LineFlow> flows, double[][] values) {
        double sum = 0;
        double length = 0;
        for (int number = 0; number < values.length; number++) {
            for (int n = 0; n < Line.X.length; n++) {
                double width = counts(flows.get(number), n) ? Line.width(n) : 0;
                sum += width * values[number][n] * values[number][n];
                length += width;
            }
        }
        if (length == 0) {
            throw new InputException(
                    Diagnostic.error("None of the skin to be designed is in the air.", "Widen span or extent.")
                            .on(strips.part.name()));
        }
        return Math.sqrt(sum / length);
    }

    /** Returns the least of some values where they count. */
    double least(List<LineFlow> flows, double[][] values) {
        return IntStream.range(0, values.length)
                .mapToObj(number -> IntStream.range(0, Line.X.length)
                        .filter(n -> counts(flows.get(number), n))
                        .mapToDouble(n -> values[number][n]))
                .flatMapToDouble(own -> own)
                .min()
                .orElseThrow();
    }
}
