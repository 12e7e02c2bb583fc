package org.kutta.api.study;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;

/**
 * What a driver found.
 *
 * @param status {@link Status#CONVERGED} only if the driver did what was asked; any other needs an error that says why
 * @param best the optimum or, if the driver did not converge, the best design so far; empty for a table or a map
 * @param history the design after each iteration, beginning with the start
 * @param active the names of the constraints, and the paths of the variables, that are at a limit in the best design
 * @param tables anything else to show. The history becomes a table by itself.
 */
public record Conclusion(
        Status status,
        Optional<Evaluation> best,
        List<Evaluation> history,
        List<String> active,
        List<Table> tables,
        List<Diagnostic> diagnostics) {
    public Conclusion {
        history = List.copyOf(history);
        active = List.copyOf(active);
        tables = List.copyOf(tables);
        diagnostics = List.copyOf(diagnostics);
        if (status != Status.CONVERGED
                && status != Status.CANCELLED
                && diagnostics.stream().noneMatch(Diagnostic::isError)) {
            throw new IllegalArgumentException("A study that is " + status.label() + " needs an error that says why");
        }
    }
}
