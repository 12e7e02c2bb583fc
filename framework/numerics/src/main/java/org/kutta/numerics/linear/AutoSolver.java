package org.kutta.numerics.linear;

import java.util.List;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** The default: GMRES for large systems, and LU for small ones or when GMRES fails. */
@Component(service = LinearSolver.class)
public final class AutoSolver implements LinearSolver {
    /** Near this size a factorisation takes as long as a typical panel matrix's iterations. */
    private static final int LARGEST_DIRECT = 1500;

    @Override
    public String id() {
        return "linear.auto";
    }

    @Override
    public Prepared prepare(Matrix matrix, RunContext run) {
        return matrix.rows().length <= LARGEST_DIRECT
                ? new LuSolver().prepare(matrix, run)
                : new WithFallback(matrix, new GmresSolver().prepare(matrix, run));
    }

    private static final class WithFallback implements Prepared {
        private final Matrix matrix;
        private Prepared current;
        private boolean direct;

        WithFallback(Matrix matrix, Prepared iterative) {
            this.matrix = matrix;
            current = iterative;
        }

        // Synchronised because the factorisation overwrites the matrix that the iteration reads.
        @Override
        public synchronized Solution solve(List<double[]> rightSides, RunContext run) {
            Solution solution = current.solve(rightSides, run);
            if (solution.failure().isEmpty() || direct) {
                return solution;
            }
            direct = true;
            current = new LuSolver().prepare(matrix, run);
            return current.solve(rightSides, run);
        }
    }
}
