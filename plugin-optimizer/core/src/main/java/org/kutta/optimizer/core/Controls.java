package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.stream.Stream;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;

/**
 * The options that every optimizer has.
 *
 * @param tolerance on {@link Optimality}
 * @param feasibility the largest violation of a {@link Limit} that an optimum may have
 * @param step of finite differences, in scaled variables
 * @param exactGradients whether to use the method's own gradients where it has them
 */
public record Controls(int iterations, double tolerance, double feasibility, double step, boolean exactGradients) {
    public static final Controls DEFAULT = new Controls(500, 1e-3, 1e-3, 1e-3, true);

    private static final String ITERATIONS = "iterations";
    private static final String TOLERANCE = "tolerance";
    private static final String FEASIBILITY = "constraintTolerance";
    private static final String STEP = "differenceStep";
    private static final String EXACT = "exactGradients";

    /** Declares these options, followed by an optimizer's own. */
    public static Option[] options(int defaultIterations, Option... own) {
        Stream<Option> common = Stream.of(
                Option.integer(ITERATIONS, "The most iterations.")
                        .within(Range.closed(1, 100_000))
                        .orElse(defaultIterations),
                fraction(
                        TOLERANCE,
                        DEFAULT.tolerance,
                        "The relative slope of the objective, along the limits, that counts as level."),
                fraction(
                        FEASIBILITY,
                        DEFAULT.feasibility,
                        "The violation allowed, as a fraction of each constraint's scale."),
                fraction(STEP, DEFAULT.step, "The step of finite differences, as a fraction of each variable's scale."),
                Option.flag(EXACT, true, "Uses the method's own gradients where it has them."));
        return Stream.concat(common, Arrays.stream(own)).toArray(Option[]::new);
    }

    public static Controls of(Settings options) {
        return new Controls(
                options.integer(ITERATIONS),
                options.number(TOLERANCE),
                options.number(FEASIBILITY),
                options.number(STEP),
                options.flag(EXACT));
    }

    /** Returns the violation that a search treats as none: well inside what is allowed. */
    public double slack() {
        return 0.1 * feasibility;
    }

    private static Option fraction(String name, double value, String help) {
        return Option.number(name, Dimension.NONE, help)
                .within(new Range(0, false, 1, true))
                .orElse(value);
    }
}
