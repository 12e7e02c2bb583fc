package org.kutta.panel.vortex;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.linear.LuFactors;

/** A shape with the strengths that meet its equations F, by Newton's method on the frozen shape. */
final class State {
    private static final int MOST_STEPS = 25;
    private static final int MOST_HALVINGS = 6;
    private static final double TOLERANCE = 1e-9;

    final Shape shape;
    final Induction induction;
    final List<Condition> conditions;
    final double[] strengths;
    final Vec3[] velocities;

    /** G: what the shape still has to meet. */
    final double[] misses;

    private State(Shape shape, Induction induction, List<Condition> conditions, double[] strengths) {
        this.shape = shape;
        this.induction = induction;
        this.conditions = conditions;
        this.strengths = strengths;
        velocities = induction.totals(strengths);
        misses = values(conditions.subList(strengths.length, conditions.size()), strengths, velocities);
    }

    /** Solves from a guess of the strengths, which may be empty. It returns nothing if that fails. */
    static Optional<State> solve(Shape shape, double[] guess, RunContext run) {
        Induction induction = new Induction(shape, run);
        Conditions equations = new Conditions(shape);
        List<Condition> conditions = equations.all();
        int count = shape.model.unknowns();
        double[] strengths = guess;
        if (guess.length == 0) {
            double[] none = new double[count];
            strengths = moved(none, -1, step(equations.onStrengths(true), none, induction, run));
        }
        return converge(conditions.subList(0, count), strengths, induction, run)
                .map(found -> new State(shape, induction, conditions, found));
    }

    private static Optional<double[]> converge(
            List<Condition> conditions, double[] start, Induction induction, RunContext run) {
        double[] strengths = start;
        double residual = rms(values(conditions, strengths, induction.totals(strengths)));
        for (int step = 0; step < MOST_STEPS && residual > TOLERANCE; step++) {
            double[] change = step(conditions, strengths, induction, run);
            double before = residual;
            for (int halved = 0; halved <= MOST_HALVINGS && !(residual < before); halved++) {
                double[] trial = moved(strengths, -Math.scalb(1.0, -halved), change);
                residual = rms(values(conditions, trial, induction.totals(trial)));
                strengths = residual < before ? trial : strengths;
            }
            if (!(residual < before)) {
                return Optional.empty();
            }
        }
        return residual <= TOLERANCE ? Optional.of(strengths) : Optional.empty();
    }

    private static double[] step(List<Condition> conditions, double[] strengths, Induction induction, RunContext run) {
        Vec3[] velocities = induction.totals(strengths);
        return new LuFactors(slopes(conditions, strengths, velocities, induction, run), run)
                .solve(values(conditions, strengths, velocities));
    }

    static double[][] slopes(
            List<Condition> conditions, double[] strengths, Vec3[] velocities, Induction induction, RunContext run) {
        double[][] rows = new double[conditions.size()][];
        run.parallel(rows.length, k -> rows[k] = conditions.get(k).slopes(strengths, velocities, induction));
        return rows;
    }

    private static double[] values(List<Condition> conditions, double[] strengths, Vec3[] velocities) {
        return conditions.stream()
                .mapToDouble(condition -> condition.value(strengths, velocities))
                .toArray();
    }

    static double[] moved(double[] from, double factor, double[] change) {
        double[] sum = from.clone();
        SmallSystem.add(sum, factor, change, 0, sum.length);
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double rms(double[] values) {
        return Math.sqrt(dot(values, values) / Math.max(1, values.length));
    }

    double residual() {
        return rms(misses);
    }
}
