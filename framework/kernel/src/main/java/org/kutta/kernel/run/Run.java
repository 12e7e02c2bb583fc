package org.kutta.kernel.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Outcome;
import org.kutta.api.engine.Request;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Value;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.output.OutputFolder;
import org.kutta.kernel.output.Writers;
import org.kutta.kernel.registry.Lease;
import org.kutta.kernel.registry.Providers;

/**
 * One run of a case. Its points are solved on a thread of their own, so that when it is cancelled it can keep the
 * finished points even if a method is slow to stop.
 */
public final class Run {
    private static final long POLL_MILLIS = 50;
    private static final int GRACE_POLLS = 40;

    /** Native linear algebra needs far more than the default. */
    private static final long STACK_BYTES = 64L << 20;

    private final Instant start;
    private final OpenCase open;
    private final Monitor monitor;
    private final @Nullable RunFiles files;

    // Guarded by this.
    private final Map<Integer, Point> finished = new HashMap<>();
    private final Map<String, Plan.Job> firstJobs = new LinkedHashMap<>();
    private final Retention retention = new Retention();
    private final Findings faults = new Findings();
    private int invalid;
    private @Nullable Throwable crash;
    private boolean over;

    private Run(Instant start, OpenCase open, @Nullable RunFiles files) {
        this.start = start;
        this.open = open;
        this.monitor = open.workspace().monitor();
        this.files = files;
    }

    /**
     * Runs a case.
     *
     * @param core the kernel's own name and version, for provenance
     */
    public static Outcome execute(Request request, Lease lease, Map<String, String> core, Monitor monitor) {
        Instant start = Instant.now();
        Providers providers = new Providers(lease);
        OpenCase open = OpenCase.read(request, providers, monitor);
        Path out = request.out().orElse(null);
        try (RunFiles files = out == null
                ? null
                : new RunFiles(
                        new OutputFolder(out, new Writers(providers)),
                        open.file().size())) {
            Run run = new Run(start, open, files);
            run.await(lease);
            return run.conclude(core);
        }
    }

