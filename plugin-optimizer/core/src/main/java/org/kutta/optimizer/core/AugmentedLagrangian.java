package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.kutta.api.study.Conclusion;

/**
 * Gives constraints to an optimizer that knows only bounds (Nocedal and Wright, <i>Numerical Optimization</i>, section 17.4).
 *
 * <p>Each round makes f + Σ max(0, λ + ρg)²/2ρ least, then sets each λ to max(0, λ + ρg). The weight ρ grows while the
 * violation does not fall fast enough. Unlike a plain penalty, this reaches the limits exactly with a finite ρ.
 */
public final class AugmentedLagrangian {
    private static final double FIRST_WEIGHT = 10;
    private static final double LARGEST_WEIGHT = 1e7;
    private static final double FIRST_RADIUS = 0.3;
    private static final double LEAST_RADIUS = 0.01;
    /** A round that moves less than this, in scaled variables, has found nothing. */
    private static final double STILL = 1e-7;

    private static final double RUNAWAY = 10;
    private static final double RUNAWAY_LOSS = 0.1;

    private final Program program;
    private final Controls controls;
    private final Course course;
    private final double[] multipliers;
    private final double objectiveFloor;
    private double weight = FIRST_WEIGHT;

    /** What a search makes least. */
    public interface Merit extends MultivariateFunction {
        /** Analyses several points at once, each moved to the nearest place within the bounds. */
        double[] values(List<double[]> points);

        @Override
        default double value(double[] x) {
            return values(List.of(x))[0];
        }
    }

    /** A search for the least of a function within bounds. */
    @FunctionalInterface
    public interface Search {
        /** Searches from a start, at first about {@code radius} from it. The caller keeps the best point that it tries. */
        void run(Merit function, double[] start, double[] lower, double[] upper, double radius);
    }

    /** One round's function, which remembers its best design. */
    private final class Round implements Merit {
        private final double size = Math.max(Math.abs(course.current().objective()), objectiveFloor);
        private final double[] weights = new double[multipliers.length];
        private Design best = course.current();
        private double worst;

        /** Weighs each limit by the distance to it, not by its g, so that steep ones do not make the function stiff. */
        Round(Optional<Slopes> slopes) {
            Arrays.setAll(
                    weights,
                    j -> weight
                            / slopes.map(known -> Math.max(1, Vectors.dot(known.limits()[j], known.limits()[j])))
                                    .orElse(1.0));
            worst = merit(best);
        }

        double pull(Design design, int j) {
            return Math.max(0, multipliers[j] / size + weights[j] * design.limits()[j]);
        }

        @Override
        public double[] values(List<double[]> points) {
            List<Design> designs = program.evaluate(points);
            for (Design design : designs) {
                if (design.succeeded()) {
                    best = merit(design) < merit(best) ? design : best;
                    worst = Math.max(worst, merit(design));
                }
            }
            // A failure is finite, because the searches do arithmetic on it.
            return designs.stream()
                    .mapToDouble(design -> design.succeeded() ? merit(design) : worst + 1)
                    .toArray();
        }

        private double merit(Design design) {
            double sum = design.objective() / size;
            for (int j = 0; j < multipliers.length; j++) {
                double pull = pull(design, j);
                sum += pull * pull / (2 * weights[j]);
            }
            return sum;
        }
    }

    public AugmentedLagrangian(Program program, Controls controls) {
        this.program = program;
        this.controls = controls;
        course = new Course(program, controls, program.start());
        multipliers = new double[program.limits().size()];
        objectiveFloor = course.current().objective() == 0
                ? 1
                : 0.01 * Math.abs(course.current().objective());
    }

    public Conclusion run(Search search) {
        if (!course.current().succeeded()) {
            return course.failedStart();
        }
        double radius = FIRST_RADIUS;
        Optional<Slopes> slopes = new Differences(program, controls).at(course.current(), false);
        Design incumbent = course.current();
        for (int count = 0; count < controls.iterations(); count++) {
            Design last = course.current();
            Round round = new Round(slopes);
            try {
                search.run(round, last.x(), program.lower(), program.upper(), radius);
            } catch (MathIllegalStateException e) {
                // It ran out of evaluations or of precision. Its best design still stands, and is tested like any
                // other.
            }
            Design design = round.best;
            if (weight < LARGEST_WEIGHT && ranAway(design, last, incumbent)) {
                weight *= 10;
                continue;
            }
            incumbent = design.isBetterThan(incumbent, controls.feasibility()) ? design : incumbent;
            course.moveTo(design);
            slopes = new Differences(program, controls).at(design, true);
            if (slopes.isPresent() && course.optimality().holds(design, slopes.get(), false)) {
                return course.optimum(slopes.get());
            }
            double moved = Vectors.norm(Vectors.plus(design.x(), -1, last.x()));
            if (moved < STILL && (design.violation() <= controls.slack() || weight >= LARGEST_WEIGHT)) {
                return course.finish(true);
            }
            Arrays.setAll(multipliers, j -> round.size * round.pull(design, j));
            if (design.violation() > Math.max(controls.slack(), last.violation() / 4)) {
                weight = Math.min(LARGEST_WEIGHT, 5 * weight);
            }
            radius = Math.max(LEAST_RADIUS, Math.min(FIRST_RADIUS, moved));
        }
        return course.finish(false);
    }

    /** Tells whether the weight was too small to hold the search: it went far outside, or came back worse than before. */
    private boolean ranAway(Design design, Design last, Design incumbent) {
        boolean bothFeasible = Math.max(design.violation(), incumbent.violation()) <= controls.feasibility();
        return (Vectors.norm(design.x()) > RUNAWAY * (1 + Vectors.norm(last.x()))
                        && design.violation() > last.violation() + 1)
                || (bothFeasible
                        && design.objective() - incumbent.objective() > RUNAWAY_LOSS * Math.abs(incumbent.objective()));
    }
}
