package org.kutta.kernel.store;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.result.Result;

/**
 * A result as the store keeps it.
 *
 * @param conditions what must be as it was for the result to hold, each with its state at the time
 * @param bundles those that the method drew on, for provenance
 * @param omitted the output ports that were left out
 */
public record Stored(Map<String, String> conditions, List<String> bundles, Set<String> omitted, Result result) {}
