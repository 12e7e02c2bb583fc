package org.kutta.kernel.registry;

/**
 * A service and the bundle that it comes from.
 *
 * @param id its variant id; for other services, the bundle's name
 * @param <T> the service's type
 */
public record Offer<T>(String id, T service, Plugin plugin) {
    public String version() {
        return plugin.version().toString();
    }

    /** Returns {@code ID@VERSION}. */
    public String label() {
        return id + "@" + version();
    }
}
