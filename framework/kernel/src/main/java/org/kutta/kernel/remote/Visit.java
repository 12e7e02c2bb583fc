package org.kutta.kernel.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.engine.Monitor;
import org.kutta.api.result.Result;
import org.kutta.kernel.input.Mirror;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Digest;
import org.kutta.kernel.registry.Lease;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.study.LocalThreads;
import org.kutta.kernel.study.Placement;
import org.kutta.kernel.study.PointSolver;

/** What a worker keeps for one driver's run: its files, and the meshes and factorisations that its points share. */
final class Visit implements AutoCloseable {
    private final Path folder;
    private final Mirror mirror;
    private final Workspace workspace;
    private final Placement placement;
    private final Set<BooleanSupplier> cancellations = ConcurrentHashMap.newKeySet();
    private final Set<String> received = new HashSet<>();
    private volatile boolean cancelled;

    /** Takes over an empty folder. Faults go to the monitor. */
    Visit(Job.Setting setting, Path folder, Lease lease, int threads, @Nullable RunStore store, Monitor monitor)
            throws IOException {
        this.folder = folder;
        this.mirror = new Mirror(folder);
        Path home = Files.createDirectories(mirror.place(setting.folder()));
        this.workspace = new Workspace(new Sources(mirror, home, new Providers(lease)), threads, new Monitor() {
            @Override
            public boolean cancelled() {
                return isCancelled();
            }

            @Override
            public void fault(Throwable cause) {
                monitor.fault(cause);
            }
        });
        workspace.cores().lend(); // each job's thread takes a core while it is here
        Solves solves = new Solves(workspace, setting.stores() ? store : null, setting.title());
        this.placement = new LocalThreads(
                new PointSolver(new Analysis(solves, setting.sharedOptions()), setting.estimatesError()));
    }

    /** One job's cancellation ends the whole visit, since the others may be waiting for what it was computing. */
    boolean isCancelled() {
        if (cancellations.stream().anyMatch(BooleanSupplier::getAsBoolean)) {
            cancelled = true;
        }
        return cancelled;
    }

    Reply answer(Job job, BooleanSupplier cancellation) throws IOException {
        List<String> missing = receive(job);
        if (!missing.isEmpty()) {
            return Reply.wanting(missing);
        }
        cancellations.add(cancellation);
        workspace.cores().take();
        try {
            Reply reply = answer(job.question());
            workspace.checkCancelled(); // a method that has been told to stop may return what it has so far
            return reply;
        } catch (CancellationException e) {
            return Reply.wanting(List.of());
        } finally {
            workspace.cores().lend();
            cancellations.remove(cancellation);
        }
    }

    /** Writes the files that a job has brought, and returns the names of those that it still needs. */
    private synchronized List<String> receive(Job job) throws IOException {
        List<String> missing = new ArrayList<>();
        for (Map.Entry<String, String> file : job.files().entrySet()) {
            String name = file.getKey();
            Path place = mirror.place(name);
            byte[] content = job.contents().get(name);
            if (received.contains(name)) {
                continue; // a run reads each file once, so it cannot have changed
            }
            if (content == null) {
                missing.add(name);
            } else if (Digest.of(content).equals(file.getValue())) {
                Files.createDirectories(place.getParent());
                Files.write(place, content);
                received.add(name);
            } else {
                throw new IOException("the file '" + Trees.excerpt(name) + "' is damaged");
            }
        }
        return missing;
    }

    private Reply answer(Question question) {
        Optional<List<Map<String, Double>>> rates = question.kind() == Question.Kind.DIFFERENTIATE
                ? placement.derivatives(question.tree(), question.values(), question.directions())
                : Optional.empty();
        Solution solution = switch (question.kind()) {
            case SOLVE -> placement.solve(question.tree(), question.restarts());
            case EVALUATE -> placement.evaluate(question.tree(), question.restarts());
            case DIFFERENTIATE -> Solution.refused("", Plan.State.READY, List.of());
        };
        List<String> bundles = new ArrayList<>();
        workspace.providers().bundles().forEach((name, versions) -> {
            for (String version : versions.split(", ", -1)) {
                bundles.add(name + "@" + version);
            }
        });
        return new Reply(List.of(), Optional.of(solution.with(unmapped(solution.result()))), rates, bundles);
    }

    /** Has the messages name the driver's files, and not their copies. */
    private Result unmapped(Result result) {
        Result.Builder builder = result.toBuilder().clearDiagnostics();
        for (Diagnostic one : result.diagnostics()) {
            builder.diagnostic(new Diagnostic(
                    one.severity(),
                    mirror.unmap(one.message()),
                    mirror.unmap(one.remedy()),
                    one.component(),
                    new Origin(mirror.unmap(one.origin().file()), one.origin().line())));
        }
        return builder.build(result.status());
    }

    @Override
    public void close() {
        cancelled = true;
        workspace.close();
        delete(folder);
    }

    static void delete(Path path) {
        String[] names = Files.isSymbolicLink(path) ? null : path.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            delete(path.resolve(name));
        }
        path.toFile().delete();
    }
}
