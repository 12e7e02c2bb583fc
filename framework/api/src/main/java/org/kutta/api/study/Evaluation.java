package org.kutta.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Expression;
import org.kutta.api.result.Status;

/**
 * The analysis of one design. Its arrays must not be changed.
 *
 * @param design the variables of the study that made it
 * @param inputs every path that was set: fixed paths, variables and their links
 * @param objective as written, so not negated for a maximum; NaN if the analysis failed or there is no objective
 * @param constraints the value of each constraint's expression; NaN if the analysis failed
 * @param values what an {@link Expression} may name: the result's values, the parameters and the inputs; empty if the
 *     analysis failed
 * @param diagnostics the warnings, and the errors that say why it failed
 */
@SuppressWarnings("ArrayRecordComponent") // drivers work on arrays, and never compare evaluations
public record Evaluation(
        double[] design,
        Map<String, Double> inputs,
        Status status,
        double objective,
        double[] constraints,
        Map<String, Double> values,
        List<Diagnostic> diagnostics) {
    public Evaluation {
        design = design.clone();
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        constraints = constraints.clone();
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        diagnostics = List.copyOf(diagnostics);
    }

    /** Tells whether the analysis gave an answer. */
    public boolean succeeded() {
        return status == Status.CONVERGED;
    }
}
