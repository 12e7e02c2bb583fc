package org.kutta.numerics.linear;

import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/**
 * Block Gauss-Seidel sweeps over the matrix's clusters. Each iterate is the combination of all sweeps so far that has the least
 * residual (NASA CR-174975), which GMRES finds. It leaves the matrix as it is.
 */
@Component(service = LinearSolver.class)
public final class GaussSeidelSolver implements LinearSolver {
    @Override
    public String id() {
        return "linear.gauss-seidel";
    }

    @Override
    public Prepared prepare(Matrix matrix, RunContext run) {
        BlockJacobi blocks = new BlockJacobi(matrix, run);
        return GmresSolver.preconditioned(matrix, vector -> blocks.sweep(matrix.rows(), vector));
    }
}
