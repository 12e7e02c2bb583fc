package org.kutta.viscous.airfoil;

import org.kutta.api.solver.RunContext;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.SparseSystem;

/** One implicit correction of the mean flow, and then of the turbulence. Steady runs and time steps both repeat it. */
final class Iteration {
    // The greatest change in one iteration: of density and pressure as fractions, and of velocity.
    private static final double GREATEST_FRACTION = 0.2;
    private static final double GREATEST_SPEED = 0.5;

    /**
     * What a correction did.
     *
     * @param size its root mean square, in units of the free stream's speed and twice its dynamic pressure; not finite if it failed
     * @param fraction the least part of it that was applied on any line
     */
    record Change(double size, double fraction) {}

    final State flow;
    final Equations equations;
    final Turbulence turbulence;
    private final SparseSystem matrix;
    private final double[] residual;
    private final double[] correction;
    private final RunContext run;

    Iteration(State flow, TurbulenceModel model, Transition transition, RunContext run) {
        this.flow = flow;
        this.run = run;
        equations = new Equations(flow, run);
        turbulence = new Turbulence(flow, model, transition);
        matrix = SparseSystem.ofFours(flow.mesh.sparsity);
        residual = new double[4 * flow.mesh.cells];
        correction = new double[residual.length];
    }

    /** Must follow any change of the flow from outside. */
    void refresh() {
        flow.refresh();
        if (flow.unknowns.length > 0) {
            turbulence.updateViscosity();
        }
        turbulence.setGhosts();
    }

    void linearise(TimeDerivative time, double courant) {
        equations.linearise(matrix, time.weight(), courant);
    }

    /** Corrects the flow by the last matrix, and must be followed by {@link #refresh}. */
    Change correct(TimeDerivative time, double relaxation) {
        run.checkCancelled();
        equations.residual(time, residual);
        matrix.solve(residual, correction);
        double squares = 0;
        for (int n = 0; n < correction.length; n++) {
            squares += correction[n] * correction[n];
        }
        double least = 1;
        for (Line line : turbulence.lines) {
            least = Math.min(least, apply(line, relaxation));
        }
        flow.refresh();
        if (flow.unknowns.length > 0) {
            turbulence.advance(time, equations.inertia);
        } else {
            // An algebraic model's viscosity is itself an unknown of the iteration.
            turbulence.updateViscosity();
        }
        return new Change(Math.sqrt(squares / flow.mesh.cells), least);
    }

    /** A whole line's correction is shortened together, which keeps the pressure smooth across thin cells. */
    private double apply(Line line, double relaxation) {
        double[] q = flow.q;
        double excess = 1;
        for (int cell : line.members) {
            for (int k = 0; k < 4; k++) {
                double limit = k == 1 || k == 2 ? GREATEST_SPEED : GREATEST_FRACTION * q[4 * cell + k];
                if (Math.abs(correction[4 * cell + k]) > excess * limit) {
                    excess = Math.abs(correction[4 * cell + k]) / limit;
                }
            }
        }
        double fraction = relaxation / excess;
        for (int cell : line.members) {
            for (int k = 0; k < 4; k++) {
                q[4 * cell + k] -= fraction * correction[4 * cell + k];
            }
        }
        return 1 / excess;
    }
}
