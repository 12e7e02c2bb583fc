package org.kutta.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A path of the case that a driver may change.
 *
 * @param start within the bounds
 * @param lower negative infinity if there is no bound
 * @param upper positive infinity if there is no bound
 * @param scale its typical size, above zero, if the user gave one
 * @param links other paths, each of which is kept at its multiplier times this variable
 */
public record Variable(
        String path, double start, double lower, double upper, OptionalDouble scale, Map<String, Double> links) {
    public Variable {
        links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
    }

    /** Returns a variable with no scale and no links. */
    public static Variable of(String path, double start, double lower, double upper) {
        return new Variable(path, start, lower, upper, OptionalDouble.empty(), Map.of());
    }
}
