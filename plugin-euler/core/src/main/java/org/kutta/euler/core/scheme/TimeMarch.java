package org.kutta.euler.core.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.Mesh;
import org.kutta.euler.core.mesh.State;

/**
 * Time-accurate flow by Jameson's dual time stepping (AIAA 91-1596): each step of the second-order backward difference formula
 * is solved by multigrid cycles. The first step is of first order.
 */
public final class TimeMarch {
    /** A step is solved when its residual has fallen by this factor. */
    private static final double REDUCTION = 1e-3;

    private static final int MOST_CYCLES = 200;

    /** A step that runs out of cycles still counts if its residual has fallen by this. */
    private static final double LEAST_REDUCTION = 0.03;

    private static final double ROUNDING = 1e-11;

    private final Level level;
    private final Multigrid multigrid;
    private final RunContext run;
    private final double[][] now;
    private final double[][] past;
    private final List<Double> residuals = new ArrayList<>();
    private final Deque<Pace> paces;
    private boolean started;
    private double greatest;
    private final WorstCell worst = new WorstCell();

    /** Starts from the flow on the finest level. */
    public TimeMarch(Mesh mesh, Multigrid multigrid, Pace pace, RunContext run) {
        paces = new ArrayDeque<>(pace.withRetreats());
        level = mesh.finest();
        this.multigrid = multigrid;
        this.run = run;
        now = new double[State.EQUATIONS][level.size()];
        past = new double[State.EQUATIONS][level.size()];
    }

    /**
     * Takes a step, and tells whether it was solved. Every step must be as long as the first.
     *
     * @param step in metres travelled by sound in the free stream
     */
    public boolean advance(double step) {
        double[][] cells = level.cells();
        for (int n = 0; n < State.EQUATIONS; n++) {
            for (int c = 0; c < level.size(); c++) {
                double value = cells[n][c] - (n == State.ENTHALPY ? cells[State.PRESSURE][c] : 0);
                past[n][c] = (started ? 2 * value - 0.5 * now[n][c] : value) / step;
                now[n][c] = value;
            }
        }
        double rate = (started ? 1.5 : 1) / step;
        started = true;
        while (!solve(rate)) {
            paces.removeFirst();
            if (paces.isEmpty()) {
                return false;
            }
            goBack();
        }
        return true;
    }

    /** Returns to the start of the step, at a gentler pace. */
    private void goBack() {
        multigrid.reset(0, paces.getFirst());
        double[][] cells = level.cells();
        for (int c = 0; c < level.size(); c++) {
            double kinetic = 0.5 * (now[1][c] * now[1][c] + now[2][c] * now[2][c] + now[3][c] * now[3][c]) / now[0][c];
            cells[State.PRESSURE][c] = (multigrid.gamma() - 1) * (now[State.ENTHALPY][c] - kinetic);
            for (int n = 0; n < State.EQUATIONS; n++) {
                cells[n][c] = now[n][c] + (n == State.ENTHALPY ? cells[State.PRESSURE][c] : 0);
            }
        }
    }

    private boolean solve(double rate) {
        multigrid.setTimeDerivative(rate, past);
        double initial = Math.max(multigrid.measure(), ROUNDING);
        greatest = Math.max(greatest, initial);
        // Once the flow is nearly steady, there is no point in solving its small changes ever more exactly.
        double target = REDUCTION * Math.max(initial, REDUCTION * greatest);
        double residual = initial;
        for (int cycle = 0; cycle < MOST_CYCLES && residual > target && Double.isFinite(residual); cycle++) {
            run.checkCancelled();
            residual = multigrid.cycle();
            worst.note(multigrid);
            level.facesByCondition().forEach(Condition::adjust);
        }
        boolean solved = multigrid.measure() <= Math.max(target, LEAST_REDUCTION * initial);
        if (solved) {
            residuals.add(residual / initial);
        }
        return solved;
    }

    /** Returns by what factor the residual of each step fell. */
    public List<Double> residuals() {
        return Collections.unmodifiableList(residuals);
    }

    public Trouble trouble() {
        return worst.trouble();
    }
}
