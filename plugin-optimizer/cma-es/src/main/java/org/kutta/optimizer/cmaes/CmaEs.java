package org.kutta.optimizer.cmaes;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Driver;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.AugmentedLagrangian;
import org.kutta.optimizer.core.Controls;
import org.kutta.optimizer.core.Course;
import org.kutta.optimizer.core.Program;
import org.osgi.service.component.annotations.Component;

/** Hansen's evolution strategy, with constraints by an augmented Lagrangian. */
@Component(service = Driver.class)
public final class CmaEs implements Driver {
    private static final int ROUNDS = 30;

    private static final Option POPULATION = Option.integer(
                    "population", "Designs per generation; by default 4 + 3 ln(variables). More search more widely.")
            .within(Range.closed(4, 10_000));
    private static final Option SPREAD = Option.number(
                    "spread",
                    Dimension.NONE,
                    "Multiplies the first generation's spread, which is 0.3 of each variable's scale.")
            .within(Range.POSITIVE)
            .orElse(1);
    private static final Option SEED = Option.integer("seed", "Of the random numbers; the same seed repeats a run.")
            .orElse(1);
    private static final Description DESCRIPTION = Description.of(
                    "optimizer.cma-es", "Optimization of rough or many-valleyed objectives, by an evolution strategy.")
            .withCitation("N. Hansen and A. Ostermeier, Evolutionary Computation 9, 2001")
            .withOptions(Controls.options(ROUNDS, POPULATION, SPREAD, SEED));

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Diagnostic> check(Study study, Settings options) {
        return Course.check(study);
    }

    @Override
    public Conclusion drive(Study study, Settings options, RunContext run) {
        int n = study.variables().size();
        int population =
                options.has(POPULATION.name()) ? options.integer(POPULATION.name()) : 4 + (int) (3 * Math.log(n));
        RandomGenerator random = new MersenneTwister(options.integer(SEED.name()));
        return new AugmentedLagrangian(new Program(study), Controls.of(options))
                .run((function, start, lower, upper, radius) -> {
                    double[] spread = IntStream.range(0, n)
                            .mapToDouble(i -> Math.min(radius * options.number(SPREAD.name()), upper[i] - lower[i]))
                            .toArray();
                    new Strategy(start, spread, lower, upper, population).run(function::values, random);
                });
    }
}
