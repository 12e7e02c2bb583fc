package org.kutta.api.result;

import java.util.List;
import java.util.Optional;
import org.kutta.api.study.Constraint;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Objective;
import org.kutta.api.study.Variable;

/**
 * What the driver of a run found. The run's first point is the full analysis of the start, and its second, if there is
 * one, that of the best design.
 *
 * @param method the driver, as {@code ID@VERSION}
 * @param best the optimum if the status is converged, and otherwise only the best design so far
 * @param history a row for each iteration, with the columns {@code iteration}, the objective if there is one, each variable
 *     and each constraint, in that order. It may have no rows.
 * @param active the constraints and variables that are at a limit in the best design
 * @param tables the driver's own
 * @param evaluations how many designs the driver asked for
 */
public record Optimization(
        String method,
        Status status,
        List<Variable> variables,
        Optional<Objective> objective,
        List<Constraint> constraints,
        Optional<Evaluation> best,
        Table history,
        List<String> active,
        List<Table> tables,
        int evaluations) {
    public Optimization {
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
        active = List.copyOf(active);
        tables = List.copyOf(tables);
    }
}
