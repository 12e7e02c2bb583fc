package org.kutta.kernel.remote;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.StudyExecutor;
import org.kutta.api.input.Node;
import org.kutta.api.result.Status;
import org.kutta.kernel.input.Mirror;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.solve.Cores;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Inspection;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.study.Placement;
import org.kutta.kernel.study.PointSolver;

/** Has a cluster's workers do the analyses. The driver only reads each point, to refuse a faulty one and to find its files. */
public final class RemoteWorkers implements Placement, AutoCloseable {
    /** A job goes twice if files are wanted, and again if the worker has meanwhile dropped them. */
    private static final int MOST_SENDINGS = 5;

    private final Cluster cluster;
    private final PointSolver solver;
    private final Solves solves;
    private final Workspace workspace;
    private final Job.Setting setting;
    private final Map<String, String> code;
    private final String digest;
    private final Codecs codecs;
    private final CaseFiles caseFiles;
    private final @Nullable KeptReplies kept;
    private final Semaphore readers;
    private final ExecutorService threads = Executors.newCachedThreadPool(Cores.threads("kutta-dispatch"));
    private volatile StudyExecutor.@Nullable Crew workers;

    /** Prepares for a request that names a cluster. Nothing is sent until it {@link #connect}s. */
    public RemoteWorkers(Request request, String title, Solves solves, PointSolver solver, @Nullable RunStore store) {
        this.cluster = request.cluster().orElseThrow();
        this.solver = solver;
        this.solves = solves;
        this.workspace = solves.workspace();
        this.setting = new Job.Setting(
                UUID.randomUUID().toString(),
                title,
                Mirror.name(request.file().resolveSibling("")),
                solver.analysis().sharesOptions(),
                request.estimatesError(),
                store != null);
        this.code = workspace.providers().fingerprints().all();
        this.digest = Job.digest(code);
        this.codecs = new Codecs(workspace.providers());
        this.caseFiles = new CaseFiles(workspace.sources(), request.file());
        this.kept = store == null ? null : new KeptReplies(store, setting, digest, codecs);
        this.readers = new Semaphore(request.threads(), true);
    }

    /** Joins the cluster, or throws {@link InputException}. */
    public void connect() {
        Offer<StudyExecutor> executor = workspace.providers().newest(StudyExecutor.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "No bundle for clusters is installed.", "Install it, or run without a cluster.")));
        workers = workspace.providers().use(executor).connect(cluster, code, workspace.monitor());
    }

    @Override
    public int width() {
        return Math.max(1, Objects.requireNonNull(workers).slots());
    }

    @Override
    public void parallel(int count, IntConsumer task) {
        new Lanes(threads, this::width).run(count, task);
    }

    @Override
    public Solution solve(Node.Mapping tree, Map<String, byte[]> restarts) {
        return solve(Question.Kind.SOLVE, tree, restarts);
    }

    @Override
    public Solution evaluate(Node.Mapping tree, Map<String, byte[]> restarts) {
        return solve(Question.Kind.EVALUATE, tree, restarts);
    }

    private Solution solve(Question.Kind kind, Node.Mapping tree, Map<String, byte[]> restarts) {
        Inspection inspection = inspect(tree);
        if (inspection.state() == Plan.State.INVALID) {
            return inspection.refusal();
        }
        Solution solution = ask(new Question(kind, bare(tree), restarts, Map.of(), List.of()), inspection)
                .solution()
                .orElseThrow();
        boolean taken = kind == Question.Kind.SOLVE
                && !Analysis.hasSteps(tree)
                && solution.result().status() != Status.UNSUPPORTED
                && inspection.methods().equals(List.of(solution.method()));
        return taken ? solution.withJob(inspection.plans().get(0).job()) : solution;
    }

    @Override
    public Optional<List<Map<String, Double>>> derivatives(
            Node.Mapping tree, Map<String, Double> values, List<IdentityHashMap<Node, Double>> directions) {
        return ask(new Question(Question.Kind.DIFFERENTIATE, bare(tree), Map.of(), values, directions), inspect(tree))
                .rates();
    }

    private static Node.Mapping bare(Node.Mapping tree) {
        return Trees.without(Trees.without(tree, "sweep"), "title");
    }

    private Inspection inspect(Node.Mapping tree) {
        readers.acquireUninterruptibly();
        try {
            workspace.checkCancelled();
            return solver.inspect(tree, false);
        } finally {
            readers.release();
        }
    }

    private Reply ask(Question question, Inspection inspection) {
        try {
            Reply reply = findOrSend(question, caseFiles.of(question.tree(), inspection));
            workspace.providers().useAll(reply.bundles());
            return reply;
        } catch (InputException e) {
            return Reply.failure(String.join(Analysis.AND, inspection.methods()), e.diagnostics());
        }
    }

    private Reply findOrSend(Question question, Map<String, Path> files) {
        List<String> identities = files.values().stream()
                .map(file -> workspace.sources().describe(Sources.absolute(file)))
                .toList();
        String key = kept == null ? "" : kept.key(question, identities);
        Optional<Reply> earlier = kept == null ? Optional.empty() : kept.load(key, question);
        Reply reply =
                earlier.orElseGet(() -> Objects.requireNonNull(workers).run(worker -> send(question, files, worker)));
        if (question.kind() != Question.Kind.DIFFERENTIATE) {
            solves.count(earlier.isPresent());
        }
        if (kept != null && earlier.isEmpty()) {
            kept.save(key, question, reply);
        }
        return reply;
    }

    private Reply send(Question question, Map<String, Path> files, UnaryOperator<byte[]> worker) {
        Sources sources = workspace.sources();
        Map<String, String> hashes = new TreeMap<>();
        files.forEach((name, file) -> hashes.put(name, sources.hash(file)));
        Map<String, byte[]> contents = new TreeMap<>();
        for (int sending = 0; sending < MOST_SENDINGS; sending++) {
            Reply reply = Reply.read(worker.apply(new Job(setting, question, hashes, contents).bytes(digest)), codecs);
            if (reply.solution().isPresent()) {
                return reply;
            }
            Set<String> wanted = new HashSet<>(reply.wanted());
            files.forEach((name, file) -> {
                if (wanted.contains(name)) {
                    contents.put(name, sources.bytes(file));
                }
            });
        }
        throw new InputException(Diagnostic.error(
                "A worker was sent the job " + MOST_SENDINGS + " times, and did not do it.", "Restart that worker."));
    }

    @Override
    public void close() {
        threads.shutdown();
        StudyExecutor.Crew joined = workers;
        if (joined != null) {
            joined.close();
        }
    }
}
