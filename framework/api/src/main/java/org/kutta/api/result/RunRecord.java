package org.kutta.api.result;

import java.util.List;
import org.kutta.api.Diagnostic;

/**
 * A whole run: what {@code result.json} and the report are written from. Points with different methods are a comparison.
 *
 * @param status that of the worst point
 * @param diagnostics those that concern the case as a whole
 */
public record RunRecord(
        String title, Status status, List<Point> points, List<Diagnostic> diagnostics, Provenance provenance) {
    public RunRecord {
        points = List.copyOf(points);
        diagnostics = List.copyOf(diagnostics);
    }
}
