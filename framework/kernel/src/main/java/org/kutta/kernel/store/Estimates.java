package org.kutta.kernel.store;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.kutta.api.result.ErrorEstimate;

/** Turns an error estimate into text and back, exactly. */
public final class Estimates {
    private Estimates() {}

    public static String text(ErrorEstimate estimate) {
        return estimate.convergence().name() + " " + estimate.error() + " "
                + estimate.order().orElse(Double.NaN) + " "
                + estimate.extrapolated().orElse(Double.NaN)
                + estimate.levels().stream().map(level -> " " + level).collect(Collectors.joining());
    }

    public static ErrorEstimate parse(String text) {
        String[] words = text.split(" ", -1);
        List<Double> numbers = Arrays.stream(words).skip(1).map(Double::valueOf).toList();
        return new ErrorEstimate(
                numbers.get(0),
                ErrorEstimate.Convergence.valueOf(words[0]),
                numbers.subList(3, numbers.size()),
                optional(numbers.get(1)),
                optional(numbers.get(2)));
    }

    private static OptionalDouble optional(double number) {
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}
