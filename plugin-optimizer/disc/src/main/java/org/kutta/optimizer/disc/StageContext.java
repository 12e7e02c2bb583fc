package org.kutta.optimizer.disc;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Services;
import org.kutta.api.input.Node;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;

/** A run as one of a design's flows sees it: with a state of its own to start from, and its own place for checkpoints. */
final class StageContext implements RunContext {
    private final RunContext run;
    private final byte[] start;
    private final Consumer<byte[]> checkpoints;

    StageContext(RunContext run, byte[] start, Consumer<byte[]> checkpoints) {
        this.run = run;
        this.start = start;
        this.checkpoints = checkpoints;
    }

    @Override
    public Optional<byte[]> restart() {
        return start.length == 0 ? Optional.empty() : Optional.of(start);
    }

    @Override
    public void checkpoint(byte[] state) {
        checkpoints.accept(state);
    }

    @Override
    public Services services() {
        return run.services();
    }

    @Override
    public int threads() {
        return run.threads();
    }

    @Override
    public void checkCancelled() {
        run.checkCancelled();
    }

    @Override
    public void progress(String stage, double fraction) {
        run.progress(stage, fraction);
    }

    @Override
    public void residual(String history, double value) {
        run.residual(history, value);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        run.report(diagnostic);
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
        return run.shared(key, type, compute);
    }

    @Override
    public <T> T shared(Object key, Class<T> type, long bytes, Supplier<T> compute) {
        return run.shared(key, type, bytes, compute);
    }

    @Override
    public void parallel(int count, IntConsumer task) {
        run.parallel(count, task);
    }

    @Override
    public Problem delegate(Solver other, Problem problem, Node options) {
        return run.delegate(other, problem, options);
    }
}
