package org.kutta.kernel.solve;

import java.util.concurrent.CancellationException;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Monitor;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.registry.Providers;

/** What all points of one run work with. */
public final class Workspace implements AutoCloseable {
    private final Sources sources;
    private final Cores cores;
    private final Memo memo;
    private final Monitor monitor;
    private volatile boolean abandoned;

    public Workspace(Sources sources, int threads, Monitor monitor) {
        this.sources = sources;
        this.cores = new Cores(threads);
        this.memo = new Memo(cores);
        this.monitor = monitor;
    }

    public Sources sources() {
        return sources;
    }

    public Providers providers() {
        return sources.providers();
    }

    public Cores cores() {
        return cores;
    }

    public Memo memo() {
        return memo;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Cancels whatever is still at work, since no one waits for it any more. */
    public void abandon() {
        abandoned = true;
    }

    boolean isCancelled() {
        return abandoned || monitor.cancelled();
    }

    public void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Reports an unexpected exception from something with a name, and describes it. Cancellation is thrown on. */
    public Diagnostic fault(String who, Throwable cause) {
        checkCancelled();
        monitor.fault(cause);
        return Faults.describe(who, cause);
    }

    @Override
    public void close() {
        memo.clear();
        cores.close();
    }
}
