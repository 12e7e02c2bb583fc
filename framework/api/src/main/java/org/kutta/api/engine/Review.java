package org.kutta.api.engine;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Status;

/**
 * What a case would take, and all that is wrong with it.
 *
 * @param status {@link Status#CONVERGED} if every point can be run
 * @param methods those that would run, as {@code ID@VERSION}
 * @param seconds on one core, for all points
 * @param bytes of memory at the peak
 */
public record Review(
        Status status, int points, List<String> methods, double seconds, long bytes, List<Diagnostic> diagnostics) {
    public Review {
        methods = List.copyOf(methods);
        diagnostics = List.copyOf(diagnostics);
    }
}
