package org.kutta.transonic.smalldisturbance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.Anderson;

/**
 * Converges a field: rounds of relaxation, extrapolated by Anderson's method, with the boundary layers updated between them.
 * A round that goes wrong is undone, and those after it are gentler.
 */
final class Iteration {
    private static final int CYCLES = 5;
    private static final int MOST_ROUNDS = 800;
    private static final int MOST_SETBACKS = 40;
    private static final double OMEGA = 1.7;
    private static final double OMEGA_STEP = 0.12;

    /** An extrapolation may change u by this much. It is linear, and a shock that moves is not. */
    private static final double TRUST = 0.1;

    /** The residual must also fall by this factor, or a restart would not answer a small change in the case. */
    private static final double LEAST_FALL = 0.003;

    private static final double LEAST_RESIDUAL = 1e-11;

    /** The boundary layers are updated only while the residual is below this. */
    private static final double LAYER_RESIDUAL = 3e-5;

    /** The root mean square change of the potential in a cycle, in mean chords, at each round. */
    final List<Double> history = new ArrayList<>();

    private final Field field;
    private final Optional<Layers> layers;
    private final RunContext run;
    private final Anderson anderson = new Anderson();

    Iteration(Field field, Optional<Layers> layers, RunContext run) {
        this.field = field;
        this.layers = layers;
        this.run = run;
    }

    /** Iterates from the field's present state, which is {@code warm} if it is a solution of a similar problem. */
    boolean converge(double tolerance, boolean warm) {
        double[] sound = field.potential();
        double ceiling = OMEGA;
        double omega = warm ? OMEGA : 1;
        double trust = TRUST;
        double last = Double.POSITIVE_INFINITY;
        int setbacks = 0;
        for (int round = 1; round <= MOST_ROUNDS && setbacks < MOST_SETBACKS; round++) {
            run.checkCancelled();
            double[] step = field.potential();
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                field.cycle(omega);
            }
            double[] result = field.potential();
            double residual = difference(result, step);
            if (!(residual < 3 * last)) {
                setbacks++;
                field.setPotential(sound);
                anderson.clear();
                ceiling = Math.max(1, ceiling - 0.5 * OMEGA_STEP);
                omega = 1;
                trust *= 0.7;
                last *= 1.5;
                continue;
            }
            history.add(residual);
            run.residual("potential", residual);
            boolean settled = layers.map(Layers::isSettled).orElse(true);
            double wanted = Math.min(tolerance, Math.max(LEAST_RESIDUAL, LEAST_FALL * history.get(0)));
            if (residual < wanted && settled) {
                field.evaluate();
                return true;
            }
            last = residual;
            sound = result.clone();
            if (omega < ceiling) {
                omega = Math.min(ceiling, omega + OMEGA_STEP);
            } else {
                extrapolate(result, step, trust);
            }
            if (!settled && residual < LAYER_RESIDUAL && round % 2 == 0) {
                layers.orElseThrow().update(run);
                anderson.shift();
                last = LAYER_RESIDUAL * 10;
            }
        }
        return false;
    }

    private void extrapolate(double[] result, double[] step, double trust) {
        double[] next = anderson.next(result, step);
        double fraction = trust / field.speedChange(result, next);
        for (int n = 0; fraction < 1 && n < next.length; n++) {
            next[n] = result[n] + fraction * (next[n] - result[n]);
        }
        field.setPotential(next);
    }

    /** Replaces the start of a round by its step, and returns the residual. */
    private double difference(double[] result, double[] start) {
        for (int n = 0; n < start.length; n++) {
            start[n] = result[n] - start[n];
        }
        return Math.sqrt(Anderson.dot(start, start) / start.length) / (CYCLES * field.layout.vehicle.main().meanChord);
    }
}
