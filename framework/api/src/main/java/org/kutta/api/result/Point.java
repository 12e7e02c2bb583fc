package org.kutta.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One point of a run.
 *
 * @param inputs the paths that were swept, trimmed or optimized, and their values: a {@code Double} in the case's default
 *     units, or a {@code String}
 * @param method the id and version that solved it, as {@code ID@VERSION}; with steps, those of each, joined by {@code +}
 * @param errors by the name of the value; empty unless an estimate was asked for
 */
public record Point(Map<String, Object> inputs, String method, Result result, Map<String, ErrorEstimate> errors) {
    public Point {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        errors = errors.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    }

    /** Creates a point with no error estimates. */
    public Point(Map<String, Object> inputs, String method, Result result) {
        this(inputs, method, result, Map.of());
    }
}
