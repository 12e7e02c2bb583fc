package org.kutta.numerics.linear;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** GMRES, preconditioned on the right by the matrix's clusters. It leaves the matrix as it is. */
@Component(service = LinearSolver.class)
public final class GmresSolver implements LinearSolver {
    private static final double TOLERANCE = 1e-9;

    private static final int ROWS_PER_TASK = 128;

    @Override
    public String id() {
        return "linear.gmres";
    }

    @Override
    public Prepared prepare(Matrix matrix, RunContext run) {
        return preconditioned(matrix, new BlockJacobi(matrix, run)::apply);
    }

    static Prepared preconditioned(Matrix matrix, UnaryOperator<double[]> preconditioner) {
        return (rightSides, context) -> Gmres.solve(
                vectors -> multiply(matrix.rows(), vectors, context), preconditioner, rightSides, TOLERANCE, context);
    }

    /** Multiplies all vectors in one pass, because reading the matrix is what takes the time. */
    private static double[][] multiply(double[][] rows, List<double[]> vectors, RunContext run) {
        int n = rows.length;
        double[][] products = new double[vectors.size()][n];
        run.parallel((n + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            for (int row = task * ROWS_PER_TASK; row < Math.min(n, (task + 1) * ROWS_PER_TASK); row++) {
                for (int v = 0; v < products.length; v++) {
                    products[v][row] = Rows.dot(rows[row], vectors.get(v), 0, n);
                }
            }
        });
        return products;
    }
}
