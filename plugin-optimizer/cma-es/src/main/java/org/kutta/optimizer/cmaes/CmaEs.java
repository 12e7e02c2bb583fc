package org.kutta.optimizer.cmaes;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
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

/** Hansen's evolution strategy, from Commons Math, with constraints by an augmented Lagrangian. */
@Component(service = Driver.class)
public final class CmaEs implements Driver {
    private static final int ROUNDS = 30;
    private static final int EVALUATIONS_PER_VARIABLE = 2000;
    /** The change in the scaled merit, from one generation's best to the next, at which a round ends. */
    private static final double SETTLED = 1e-11;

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
            .withCitation("N. Hansen and A. Ostermeier, Evolutionary Computation 9, 2001; Apache Commons Math")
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
                    new CMAESOptimizer(
                                    Integer.MAX_VALUE,
                                    Double.NEGATIVE_INFINITY,
                                    true,
                                    0,
                                    0,
                                    random,
                                    false,
                                    new SimpleValueChecker(SETTLED, SETTLED))
                            .optimize(
                                    new MaxEval(EVALUATIONS_PER_VARIABLE * n + 100 * population),
                                    new ObjectiveFunction(function),
                                    GoalType.MINIMIZE,
                                    new InitialGuess(start),
                                    new SimpleBounds(lower, upper),
                                    new CMAESOptimizer.Sigma(spread),
                                    new CMAESOptimizer.PopulationSize(population));
                });
    }
}
