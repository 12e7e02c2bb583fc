package org.kutta.api.result;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;

/**
 * A whole run: what {@code result.json} and the report are written from. Points with different methods are a comparison.
 *
 * @param status that of the worst point, or of the optimization
 * @param diagnostics those that concern the case as a whole
 * @param measurements the case's own, with their columns' names in lower case
 */
public record RunRecord(
        String title,
        Status status,
        List<Point> points,
        List<Diagnostic> diagnostics,
        Provenance provenance,
        Optional<Optimization> optimization,
        List<Table> measurements) {
    public RunRecord {
        points = List.copyOf(points);
        diagnostics = List.copyOf(diagnostics);
        measurements = List.copyOf(measurements);
    }
}
