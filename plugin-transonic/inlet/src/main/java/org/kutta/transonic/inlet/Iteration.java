package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.Anderson;
import org.kutta.transonic.core.Gas;

/** Repeats multigrid cycles and the Kutta condition until the potential settles, with Anderson's extrapolation. */
final class Iteration {
    /** Cycles of incompressible flow, which keep the first velocities from being impossible. */
    private static final int STARTING_CYCLES = 3;

    /** The factor on the corrections, in each attempt. */
    private static final double[] DAMPINGS = {1, 0.6};

    /** A change that grows by this factor restarts the extrapolation. */
    private static final double SETBACK = 1.1;

    final List<Double> history = new ArrayList<>();
    private final Table.Builder table = Table.builder(
            "convergence",
            "Convergence",
            List.of(
                    Quantity.of("workUnits", "", "Sweeps of the finest mesh, or their equal"),
                    Quantity.of("meanChange", "", "Mean change of the potential in a cycle, over its range"),
                    Quantity.of("maxChange", "", "The greatest such change"),
                    Quantity.of("where", "", "The point of the greatest change"),
                    Quantity.of("supersonic", "", "Faces with supersonic flow")));

    private final Balance balance;
    private final Multigrid multigrid;
    private final Circulation circulation;
    private final Openings openings;
    private final RunContext run;
    private Vec3 worst = Vec3.ZERO;

    Iteration(Balance balance, Multigrid multigrid, Circulation circulation, Openings openings, RunContext run) {
        this.balance = balance;
        this.multigrid = multigrid;
        this.circulation = circulation;
        this.openings = openings;
        this.run = run;
    }

    /** Returns whether the mean change of a cycle fell below the tolerance. A first attempt may start from a stored state. */
    boolean converge(Gas gas, double tolerance, int mostCycles, Optional<double[]> stored) {
        for (int attempt = 0; attempt < DAMPINGS.length; attempt++) {
            if (attempt == 0 && stored.isPresent()) {
                set(stored.get());
            } else {
                set(new double[state().length]);
                openings.apply(balance, speed -> speed);
                iterate(Gas.of(0, 1.4), 1, tolerance, STARTING_CYCLES);
            }
            openings.apply(balance, gas::massFlux);
            if (iterate(gas, DAMPINGS[attempt], tolerance, mostCycles)) {
                balance.evaluate(gas, run);
                return true;
            }
        }
        return false;
    }

    /** Returns the potentials, followed by the jumps. */
    double[] state() {
        double[] state = Arrays.copyOf(balance.potential, balance.level.pieces + circulation.jumps.length);
        System.arraycopy(circulation.jumps, 0, state, balance.level.pieces, circulation.jumps.length);
        return state;
    }

    /** Returns where the potential last changed most. */
    Vec3 worst() {
        return worst;
    }

    Table table() {
        return table.build();
    }

    private void set(double[] state) {
        System.arraycopy(state, 0, balance.potential, 0, balance.level.pieces);
        System.arraycopy(state, balance.level.pieces, circulation.jumps, 0, circulation.jumps.length);
        circulation.apply();
    }

    private boolean iterate(Gas gas, double damping, double tolerance, int cycles) {
        Anderson anderson = new Anderson();
        double last = Double.POSITIVE_INFINITY;
        for (int cycle = 0; cycle < cycles; cycle++) {
            double[] step = state();
            multigrid.cycle(gas, damping);
            circulation.update();
            double[] after = state();
            Arrays.setAll(step, n -> after[n] - step[n]);
            double change = measure(step, after);
            if (!Double.isFinite(change)) {
                return false;
            }
            if (change < tolerance) {
                set(after);
                return true;
            }
            // While a shock still moves from cell to cell, the earlier cycles say little of the next.
            if (change > SETBACK * last) {
                anderson.clear();
            }
            last = change;
            set(anderson.next(after, step));
        }
        return false;
    }

    /** Records and returns the mean change of the potential over its range, or that of the jumps if it is greater. */
    private double measure(double[] step, double[] state) {
        Level level = balance.level;
        double sum = 0;
        int greatest = 0;
        double low = 0;
        double high = Double.MIN_NORMAL;
        for (int n = 0; n < level.pieces; n++) {
            sum += Math.abs(step[n]);
            greatest = Math.abs(step[n]) > Math.abs(step[greatest]) ? n : greatest;
            low = Math.min(low, state[n]);
            high = Math.max(high, state[n]);
        }
        double range = Math.max(high - low, 1e-6 * level.mesh.width(0, 0));
        double jumps = Arrays.stream(step, level.pieces, step.length)
                .map(Math::abs)
                .average()
                .orElse(0);
        double change = Math.max(sum / level.pieces, jumps) / range;
        if (Double.isFinite(change)) {
            worst = level.mesh.point(level.mesh.centre(level.cell[greatest]));
            double supersonic = (double)
                    Arrays.stream(balance.machSquared).filter(mach -> mach > 1).count();
            table.row(multigrid.workUnits(), change, Math.abs(step[greatest]) / range, worst.toString(), supersonic);
            history.add(change);
            run.residual("potential", change);
        }
        return change;
    }
}
