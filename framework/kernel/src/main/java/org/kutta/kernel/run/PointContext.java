package org.kutta.kernel.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Services;
import org.kutta.api.solver.RunContext;
import org.kutta.kernel.input.Findings;

/** What one method sees of the run while it works on one point. */
final class PointContext implements RunContext {
    private final Workspace workspace;
    private final Findings reported = new Findings();

    PointContext(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public Services services() {
        return workspace.providers();
    }

    @Override
    public int threads() {
        return workspace.threads();
    }

    @Override
    public void checkCancelled() {
        if (workspace.monitor().cancelled()) {
            throw new CancellationException();
        }
    }

    @Override
    public void progress(String stage, double fraction) {
        workspace.monitor().progress(stage, fraction);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        workspace.memo().record(diagnostic);
        synchronized (reported) {
            reported.add(diagnostic);
        }
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
        return type.cast(workspace.memo().get(List.of(type, key), compute, this));
    }

    @Override
    public void parallel(int count, IntConsumer task) {
        RunContext.super.parallel(count, workspace.memo().inherit(task));
    }

    List<Diagnostic> reported() {
        synchronized (reported) {
            return reported.list();
        }
    }
}
