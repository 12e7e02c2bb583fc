package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * CONMIN's one-dimensional search. It fits parabolas to the objective and to every limit, and tries the step that they say
 * is best: the least objective short of the first limit or, from an infeasible design, the least violation. A failed
 * analysis halves the step.
 */
final class LineSearch {
    private static final int MOST_TRIALS = 12;
    private static final double GROWTH = 5;
    /** A trial this near the best, as a fraction of its step, is not worth an analysis. */
    private static final double CLOSE = 0.01;

    private static final int SCAN_POINTS = 40;
    private static final int SCAN_PASSES = 4;
    private static final int MOST_CORRECTIONS = 5;

    private final Program program;
    private final Design origin;
    private final Slopes slopes;
    private final double[] direction;
    private final double slack;
    private final boolean feasible;
    private final int[] equalities;
    private final TreeMap<Double, Design> trials = new TreeMap<>();
    private double longest = Double.POSITIVE_INFINITY;
    private double best;

    /** Prepares a search along a unit vector. */
    LineSearch(Program program, Design origin, Slopes slopes, double[] direction, double slack) {
        this.program = program;
        this.origin = origin;
        this.slopes = slopes;
        this.direction = direction;
        this.slack = slack;
        feasible = origin.violation() <= slack;
        trials.put(0.0, origin);
        equalities = IntStream.range(0, slopes.limits().length)
                .filter(j -> program.limits().get(j).constraint().isEquality())
                .toArray();
        for (Face face : Face.all(program, origin, slopes)) {
            double rate = Vectors.dot(Vectors.unit(face.gradient()), direction);
            if (face.flat() && !face.equality() && face.value() < 0 && rate > 1e-9) {
                longest = Math.min(longest, face.clearance() / rate);
            }
        }
    }

    /** Returns the best design found, which is the origin if none is better. */
    Design run(double firstStep) {
        double step = Math.min(firstStep, longest);
        for (int count = 0; count < MOST_TRIALS && step > 0; count++) {
            Design trial = onEqualities(program.evaluate(Vectors.plus(origin.x(), step, direction)));
            if (!trial.succeeded() || (feasible && offEqualities(trial) > slack)) {
                longest = (step + (best < step ? best : 0)) / 2;
                step = longest;
                continue;
            }
            trials.put(step, trial);
            best = trial.isBetterThan(at(best), slack) ? step : best;
            step = nextStep();
        }
        return at(best);
    }

    private Design at(double step) {
        return Objects.requireNonNull(trials.get(step));
    }

    /** Returns the next step to try, or zero if there is none. */
    private double nextStep() {
        Double beyond = trials.higherKey(best);
        double reach = Math.min(longest, beyond == null ? GROWTH * best : beyond);
        double step = scan(reach);
        if (best == 0) {
            return Math.max(0.05 * reach, Math.min(0.9999 * reach, step));
        }
        boolean stillInfeasible = at(best).violation() > slack;
        return trials.containsKey(step) || Math.abs(step - best) < (stillInfeasible ? 1e-6 : CLOSE) * best ? 0 : step;
    }

    /** Finds the models' best step by scanning ever more finely. */
    private double scan(double reach) {
        DoubleUnaryOperator objective = model(Design::objective, slopes.objective());
        List<DoubleUnaryOperator> limits = IntStream.range(0, slopes.limits().length)
                .filter(j -> !(feasible && program.limits().get(j).constraint().isEquality()))
                .mapToObj(j -> model(design -> design.limits()[j], slopes.limits()[j]))
                .toList();
        double allowed = feasible ? Math.max(origin.violation(), 0.1 * slack) : 0.1 * slack;
        Comparator<Double> merit = Comparator.<Double>comparingDouble(step -> limits.stream()
                        .mapToDouble(limit -> limit.applyAsDouble(step))
                        .reduce(allowed, Math::max))
                .thenComparingDouble(objective::applyAsDouble);
        double from = 0;
        double to = reach;
        double chosen = 0;
        for (int pass = 0; pass < SCAN_PASSES; pass++) {
            double left = from;
            double right = to;
            chosen = IntStream.rangeClosed(0, SCAN_POINTS)
                    .mapToObj(i -> i == SCAN_POINTS ? right : left + (right - left) * i / SCAN_POINTS)
                    .min(merit)
                    .orElseThrow();
            from = Math.max(0, chosen - (right - left) / SCAN_POINTS);
            to = Math.min(reach, chosen + (right - left) / SCAN_POINTS);
        }
        return chosen;
    }

    /** Fits a parabola to the three trials nearest the best, or to the origin, its slope and the shortest trial. */
    private DoubleUnaryOperator model(ToDoubleFunction<Design> function, double[] gradient) {
        boolean useSlope = best == 0 || trials.size() == 2;
        double[] steps = useSlope
                ? new double[] {0, 0, Objects.requireNonNull(trials.higherKey(0.0))}
                : trials.keySet().stream()
                        .sorted(Comparator.comparingDouble(step -> Math.abs(step - best)))
                        .limit(3)
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        double[] values = Arrays.stream(steps)
                .map(step -> function.applyAsDouble(at(step)))
                .toArray();
        double first = useSlope ? Vectors.dot(gradient, direction) : (values[1] - values[0]) / (steps[1] - steps[0]);
        double second = ((values[2] - values[1]) / (steps[2] - steps[1]) - first) / (steps[2] - steps[0]);
        return step -> values[0] + (step - steps[0]) * (first + (step - steps[1]) * second);
    }

    /** A step along a curved equality leaves it; Newton steps with the origin's gradients bring it back. */
    private Design onEqualities(Design trial) {

        Design design = trial;
        for (int pass = 0; feasible && design.succeeded() && pass < MOST_CORRECTIONS; pass++) {
            double[] g = design.limits();
            double[] errors = Arrays.stream(equalities).mapToDouble(j -> g[j]).toArray();
            if (offEqualities(design) <= 0.01 * slack) {
                break;
            }
            double[] x = design.x();
            double[][] rows = Arrays.stream(equalities)
                    .mapToObj(j -> withoutBound(slopes.limits()[j], x))
                    .toArray(double[][]::new);
            design = program.evaluate(Vectors.plus(x, -1, Vectors.leastSquares(rows, errors)));
        }
        return design;
    }

    private double offEqualities(Design design) {
        return Arrays.stream(equalities).mapToDouble(j -> design.limits()[j]).reduce(0, Math::max);
    }

    /** Zeroes the entries of the variables that are on a bound. */
    private double[] withoutBound(double[] gradient, double[] x) {
        double[] lower = program.lower();
        double[] upper = program.upper();
        return IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] > lower[i] && x[i] < upper[i] ? gradient[i] : 0)
                .toArray();
    }
}