    private void await(Lease lease) {
        lease.retain();
        Thread worker = new Thread(null, () -> work(lease), "kutta-run", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        // The first digest takes tens of milliseconds to set up, which this thread has to spare.
        open.workspace().sources().hashes();
        try {
            for (int grace = GRACE_POLLS; worker.isAlive() && grace > 0; grace -= monitor.cancelled() ? 1 : 0) {
                worker.join(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Lease lease) {
        try {
            int done = 0;
            for (List<Integer> group : Schedule.groups(open.file())) {
                for (int point : group) {
                    if (monitor.cancelled() || isOver()) {
                        return;
                    }
                    monitor.started(done++, open.file().size(), open.label(point));
                    Plan plan = open.planner().plan(point);
                    accept(point, plan, solve(plan));
                    open.workspace().memo().endPoint();
                }
            }
        } catch (CancellationException e) {
            // The points that are left are recorded as cancelled.
        } catch (RuntimeException | Error e) {
            monitor.fault(e);
            synchronized (this) {
                crash = e;
            }
        } finally {
            open.workspace().memo().clear();
            lease.release();
        }
    }

    private synchronized boolean isOver() {
        return over;
    }

    private Result solve(Plan plan) {
        Plan.Job job = plan.job();
        if (job == null) {
            return Result.of(plan.state().status, plan.diagnostics());
        }
        PointContext context = new PointContext(open.workspace());
        Result result;
        try {
            result = Objects.requireNonNull(
                    open.workspace().providers().use(job.solver()).solve(job.problem(), context),
                    "it returned no result");
        } catch (InputException e) {
            result = Result.of(Status.UNSUPPORTED, e.diagnostics());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            if (monitor.cancelled()) {
                throw new CancellationException();
            }
            open.workspace().memo().clear();
            monitor.fault(e);
            result = Result.of(
                    Status.FAILED, List.of(Faults.describe(job.solver().id(), e)));
        }
        List<Diagnostic> diagnostics = new ArrayList<>(plan.diagnostics());
        diagnostics.addAll(context.reported());
        diagnostics.addAll(result.diagnostics());
        diagnostics.replaceAll(job.model()::locate);
        return withDiagnostics(result, diagnostics);
    }

    /** An error leaves no answer, whatever status the method gave. */
    private static Result withDiagnostics(Result result, List<Diagnostic> diagnostics) {
        Result.Builder copy = Result.builder().diagnostics(diagnostics).restart(result.restart());
        for (Value value : result.values().values()) {
            copy.value(value.quantity(), value.value());
        }
        result.tables().forEach(copy::table);
        result.meshes().forEach(copy::mesh);
        result.histories().forEach(copy::history);
        result.outputs().forEach(copy::output);
        boolean contradictory =
                result.status() == Status.CONVERGED && diagnostics.stream().anyMatch(Diagnostic::isError);
        return copy.build(contradictory ? Status.FAILED : result.status());
    }

    private synchronized void accept(int point, Plan plan, Result result) {
        if (over) {
            return;
        }
        if (plan.state() == Plan.State.INVALID) {
            invalid++;
            faults.addAll(plan.diagnostics());
        }
        if (plan.job() != null) {
            firstJobs.putIfAbsent(plan.method(), plan.job());
        }
        if (files != null) {
            files.add(point, result, open.findings());
        }
        Result kept = retention.keep(plan.method(), result, files == null ? new Findings() : open.findings());
        finished.put(point, new Point(open.file().inputs(point), plan.method(), kept));
    }

    private synchronized Outcome conclude(Map<String, String> core) {
        over = true;
        CaseFile file = open.file();
        if (invalid == file.size()) {
            open.findings().addAll(faults.list());
            throw new InputException(open.findings().list());
        }
        Result unfinished = crash == null
                ? Result.of(Status.CANCELLED, List.of())
                : Result.of(Status.FAILED, List.of(Faults.describe("The run", crash)));
        List<Point> points = new ArrayList<>();
        Status status = Status.CONVERGED;
        boolean anySolved = false;
        for (int index = 0; index < file.size(); index++) {
            Point point = finished.get(index);
            Status own = point == null ? unfinished.status() : point.result().status();
            anySolved |= point != null && own != Status.UNSUPPORTED && own != Status.CANCELLED;
            points.add(
                    point == null ? new Point(file.inputs(index), Trees.text(file.method(index)), unfinished) : point);
            status = OpenCase.worse(status, own);
        }
        if (firstJobs.size() > 1
                && file.methods().size() == 1
                && Trees.text(file.method(0)).equalsIgnoreCase(CaseFile.AUTO)) {
            open.findings()
                    .add(Diagnostic.warning(
                            "auto chose different methods for different points.",
                            "Name one method to get smooth curves."));
        }
        RunRecord record =
                new RunRecord(file.title(), status, points, open.findings().list(), provenance(core));
        if (files == null || !anySolved) {
            return new Outcome(record, List.of(), List.of()); // an earlier run's results stay
        }
        Sources sources = open.workspace().sources();
        return files.finish(record, ResolvedCase.of(file, firstJobs.values(), sources), sources.files());
    }

    private Provenance provenance(Map<String, String> core) {
        Map<String, String> bundles = new HashMap<>(core);
        bundles.putAll(open.workspace().providers().bundles());
        Map<String, String> environment = Map.of(
                "java", System.getProperty("java.version"),
                "os", System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                "threads", Integer.toString(open.workspace().threads()),
                "started", start.truncatedTo(ChronoUnit.SECONDS).toString(),
                "seconds", Double.toString(start.until(Instant.now(), ChronoUnit.MILLIS) / 1000.0));
        return new Provenance(bundles, open.workspace().sources().hashes(), environment);
    }
}
