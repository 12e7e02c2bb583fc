package org.kutta.benchmarks.kernel;

import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Services;
import org.kutta.api.solver.RunContext;

/** A run that keeps a kernel to one core, and otherwise does nothing. */
final class OneThread implements RunContext {
    static final RunContext RUN = new OneThread();

    private OneThread() {}

    @Override
    public Services services() {
        return Services.of();
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void checkCancelled() {}

    @Override
    public void progress(String stage, double fraction) {}

    @Override
    public void report(Diagnostic diagnostic) {}

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
        return compute.get();
    }
}
