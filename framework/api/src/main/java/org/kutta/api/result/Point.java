package org.kutta.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One point of a run.
 *
 * @param inputs the swept paths and their values: a {@code Double} in the case's default units, or a {@code String}
 * @param method the id and version that solved it, as {@code ID@VERSION}
 */
public record Point(Map<String, Object> inputs, String method, Result result) {
    public Point {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    }
}
