package org.kutta.kernel.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.model.Model;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Trace;

/** What a method, a transfer or a driver sees of the run while it works on one problem. */
public final class PointContext implements RunContext {
    private final Workspace workspace;
    private final BiConsumer<Integer, IntConsumer> loops;
    private final Memo.User user;
    private final Findings reported = new Findings();
    private final Trace trace = new Trace();
    private final Providers providers;
    private volatile @Nullable Model model;
    private volatile byte[] restart = new byte[0];
    private volatile Consumer<byte[]> checkpoints = state -> {};

    public PointContext(Workspace workspace, Memo.User user) {
        this(workspace, user, workspace.cores()::parallel);
    }

    /** Takes what runs the loops of {@link #parallel}. A driver's are loops over analyses, which may go to a cluster. */
    public PointContext(Workspace workspace, Memo.User user, BiConsumer<Integer, IntConsumer> loops) {
        this.loops = loops;
        this.workspace = workspace;
        this.user = user;
        this.providers = workspace.providers().tracing(trace);
    }

    @Override
    public Providers services() {
        return providers;
    }

    @Override
    public int threads() {
        return workspace.cores().threads();
    }

    @Override
    public void checkCancelled() {
        workspace.checkCancelled();
    }

    @Override
    public void progress(String stage, double fraction) {
        workspace.monitor().progress(stage, fraction);
    }

    @Override
    public void residual(String history, double value) {
        workspace.monitor().residual(history, value);
    }

    @Override
    public void checkpoint(byte[] state) {
        checkpoints.accept(state);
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
        return shared(key, type, Memo.UNKNOWN_SIZE, compute);
    }

    @Override
    public <T> T shared(Object key, Class<T> type, long bytes, Supplier<T> compute) {
        return type.cast(workspace.memo().get(List.of(type, key), Math.max(bytes, Memo.UNKNOWN_SIZE), compute, this));
    }

    @Override
    public Optional<byte[]> restart() {
        return restart.length == 0 ? Optional.empty() : Optional.of(restart.clone());
    }

    @Override
    public void parallel(int count, IntConsumer task) {
        loops.accept(count, workspace.memo().inherit(index -> {
            checkCancelled();
            task.accept(index);
        }));
    }

    /** A file among the options would be missing from the run store's key, which is made before this is called. */
    @Override
    public Problem delegate(Solver other, Problem problem, Node options) {
        Model own = model;
        if (own == null) {
            return RunContext.super.delegate(other, problem, options);
        }
        Findings findings = new Findings();
        List<Option> declared = other.description().options().stream()
                .filter(option -> option.kind() != Option.Kind.FILE)
                .toList();
        Settings settings = new OptionReader(workspace.sources().tracing(trace), findings)
                .read(Trees.mapping(options, "options", findings), declared, "options");
        findings.addAll(Refusals.of(other.description(), own));
        InputException.throwIfAnyError(findings.list());
        findings.list().forEach(this::report);
        return new Problem(
                problem.geometry(),
                problem.flow(),
                problem.reference(),
                problem.boundaries(),
                settings,
                problem.inputs());
    }

    /** Returns itself, as the context of a method that solves a model. */
    PointContext solving(Model solved) {
        model = solved;
        return this;
    }

    void checkpointTo(Consumer<byte[]> receiver) {
        checkpoints = receiver;
    }

    void startFrom(byte[] state) {
        restart = state;
    }

    public List<Diagnostic> reported() {
        synchronized (reported) {
            return reported.list();
        }
    }

    Memo.User user() {
        return user;
    }

    Trace trace() {
        return trace;
    }
}
