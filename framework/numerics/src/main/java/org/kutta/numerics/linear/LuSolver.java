package org.kutta.numerics.linear;

import java.util.List;
import java.util.Optional;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** Blocked, threaded LU factorisation with partial pivoting. */
@Component(service = LinearSolver.class)
public final class LuSolver implements LinearSolver {
    @Override
    public String id() {
        return "linear.lu";
    }

    @Override
    public Prepared prepare(Matrix matrix, RunContext run) {
        run.progress("factorising", 0);
        LuFactors factors = new LuFactors(matrix.rows(), run);
        return (rightSides, context) -> {
            if (factors.singularColumn().isPresent()) {
                String cause = "the matrix is singular at unknown "
                        + factors.singularColumn().getAsInt();
                return new Solution(List.of(), List.of(), Optional.of(cause));
            }
            double[][] solutions = new double[rightSides.size()][];
            context.parallel(solutions.length, i -> solutions[i] = factors.solve(rightSides.get(i)));
            return new Solution(List.of(solutions), List.of(), Optional.empty());
        };
    }
}
