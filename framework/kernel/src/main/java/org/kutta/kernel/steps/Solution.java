package org.kutta.kernel.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.kernel.solve.Plan;

/**
 * What came of one point.
 *
 * @param invalid whether the case itself is at fault
 * @param job what was solved, if the case has one method and it took the problem
 * @param restarts the state of each step, from which a neighbouring point may start
 * @param found the paths that a trim set
 */
public record Solution(
        String method,
        Result result,
        boolean invalid,
        Plan.@Nullable Job job,
        Map<String, byte[]> restarts,
        Map<String, Double> found,
        Map<String, ErrorEstimate> errors) {
    /** Returns that of a point that could not be run. */
    public static Solution refused(String method, Plan.State state, List<Diagnostic> reasons) {
        return new Solution(
                method,
                Result.of(state.status, reasons),
                state == Plan.State.INVALID,
                null,
                Map.of(),
                Map.of(),
                Map.of());
    }

    public boolean converged() {
        return result.status() == Status.CONVERGED;
    }

    /** Returns the numbers of the result's values. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        result.values().forEach((name, value) -> values.put(name, value.value()));
        return values;
    }

    public Solution with(Result other) {
        return new Solution(method, other, invalid, job, restarts, found, errors);
    }

    public Solution withJob(Plan.@Nullable Job solved) {
        return new Solution(method, result, invalid, solved, restarts, found, errors);
    }

    public Solution withFound(Map<String, Double> paths) {
        return new Solution(method, result, invalid, job, restarts, paths, errors);
    }

    public Solution withErrors(Map<String, ErrorEstimate> estimates) {
        return new Solution(method, result, invalid, job, restarts, found, estimates);
    }
}
