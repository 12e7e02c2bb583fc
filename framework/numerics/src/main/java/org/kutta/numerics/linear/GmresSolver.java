package org.kutta.numerics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** GMRES, preconditioned on the right by the matrix's clusters. It leaves the matrix as it is. */
@Component(service = LinearSolver.class)
public final class GmresSolver implements LinearSolver {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 400;
    private static final int ROWS_PER_TASK = 128;

    @Override
    public String id() {
        return "linear.gmres";
    }

    @Override
    public Prepared prepare(Matrix matrix, RunContext run) {
        BlockJacobi preconditioner = new BlockJacobi(matrix, run);
        return (rightSides, context) -> iterate(matrix.rows(), preconditioner, rightSides, context);
    }

    private static Solution iterate(
            double[][] rows, BlockJacobi preconditioner, List<double[]> rightSides, RunContext run) {
        List<Krylov> spaces = rightSides.stream().map(Krylov::new).toList();
        List<Double> residuals = new ArrayList<>();
        for (List<Krylov> open = unfinished(spaces); !open.isEmpty(); open = unfinished(spaces)) {
            double[][] products = multiply(
                    rows,
                    open.stream()
                            .map(space -> preconditioner.apply(space.direction()))
                            .toList(),
                    run);
            for (int i = 0; i < products.length; i++) {
                open.get(i).extend(products[i]);
            }
            double worst =
                    spaces.stream().mapToDouble(Krylov::relativeResidual).max().orElse(0);
            if (!Double.isFinite(worst)) {
                return new Solution(List.of(), residuals, Optional.of("GMRES broke down, as on a singular matrix"));
            }
            residuals.add(worst);
            if (worst > TOLERANCE && residuals.size() == MOST_ITERATIONS) {
                return stalled(worst, residuals);
            }
            run.progress("iterating", Math.min(1, Math.log(worst) / Math.log(TOLERANCE)));
        }
        List<double[]> solutions = spaces.stream()
                .map(space -> preconditioner.apply(space.solution()))
                .toList();
        // On a nearly singular matrix the recurrence reports a residual that the solution does not have.
        double actual = worstResidual(multiply(rows, solutions, run), rightSides);
        return actual <= 100 * TOLERANCE
                ? new Solution(solutions, residuals, Optional.empty())
                : stalled(actual, residuals);
    }

    private static Solution stalled(double residual, List<Double> residuals) {
        String cause = "GMRES left a residual of " + Diagnostic.number(residual) + " after " + residuals.size()
                + " iterations";
        return new Solution(List.of(), residuals, Optional.of(cause));
    }

    private static double worstResidual(double[][] products, List<double[]> rightSides) {
        double worst = 0;
        for (int i = 0; i < products.length; i++) {
            Rows.addScaled(-1, rightSides.get(i), products[i], 0, products[i].length);
            worst = Math.max(worst, Rows.norm(products[i]) / (Rows.norm(rightSides.get(i)) + Double.MIN_NORMAL));
        }
        return worst;
    }

    private static List<Krylov> unfinished(List<Krylov> spaces) {
        return spaces.stream()
                .filter(space -> !(space.relativeResidual() <= TOLERANCE))
                .toList();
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
