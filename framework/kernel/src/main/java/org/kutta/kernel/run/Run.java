package org.kutta.kernel.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Outcome;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Store;
import org.kutta.api.input.Node;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.output.OutputFolder;
import org.kutta.kernel.output.Writers;
import org.kutta.kernel.registry.Lease;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.solve.Cores;
import org.kutta.kernel.solve.Faults;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.study.Optimizing;

/**
 * One run of a case. Its points are solved on other threads than the caller's, so that when it is cancelled it can keep the
 * finished points even if a method is slow to stop.
 */
public final class Run {
    private static final long POLL_MILLIS = 50;
    private static final int GRACE_POLLS = 40;

    private final Instant start;
    private final OpenCase open;
    private final Monitor monitor;
    private final @Nullable RunFiles files;
    private final @Nullable Journal journal;
    private final Sweeper sweeper;

    // Guarded by this.
    private final Map<Integer, Point> finished = new HashMap<>();
    private final Map<String, Plan.Job> firstJobs = new LinkedHashMap<>();
    private final Retention retention = new Retention();
    private final Findings faults = new Findings();
    private int points;
    private int invalid;
    private @Nullable Optimization optimization;
    private @Nullable Throwable crash;
    private Optional<Diagnostic> shortage = Optional.empty();
    private boolean over;

    private Run(Instant start, Request request, OpenCase open, @Nullable RunFiles files) {
        this.journal = request.journal()
                .map(folder -> new Journal(folder, request, open))
                .orElse(null);
        this.start = start;
        this.open = open;
        this.monitor = open.workspace().monitor();
        this.files = files;
        this.points = size(open);
        this.sweeper = new Sweeper(
                open, journal, (solution, point) -> accept(point, open.file().inputs(point), solution));
    }

    /** An optimization's points are its start and its best design. */
    private static int size(OpenCase open) {
        return open.optimizing().isPresent() ? 2 : open.file().size();
    }

    /**
     * Runs a case.
     *
     * @param core the kernel's own name and version, for provenance
     */
    public static Outcome execute(Request request, Lease lease, Map<String, String> core, Monitor monitor) {
        Instant start = Instant.now();
        Providers providers = new Providers(lease);
        Store place = request.store().orElse(null);
        RunStore store = place == null ? null : new RunStore(place);
        Path out = request.out().orElse(null);
        try (Workspace workspace = new Workspace(new Sources(request, providers), request.threads(), monitor);
                OpenCase open = OpenCase.read(request, workspace, store)) {
            open.connect();
            try (RunFiles files =
                    out == null ? null : new RunFiles(new OutputFolder(out, new Writers(providers)), size(open))) {
                Run run = new Run(start, request, open, files);
                run.await(lease);
                run.sweeper.flush();
                Outcome outcome = run.conclude(core);
                List<Diagnostic> more = new ArrayList<>(outcome.outputDiagnostics());
                if (store != null) {
                    store.trouble().ifPresent(more::add);
                }
                if (run.journal != null) {
                    run.journal.trouble().ifPresent(more::add);
                }
                return new Outcome(outcome.record(), outcome.files(), more);
            }
        }
    }

    private void await(Lease lease) {
        lease.retain();
        Thread worker = new Thread(null, () -> work(lease), "kutta-run", Cores.STACK_BYTES);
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
        if (worker.isAlive()) {
            open.workspace().abandon();
        }
    }

    private void work(Lease lease) {
        try {
            if (open.optimizing().isPresent()) {
                optimize(open.optimizing().get());
            } else {
                sweeper.run();
            }
        } catch (CancellationException e) {
            // The points that are left are recorded as cancelled.
        } catch (RuntimeException | Error e) {
            monitor.fault(e);
            synchronized (this) {
                crash = e;
            }
        } finally {
            lease.release();
        }
    }

