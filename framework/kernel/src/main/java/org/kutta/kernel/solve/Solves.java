package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.coupling.Transfer;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.store.RunStore;

/** Solves tasks, or finds their answers in the run store. Any thread may call it, and only cancellation is thrown. */
public final class Solves {
    /** Anything quicker than this is solved again sooner than it is stored and read. */
    private static final long QUICK_NANOS = 1_000_000;

    private final Workspace workspace;
    private final Planner planner;
    private final @Nullable Cache cache;
    private final Room room;
    private final AtomicInteger solved = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();

    public Solves(Workspace workspace, @Nullable RunStore store, String title) {
        this.workspace = workspace;
        this.planner = new Planner(workspace);
        this.cache = store == null ? null : new Cache(store, workspace.sources(), title);
        this.room = new Room(workspace.cores());
    }

    public Workspace workspace() {
        return workspace;
    }

    public Planner planner() {
        return planner;
    }

    /** Counts the problems that a method has solved. */
    public int solved() {
        return solved.get();
    }

    /** Counts those that the run store has answered. */
    public int reused() {
        return reused.get();
    }

    /** Counts an analysis that a worker has done, now or in an earlier run. */
    public void count(boolean wasStored) {
        (wasStored ? reused : solved).incrementAndGet();
    }

    /**
     * Answers a task.
     *
     * @param inputs by input port
     * @param wanted the output ports that other steps are linked to
     * @param restart the state of an earlier result from which to start, or none
     */
    public Answer solve(Task task, Map<String, Supply> inputs, Set<String> wanted, byte[] restart) {
        workspace.checkCancelled();
        try (Memo.User user = workspace.memo().begin(task.role())) {
            Plan draft = planner.draft(task, user);
            Plan.Job drafted = draft.job();
            Cache.Slot slot = cache == null || drafted == null ? null : cache.slot(drafted, inputs, restart);
            Result stored = slot == null ? null : slot.load(wanted);
            if (slot != null && stored != null) {
                reused.incrementAndGet();
                return answer(draft, stored, slot.identity());
            }
            long start = System.nanoTime();
            Plan plan = planner.assess(draft);
            Plan.Job job = plan.job();
            if (job == null) {
                return new Answer(plan, Result.of(plan.state().status, plan.reasons()), "");
            }
            Checkpoints checkpoints = slot == null ? null : slot.checkpoints();
            Result result = checkpoints == null ? run(job, inputs, restart) : run(job, inputs, restart, checkpoints);
            solved.incrementAndGet();
            boolean worthKeeping = System.nanoTime() - start > QUICK_NANOS || user.sharedAnything();
            // A method that has been told to stop may return what it has so far.
            if (slot != null && checkpoints != null && !workspace.isCancelled()) {
                if (worthKeeping) {
                    slot.save(result, wanted);
                }
                checkpoints.discard(); // only now, or a kill while the result is written would lose the whole solve
            }
            return answer(plan, result, slot == null ? "" : slot.identity());
        }
    }

    /** Continues from the checkpoint of an interrupted solve, if there is one, and leaves one if this is interrupted too. */
    private Result run(Plan.Job job, Map<String, Supply> inputs, byte[] restart, Checkpoints checkpoints) {
        job.context().checkpointTo(checkpoints::offer);
        try {
            return run(job, inputs, checkpoints.load().orElse(restart));
        } finally {
            if (workspace.isCancelled()) {
                checkpoints.write();
            }
        }
    }

    /** Returns the method's result, with all that it has reported since it first saw the problem. */
    private Result run(Plan.Job job, Map<String, Supply> inputs, byte[] restart) {
        job.context().startFrom(restart);
        Solver solver = workspace.providers().use(job.solver());
        Result result;
        try {
            result = room.with(
                    job.bytes(),
                    workspace::checkCancelled,
                    () -> Objects.requireNonNull(
                            solver.solve(supplied(job, inputs), job.context()), "it returned no result"));
        } catch (InputException e) {
            result = Result.of(Status.UNSUPPORTED, e.diagnostics());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            if (e instanceof OutOfMemoryError) {
                workspace.memo().clear();
            }
            result = Result.of(
                    Status.FAILED, List.of(workspace.fault(job.solver().id(), e)));
        }
        List<Diagnostic> diagnostics = new ArrayList<>(job.context().reported());
        diagnostics.addAll(result.diagnostics());
        // An error leaves no answer, whatever status the method gave.
        boolean contradictory =
                result.status() == Status.CONVERGED && diagnostics.stream().anyMatch(Diagnostic::isError);
        return result.toBuilder()
                .clearDiagnostics()
                .diagnostics(diagnostics)
                .build(contradictory ? Status.FAILED : result.status());
    }

    private static Problem supplied(Plan.Job job, Map<String, Supply> inputs) {
        Map<String, Object> values = new HashMap<>(job.problem().inputs());
        inputs.forEach((port, supply) -> values.put(port, transferred(supply, job.problem(), job.context())));
        return job.model().problem(job.problem().options(), values);
    }

    /** Applies a supply's transfer ahead of a solve, for a problem whose answer has the given identity. */
    public Supply transfer(Supply supply, Problem target, String identity) {
        try (Memo.User user = workspace.memo().begin("transfer")) {
            PointContext context = new PointContext(workspace, user);
            Object value = transferred(supply, target, context);
            String code = cache == null ? "" : cache.code(context.trace());
            return new Supply(value, supply.identity() + " " + identity + " " + code, null);
        }
    }

    private static Object transferred(Supply supply, Problem target, PointContext context) {
        Offer<Transfer<Object, Object>> transfer = supply.transfer();
        return transfer == null
                ? supply.value()
                : context.services().use(transfer).apply(supply.value(), target, context);
    }

    private static Answer answer(Plan plan, Result result, String identity) {
        Result.Builder whole = result.toBuilder().clearDiagnostics().diagnostics(plan.diagnostics());
        for (Diagnostic diagnostic : result.diagnostics()) {
            whole.diagnostic(Objects.requireNonNull(plan.job()).model().locate(diagnostic));
        }
        return new Answer(plan, whole.build(result.status()), identity);
    }
}
