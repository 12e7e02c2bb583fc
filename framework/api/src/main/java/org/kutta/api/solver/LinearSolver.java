package org.kutta.api.solver;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves dense systems A x = b. A method offers the choice through a variant option. */
@ConsumerType
public interface LinearSolver extends Variant {
    /**
     * A square system.
     *
     * @param rows the matrix, which the solver may overwrite
     * @param clusters a partition of the unknowns into strongly coupled groups, from which to precondition
     */
    @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
    record Matrix(double[][] rows, List<int[]> clusters) {}

    /**
     * The outcome of a solve.
     *
     * @param solutions one per right-hand side; meaningless if there is a failure
     * @param residuals the worst relative residual at each iteration; empty for a direct solver
     * @param failure why there is no solution, such as a singular matrix
     */
    record Solution(List<double[]> solutions, List<Double> residuals, Optional<String> failure) {}

    /** A matrix made ready for any number of solves. */
    interface Prepared {
        /** Solves for each right-hand side. */
        Solution solve(List<double[]> rightSides, RunContext run);
    }

    /** Does the work that all right-hand sides share, such as factorising. */
    Prepared prepare(Matrix matrix, RunContext run);
}
