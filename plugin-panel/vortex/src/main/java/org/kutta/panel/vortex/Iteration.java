package org.kutta.panel.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.LuFactors;

/**
 * Moves the sheets until G is met, by either solver of NASA CR-3279. The quasi-Newton solver takes Newton's steps, and halves
 * them until G falls. The least-squares solver also penalises the panels' twist, less as G falls, and damps its steps as
 * Levenberg and Marquardt do.
 */
final class Iteration {
    /** A Jacobian serves for so many iterations, with Broyden's updates. */
    private static final int REFRESH = 3;

    /** The most that one step may change an angle, or the logarithm of a length. */
    private static final double LARGEST_STEP = 0.6;

    private static final int MOST_TRIES = 6;

    /** Below this residual the twist penalty fades in proportion, so that it leaves no mark on the answer. */
    private static final double FADING = 0.03;

    /** An iteration that has not gained a fifth in so many steps is given up. */
    private static final int PATIENCE = 5;

    private final boolean leastSquares;
    private final double penalty;
    private final RunContext run;
    private State state;
    private double damping = 1e-3;

    Iteration(State start, boolean leastSquares, Settings options, RunContext run) {
        this.leastSquares = leastSquares;
        this.run = run;
        state = start;
        penalty = leastSquares ? options.number(Keys.TWIST_PENALTY.name()) : 0;
    }

    /** Iterates, adds each residual to a history, and returns the last state whether or not it has converged. */
    State converge(int iterations, double tolerance, List<Double> history) {
        Jacobian jacobian = null;
        int first = history.size();
        for (int age = 0; history.size() - first < iterations && state.residual() > tolerance; age++) {
            if (jacobian == null || age >= (leastSquares ? REFRESH - 1 : REFRESH)) {
                jacobian = new Jacobian(state, run);
                age = 0;
            }
            double before = state.residual();
            if (advance(jacobian, age == 0 ? MOST_TRIES : 1)) {
                history.add(state.residual());
                run.residual(VortexSolver.HISTORY, state.residual());
                jacobian = state.residual() > 0.6 * before ? null : jacobian;
            } else if (age == 0) {
                break;
            } else {
                jacobian = null;
            }
            if (history.size() - first > PATIENCE
                    && state.residual() > 0.8 * history.get(history.size() - 1 - PATIENCE)) {
                break;
            }
        }
        return state;
    }

    private boolean advance(Jacobian jacobian, int tries) {
        double weight = penalty * Math.min(1, state.residual() / FADING);
        for (int attempt = 0; attempt < tries; attempt++) {
            double[] direction = leastSquares ? dampedStep(jacobian, weight) : newtonStep(jacobian);
            double largest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
            double[] step = State.moved(
                    new double[direction.length],
                    -Math.min(1, LARGEST_STEP / largest) * (leastSquares ? 1 : Math.scalb(1.0, -attempt)),
                    direction);
            Shape shape = new Shape(state.shape.model, state.shape.flow, State.moved(state.shape.unknowns, 1, step));
            Optional<State> next = !Double.isFinite(largest) || shape.trespass().isPresent()
                    ? Optional.empty()
                    : State.solve(
                            shape, State.moved(state.strengths, 1, Jacobian.times(jacobian.strengths, step)), run);
            if (next.isPresent() && merit(next.get(), weight) < merit(state, weight)) {
                jacobian.update(step, State.moved(next.get().misses, -1, state.misses));
                state = next.get();
                damping /= attempt == 0 ? 8 : 1;
                return true;
            }
            damping = Math.max(6 * damping, 1e-5);
        }
        return false;
    }

    private static double merit(State state, double weight) {
        double[] twists = weight == 0 ? new double[0] : state.shape.twists();
        return State.dot(state.misses, state.misses) + weight * weight * State.dot(twists, twists);
    }

    private double[] newtonStep(Jacobian jacobian) {
        double[][] rows = new double[state.misses.length][state.misses.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                rows[row][column] = jacobian.misses[column][row];
            }
        }
        return new LuFactors(rows, run).solve(state.misses);
    }

    private double[] dampedStep(Jacobian jacobian, double weight) {
        double[] twists = state.shape.twists();
        double[][] normal = new double[state.misses.length][state.misses.length];
        double[] right = new double[normal.length];
        run.parallel(normal.length, row -> {
            for (int column = 0; column < normal.length; column++) {
                normal[row][column] = State.dot(jacobian.misses[row], jacobian.misses[column])
                        + weight * weight * State.dot(jacobian.twists[row], jacobian.twists[column]);
            }
            normal[row][row] *= 1 + damping;
            right[row] = State.dot(jacobian.misses[row], state.misses)
                    + weight * weight * State.dot(jacobian.twists[row], twists);
        });
        return new LuFactors(normal, run).solve(right);
    }
}
