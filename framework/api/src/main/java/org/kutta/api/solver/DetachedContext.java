package org.kutta.api.solver;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Services;

/** A run context with fixed services and no listener. */
final class DetachedContext implements RunContext {
    private final Services services;
    private final Map<Object, Object> shared = new ConcurrentHashMap<>();

    DetachedContext(Services services) {
        this.services = services;
    }

    @Override
    public Services services() {
        return services;
    }

    @Override
    public int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    @Override
    public void progress(String stage, double fraction) {}

    @Override
    public void report(Diagnostic diagnostic) {}

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
        Object value = shared.get(key);
        if (value == null) {
            value = compute.get();
            shared.put(key, value);
        }
        return type.cast(value);
    }
}
