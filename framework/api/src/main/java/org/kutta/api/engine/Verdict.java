package org.kutta.api.engine;

import java.util.List;
import org.kutta.api.validation.Check;

/**
 * How a validation case ended.
 *
 * @param reason why there are no checks, or empty
 */
public record Verdict(String method, String name, List<Check> checks, boolean skipped, String reason) {
    public Verdict {
        checks = List.copyOf(checks);
    }

    /** Tells whether it ran, checked something and met every reference. */
    public boolean passed() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }
}
