package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Node;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.study.Variable;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.SmallSystem;
import org.kutta.kernel.steps.Solution;

/**
 * Solves a trim by Newton's method within bounds. The Jacobian comes from parallel differences and is then kept up by
 * Broyden's update; it is taken afresh whenever a step brings no gain. A step that still fails is halved.
 */
final class Trimmer {
    /** The difference step, as a share of a variable's size. */
    private static final double STEP = 1e-3;

    private static final int MOST_HALVINGS = 8;

    /** An analysis, and how far each target is missed. It has no misses if it failed. */
    private static final class Trial {
        final double[] design;
        final Solution solution;
        final double[] misses;
        final double miss;

        Trial(double[] design, Solution solution, double[] misses) {
            this.design = design;
            this.solution = solution;
            this.misses = misses;
            this.miss = solution.converged()
                    ? Math.sqrt(Arrays.stream(misses).map(one -> one * one).sum())
                    : Double.POSITIVE_INFINITY;
        }
    }

    private final Analysis analysis;
    private final Trim trim;
    private final int size;
    private final List<Double> history = new ArrayList<>();

    Trimmer(Analysis analysis, Trim trim) {
        this.analysis = analysis;
        this.trim = trim;
        this.size = trim.variables().size();
    }

    Solution solve(Map<String, byte[]> restarts) {
        Trial now = trial(trim.start(), restarts);
        if (!now.solution.converged()) {
            return now.solution;
        }
        history.add(now.miss);
        double[][] jacobian = null;
        while (now.miss > trim.tolerance()) {
            if (history.size() > trim.iterations()) {
                return fail(now, "in " + trim.iterations() + " steps", "Allow more trim.iterations, or start closer.");
            }
            boolean fresh = jacobian == null;
            jacobian = jacobian == null ? differences(now) : jacobian;
            double[] step = SmallSystem.solve(jacobian, now.misses).orElse(null);
            Trial next = step == null ? null : search(now, step, fresh ? MOST_HALVINGS : 0);
            if (next != null) {
                update(jacobian, now, next);
                now = next;
                history.add(now.miss);
            } else if (!fresh) {
                jacobian = null;
            } else if (step == null) {
                return fail(
                        now,
                        "because its variables do not move its targets independently",
                        "Choose other variables, or another start.");
            } else {
                return fail(
                        now,
                        "because no step within the bounds brings it closer",
                        "The targets may be out of reach, or trim.tolerance below the method's noise.");
            }
        }
        return finish(now, now.solution.result().toBuilder(), Status.CONVERGED);
    }

    private Trial trial(double[] design, Map<String, byte[]> restarts) {
        Node.Mapping tree = trim.at(design);
        Solution solution = analysis.solve(tree, restarts);
        try {
            Scope scope = Scope.of(tree, solution.values());
            double[] misses = solution.converged()
                    ? trim.targets().stream()
                            .mapToDouble(target -> target.miss(target.measure().in(scope)))
                            .toArray()
                    : new double[0];
            return new Trial(design, solution, misses);
        } catch (InputException e) {
            return new Trial(design, solution.with(Result.of(Status.UNSUPPORTED, e.diagnostics())), new double[0]);
        }
    }

    private double sizeOf(int index, double[] design) {
        Variable variable = trim.variables().get(index);
        double range = variable.upper() - variable.lower();
        double typical = variable.start() != 0 ? Math.abs(variable.start()) : Math.min(1, range);
        return variable.scale().orElse(Math.min(range, Math.max(Math.abs(design[index]), typical)));
    }

    /** Returns the derivatives of the misses by the variables over their sizes at the start. */
    private double[][] differences(Trial now) {
        double[][] jacobian = new double[size][size];
        analysis.workspace().cores().parallel(size, column -> {
            Variable variable = trim.variables().get(column);
            for (int sign : new int[] {1, -1}) {
                double[] design = now.design.clone();
                design[column] += sign * STEP * sizeOf(column, now.design);
                if (design[column] >= variable.lower() && design[column] <= variable.upper()) {
                    Trial near = trial(design, now.solution.restarts());
                    for (int row = 0; row < near.misses.length; row++) {
                        jacobian[row][column] = (near.misses[row] - now.misses[row]) / moved(now, near, column);
                    }
                    if (near.solution.converged()) {
                        return;
                    }
                }
            }
        });
        return jacobian;
    }

    private double moved(Trial from, Trial to, int index) {
        return (to.design[index] - from.design[index]) / sizeOf(index, trim.start());
    }

    private @Nullable Trial search(Trial now, double[] step, int halvings) {
        double[] last = now.design;
        for (int halved = 0; halved <= halvings; halved++) {
            double[] design = new double[size];
            for (int i = 0; i < size; i++) {
                Variable variable = trim.variables().get(i);
                double wanted = now.design[i] - Math.scalb(step[i], -halved) * sizeOf(i, trim.start());
                design[i] = Math.max(variable.lower(), Math.min(variable.upper(), wanted));
            }
            Trial next = Arrays.equals(design, last) ? now : trial(design, now.solution.restarts());
            if (next.miss < now.miss) {
                return next;
            }
            last = design;
        }
        return null;
    }

    /** Broyden: J += (Δf − J Δx) Δxᵀ / (Δx · Δx). */
    private void update(double[][] jacobian, Trial from, Trial to) {
        double[] moves = IntStream.range(0, size)
                .mapToDouble(index -> moved(from, to, index))
                .toArray();
        double squared = Arrays.stream(moves).map(move -> move * move).sum();
        for (int row = 0; row < size; row++) {
            double surprise = to.misses[row] - from.misses[row];
            for (int column = 0; column < size; column++) {
                surprise -= jacobian[row][column] * moves[column];
            }
            for (int column = 0; column < size; column++) {
                jacobian[row][column] += surprise * moves[column] / squared;
            }
        }
    }

    private Solution fail(Trial closest, String why, String remedy) {
        Scope scope = Scope.of(trim.at(closest.design), closest.solution.values());
        List<String> reached = new ArrayList<>();
        for (Trim.Target target : trim.targets()) {
            reached.add(target.measure().expression() + " = "
                    + Diagnostic.number(target.measure().in(scope)) + " for " + Diagnostic.number(target.value()));
        }
        List<String> place = new ArrayList<>();
        Variables.inputs(trim.variables(), closest.design)
                .forEach((path, value) -> place.add(path + " = " + Diagnostic.number(value)));
        Diagnostic error = Diagnostic.error(
                "The trim did not reach its targets " + why + ". The closest was " + String.join(", ", reached)
                        + ", at " + String.join(", ", place) + ".",
                remedy);
        return finish(
                closest,
                closest.solution.result().toBuilder().diagnostic(error.at(trim.origin())),
                Status.NOT_CONVERGED);
    }

    private Solution finish(Trial last, Result.Builder result, Status status) {
        Solution solution =
                last.solution.with(result.history(new History("trim", history)).build(status));
        return status == Status.CONVERGED
                ? solution.withFound(Variables.inputs(trim.variables(), last.design))
                : solution;
    }
}