    private void optimize(Optimizing optimizing) {
        accept(0, optimizing.start(), optimizing.solveStart());
        Findings findings = new Findings();
        Optimization found = optimizing.drive(findings);
        synchronized (this) {
            if (!over) {
                optimization = found;
                points = found.best().isPresent() ? 2 : 1;
                open.findings().addAll(findings.list());
            }
        }
        found.best().ifPresent(best -> accept(1, best.inputs(), optimizing.solve(best.inputs())));
    }

    private synchronized void accept(int point, Map<String, ?> given, Solution solution) {
        if (over) {
            return;
        }
        if (finished.isEmpty()) {
            shortage = Retention.shortage(points, solution.result());
            shortage.ifPresent(unused -> open.workspace().abandon());
        }
        if (solution.invalid()) {
            invalid++;
            faults.addAll(solution.result().diagnostics());
        }
        if (solution.job() != null) {
            firstJobs.putIfAbsent(solution.method(), solution.job());
        }
        if (files != null) {
            files.add(point, solution.result(), open.findings());
        }
        // The start and the optimum are both kept whole.
        String kind = open.optimizing().isPresent() ? Integer.toString(point) : solution.method();
        Result kept = retention.keep(kind, solution.result(), files == null ? new Findings() : open.findings());
        Map<String, Object> inputs = new LinkedHashMap<>(given);
        inputs.putAll(solution.found());
        Point ended = new Point(inputs, solution.method(), kept, solution.errors());
        finished.put(point, ended);
        monitor.finished(point, ended);
    }

    private synchronized Outcome conclude(Map<String, String> core) {
        over = true;
        InputException.throwIfAnyError(shortage.stream().toList());
        CaseFile file = open.file();
        if (invalid == points) {
            open.findings().addAll(faults.list());
            throw new InputException(open.findings().list());
        }
        Result unfinished = crash == null
                ? Result.of(Status.CANCELLED, List.of())
                : Result.of(Status.FAILED, List.of(Faults.describe("The run", crash)));
        List<Point> all = new ArrayList<>();
        Status status = optimization == null ? Status.CONVERGED : optimization.status();
        boolean anySolved = false;
        for (int index = 0; index < points; index++) {
            Point point = finished.get(index);
            Status own = point == null ? unfinished.status() : point.result().status();
            anySolved |= point != null && own != Status.UNSUPPORTED && own != Status.CANCELLED;
            int swept = index % file.size();
            all.add(point == null ? new Point(file.inputs(swept), Trees.text(file.method(swept)), unfinished) : point);
            boolean leftBehind =
                    index == 0 && points == 2 && optimization != null; // a start that failed is no matter now
            status = leftBehind ? status : status.worse(own);
        }
        if (firstJobs.size() > 1 && file.isAuto()) {
            open.findings()
                    .add(Diagnostic.warning(
                            "auto chose different methods for different points.",
                            "Name one method to get smooth curves."));
        }
        RunRecord record = new RunRecord(
                file.title(),
                status,
                all,
                open.findings().list(),
                provenance(core),
                Optional.ofNullable(optimization),
                file.measurements());
        if (files == null || !anySolved) {
            return new Outcome(record, List.of(), List.of()); // an earlier run's results stay
        }
        Sources sources = open.workspace().sources();
        Node.Mapping resolved = ResolvedCase.of(file, firstJobs.values(), sources);
        return files.finish(record, resolved, sources.files());
    }

    private Provenance provenance(Map<String, String> core) {
        Map<String, String> bundles = new HashMap<>(core);
        bundles.putAll(open.workspace().providers().bundles());
        if (journal != null) {
            journal.credit(bundles);
        }
        Map<String, String> environment = Map.of(
                "java", System.getProperty("java.version"),
                "os", System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                "threads", Integer.toString(open.workspace().cores().threads()),
                "started", start.truncatedTo(ChronoUnit.SECONDS).toString(),
                "seconds", Double.toString(start.until(Instant.now(), ChronoUnit.MILLIS) / 1000.0),
                "solved", Integer.toString(open.solves().solved()),
                "reused", Integer.toString(open.solves().reused()));
        return new Provenance(bundles, open.workspace().sources().hashes(), environment);
    }
}
