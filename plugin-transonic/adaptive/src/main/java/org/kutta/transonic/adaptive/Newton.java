package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.transonic.adaptive.sparse.CoarseSpace;
import org.kutta.transonic.adaptive.sparse.Gmres;
import org.kutta.transonic.adaptive.sparse.IncompleteLu;
import org.kutta.transonic.adaptive.sparse.SparseMatrix;

/** Damped Newton steps on one grid, each solved by GMRES with incomplete factors and a coarse space. */
final class Newton {
    private static final int MOST_ITERATIONS = 100;
    /** The share of its residual that a step's linear system may keep. */
    private static final double FORCING = 0.03;
    /** The factors drop entries below this share of the diagonal. */
    private static final double DROP = 0.012;

    /** Below this residual the factors are kept for as long as they bring GMRES home within so many iterations. */
    private static final double SETTLED = 0.05;

    private static final int QUICK = 20;

    /** A linear solution that keeps more of its residual has failed. */
    private static final double STUCK = 0.5;

    final Equations equations;
    final double[] x;
    int steps;
    int iterations;
    private final DoubleConsumer watcher;
    private final RunContext run;
    private Upwinding upwinding = Upwinding.FLUX;
    private double[] residual;
    private double norm;
    private @Nullable CoarseSpace coarse;
    private @Nullable IncompleteLu kept;

    /** Starts from the undisturbed stream. The watcher is told the relative residual after each step. */
    Newton(Equations equations, DoubleConsumer watcher, RunContext run) {
        this.equations = equations;
        this.watcher = watcher;
        this.run = run;
        x = new double[equations.count];
        residual = new double[0];
    }

    /** Returns the residual's norm over the undisturbed stream's. */
    double relative() {
        return norm / equations.scale;
    }

    Vec3 worst() {
        return equations.worst(residual);
    }

    /** Solves with given densities. That mends what interpolation from another grid has left, before Newton's method sees it. */
    void settle(IntToDoubleFunction densities, double reduction) {
        equations.flow.update(x, upwinding, run);
        equations.lag();
        Arrays.setAll(equations.flow.biased, densities);
        residual = equations.residual(x);
        SmallSystem.add(x, -1, solve(0, reduction).solution(), 0, x.length);
    }

    /** Takes steps until the relative residual is below a tolerance, and tells whether it is. */
    boolean converge(Upwinding scheme, double tolerance, int most) {
        upwinding = scheme;
        refresh();
        // After a short step, the next leans towards Picard's method, which is elliptic.
        double damping = 0;
        for (int step = 0; step < most && relative() > tolerance; step++) {
            double length = step(damping, Math.max(FORCING, Math.min(0.3, 0.5 * tolerance / relative())));
            damping =
                    length < 0.3 ? Math.min(0.3, Math.max(0.02, 3 * damping)) : length == 1 ? 0.25 * damping : damping;
            if (length == 0 && damping >= 0.3) {
                break;
            }
        }
        return relative() <= tolerance;
    }

    /** Evaluates the flow afresh, as after a change of the blowing. */
    void refresh() {
        equations.flow.update(x, upwinding, run);
        equations.lag();
        residual = equations.residual(x);
        norm = equations.norm(residual);
    }

    /** Takes one step, halving it until the residual falls, and returns the share of it that was taken. */
    private double step(double damping, double reduction) {
        Gmres.Step step = solve(1 - damping, reduction);
        double[] start = x.clone();
        double length = 1;
        for (; length > 0.03; length *= 0.5) {
            System.arraycopy(start, 0, x, 0, x.length);
            SmallSystem.add(x, -length, step.solution(), 0, x.length);
            residual = equations.residual(x, upwinding);
            if (equations.norm(residual) < norm) {
                break;
            }
        }
        if (length <= 0.03) {
            length = 0;
            System.arraycopy(start, 0, x, 0, x.length);
            refresh();
        } else {
            equations.relag(residual);
            norm = equations.norm(residual);
        }
        steps++;
        watcher.accept(relative());
        return length;
    }

    private Gmres.Step solve(double share, double reduction) {
        SparseMatrix jacobian = equations.jacobian(share);
        IncompleteLu factors = kept != null && relative() < SETTLED
                ? kept
                : new IncompleteLu(jacobian, row -> equations.stiffness[row], DROP);
        UnaryOperator<double[]> preconditioner = factors::solve;
        // A supersonic stream carries errors downstream, as the factors' order does, and has no smooth ones left over.
        if (share == 0 || !equations.model.isSupersonic()) {
            CoarseSpace space =
                    coarse != null ? coarse : new CoarseSpace(equations.elliptic(), equations.wakes.twins(), run);
            coarse = space;
            preconditioner = right -> space.cycle(jacobian, factors, right, false);
        }
        Gmres.Step step =
                Gmres.solve(jacobian, preconditioner, residual, equations.weight, reduction, MOST_ITERATIONS, run);
        iterations += step.iterations();
        if (!(step.reduction() < Math.max(STUCK, reduction))) {
            // Close factors alone are slower, but do not need the matrix to be nearly elliptic.
            IncompleteLu close = new IncompleteLu(jacobian, row -> equations.stiffness[row], 0.1 * DROP);
            Gmres.Step second =
                    Gmres.solve(jacobian, close::solve, residual, equations.weight, reduction, MOST_ITERATIONS, run);
            iterations += second.iterations();
            kept = null;
            return step.reduction() < second.reduction() ? step : second;
        }
        kept = share > 0 && step.iterations() <= QUICK ? factors : null;

        return step;
    }
}
