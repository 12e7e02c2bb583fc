package org.kutta.api.solver;

import java.util.List;
import org.kutta.api.Diagnostic;

/**
 * A method's verdict on a problem, and a rough forecast of its cost. An error refuses the problem. Of the methods that have the
 * case's options, {@code method: auto} takes the quickest that has no warnings, or else the fewest.
 *
 * @param seconds on one core
 * @param bytes of memory at the peak
 */
public record Assessment(List<Diagnostic> diagnostics, double seconds, long bytes) {
    public Assessment {
        diagnostics = List.copyOf(diagnostics);
    }
}
