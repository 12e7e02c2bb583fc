package org.kutta.optimizer.copes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.study.Conclusion;
import org.kutta.optimizer.core.Controls;
import org.kutta.optimizer.core.Course;
import org.kutta.optimizer.core.Design;
import org.kutta.optimizer.core.Differences;
import org.kutta.optimizer.core.FeasibleDirections;
import org.kutta.optimizer.core.Program;
import org.kutta.optimizer.core.Slopes;

/**
 * COPES's approximate optimization, for costly analyses: fit a {@link TaylorModel}, optimize it within move limits, analyse
 * the result, and fit again. Each iteration costs one analysis.
 */
final class Approximation {
    /** Move limits below this, in scaled variables, can find nothing. */
    private static final double SHORTEST_MOVE = 1e-6;
    /** The first designs lie this fraction of the move limit from the start. */
    private static final double FIRST_SPREAD = 0.5;

    private static final int MODEL_ITERATIONS = 100;

    private final Program program;
    private final Controls controls;
    private final double pushOff;
    private final double moveLimit;
    private final Course course;
    private final List<Design> designs = new ArrayList<>();

    Approximation(Program program, Controls controls, double pushOff, double moveLimit) {
        this.program = program;
        this.controls = controls;
        this.pushOff = pushOff;
        this.moveLimit = moveLimit;
        course = new Course(program, controls, program.start());
    }

    Conclusion run() {
        if (!course.current().succeeded()) {
            return course.failedStart();
        }
        Differences differences = new Differences(program, controls);
        designs.add(course.current());
        designs.addAll(differences.neighbours(course.current(), FIRST_SPREAD * moveLimit));
        double reach = moveLimit;
        boolean refreshed = false;
        for (int iteration = 0; iteration < controls.iterations(); iteration++) {
            Design centre = course.current();
            if (reach < SHORTEST_MOVE
                    || designs.stream().filter(Design::succeeded).count() < 2) {
                return course.finish(true);
            }
            double[] proposal = propose(centre, reach);
            double move = IntStream.range(0, proposal.length)
                    .mapToDouble(i -> Math.abs(proposal[i] - centre.x()[i]) / Program.sizeOf(centre.x()[i]))
                    .max()
                    .orElse(0);
            if (move > SHORTEST_MOVE && accepts(program.evaluate(proposal))) {
                reach = Math.min(moveLimit, 2 * reach);
                refreshed &= move < controls.step();
            } else {
                reach = move > SHORTEST_MOVE ? Math.min(reach, move) / 2 : reach / 10;
            }
            if (move < 10 * controls.step() && !refreshed) {
                // The model has settled. See whether the real analysis agrees, and if not, give the model its slopes.
                Design settled = course.current();
                Optional<Slopes> slopes = differences.at(settled, true);
                if (slopes.isPresent() && course.optimality().holds(settled, slopes.get(), false)) {
                    return course.optimum(slopes.get());
                }
                designs.addAll(differences.neighbours(settled, controls.step()));
                reach = Math.max(reach, 10 * controls.step());
                refreshed = true;
            }
        }
        return course.finish(false);
    }

    private double[] propose(Design centre, double reach) {
        TaylorModel model = new TaylorModel(program, centre, designs);
        Program approximate = program.approximated(model, centre.x(), reach * model.trust());
        Controls tight = new Controls(
                MODEL_ITERATIONS, 0.1 * controls.tolerance(), 0.1 * controls.feasibility(), 0.01 * reach, false);
        return program.scaled(new FeasibleDirections(approximate, tight, pushOff, centre.x())
                .run()
                .best()
                .orElseThrow()
                .design());
    }

    /** Takes a better design, or one that lowers the objective by much more than it is outside a curved limit. */
    private boolean accepts(Design trial) {
        designs.add(trial);
        Design centre = course.current();
        double size = Math.max(Math.abs(centre.objective()), Math.abs(trial.objective()));
        boolean worthwhile = trial.succeeded()
                && centre.objective() - trial.objective()
                        > 2 * size * Math.max(0, trial.violation() - centre.violation());
        if (trial.isBetterThan(centre, controls.slack()) || worthwhile) {
            course.moveTo(trial);
            return true;
        }
        return false;
    }
}
