package org.kutta.api.engine;

import java.util.List;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;

/**
 * How a validation case ended.
 *
 * @param reason why there are no checks, or empty
 */
public record Verdict(
        String method, String name, List<Check> checks, boolean skipped, String reason, List<Figure> figures) {
    public Verdict {
        checks = List.copyOf(checks);
        figures = List.copyOf(figures);
    }

    public Verdict(String method, String name, List<Check> checks, boolean skipped, String reason) {
        this(method, name, checks, skipped, reason, List.of());
    }

    /** Tells whether it ran, checked something and met every reference. */
    public boolean passed() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }
}
