package org.kutta.api.result;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run was made from.
 *
 * @param bundles the version of each bundle used, by symbolic name
 * @param inputs the SHA-256 of each file read, by path
 * @param environment other facts, such as the Java version, the thread count and the time taken
 */
public record Provenance(Map<String, String> bundles, Map<String, String> inputs, Map<String, String> environment) {
    public Provenance {
        bundles = Collections.unmodifiableMap(new TreeMap<>(bundles));
        inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
        environment = Collections.unmodifiableMap(new TreeMap<>(environment));
    }
}
