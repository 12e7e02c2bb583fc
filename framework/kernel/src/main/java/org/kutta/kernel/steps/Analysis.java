package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Node;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Value;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.solve.Answer;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Task;
import org.kutta.kernel.solve.Workspace;

/** Solves the case of one point as it stands: by its method, or through its steps. Any thread may call it. */
public final class Analysis {
    /** Joins the methods of several steps. */
    public static final String AND = " + ";

    private final Solves solves;
    private final boolean sharedOptions;

    /** Creates the analysis of a run, whose options may have been written for other methods than those that run. */
    public Analysis(Solves solves, boolean sharedOptions) {
        this.solves = solves;
        this.sharedOptions = sharedOptions;
    }

    public Workspace workspace() {
        return solves.workspace();
    }

    public boolean sharesOptions() {
        return sharedOptions;
    }

    public static boolean hasSteps(Node.Mapping tree) {
        return tree.entries().containsKey("steps");
    }

    private Task whole(Node.Mapping tree) {
        return new Task("", tree, Scope.of(tree, Map.of()), sharedOptions);
    }

    private Graph graph(Node.Mapping tree, boolean assessed, Findings findings) {
        return new GraphReader(solves, tree, findings)
                .read(Objects.requireNonNull(tree.entries().get("steps")), assessed);
    }

    /** Looks at a case. If it is to be assessed, the methods look at their problems too. */
    public Inspection inspect(Node.Mapping tree, boolean assessed) {
        if (!hasSteps(tree)) {
            Task task = whole(tree);
            Plan plan = solves.planner().inspect(task, assessed);
            Plan.Job job = plan.job();
            return Inspection.of(
                    List.of(plan),
                    List.of(),
                    job == null ? List.of() : solves.planner().values(job.solver(), task));
        }
        Findings findings = new Findings();
        try {
            Graph graph = graph(tree, assessed, findings);
            boolean told = graph.values().values().stream().noneMatch(List::isEmpty);
            return Inspection.of(graph.plans(), findings.list(), told ? Graph.keys(graph.values()) : List.of());
        } catch (InputException e) {
            return Inspection.of(List.of(), e.diagnostics(), List.of());
        }
    }

    /** Solves a case, each step from its state among the restarts if there is one. */
    public Solution solve(Node.Mapping tree, Map<String, byte[]> restarts) {
        if (!hasSteps(tree)) {
            Answer answer = solves.solve(whole(tree), Map.of(), Set.of(), restarts.getOrDefault("", new byte[0]));
            Plan plan = answer.plan();
            return new Solution(
                    plan.method(),
                    answer.result(),
                    plan.state() == Plan.State.INVALID,
                    plan.job(),
                    Map.of("", answer.result().restart()),
                    Map.of(),
                    Map.of());
        }
        Findings findings = new Findings();
        Graph graph;
        try {
            graph = graph(tree, false, findings);
        } catch (InputException e) {
            return Solution.refused("", Plan.State.INVALID, e.diagnostics());
        }
        Inspection inspection = Inspection.of(graph.plans(), findings.list(), List.of());
        return inspection.isReady() ? solve(graph, restarts, findings) : inspection.refusal();
    }

    private Solution solve(Graph graph, Map<String, byte[]> restarts, Findings findings) {
        Progress progress = new Progress(solves, graph, restarts);
        List<Result> outcomes = new ArrayList<>();
        Status status = Status.CONVERGED;
        for (int wave = 0; outcomes.size() < graph.blocks().size() && status == Status.CONVERGED; wave++) {
            int now = wave;
            List<Block> blocks =
                    graph.blocks().stream().filter(block -> block.wave() == now).toList();
            for (Result outcome :
                    workspace().cores().map(blocks.size(), index -> run(blocks.get(index), graph, progress))) {
                outcomes.add(outcome);
                status = status.worse(outcome.status());
            }
        }
        Result.Builder merged = Result.builder().diagnostics(findings.list());
        Map<String, byte[]> states = new HashMap<>();
        for (String step : graph.steps().keySet()) {
            progress.answer(step).ifPresent(answer -> {
                add(step, answer.result(), merged);
                states.put(step, answer.result().restart());
            });
        }
        for (Result outcome : outcomes) {
            merged.diagnostics(outcome.diagnostics());
            outcome.histories().forEach(merged::history);
        }
        return new Solution(
                String.join(AND, graph.methods()), merged.build(status), false, null, states, Map.of(), Map.of());
    }

    /** Returns a block's status, with what it has to say beyond its steps' results. */
    private Result run(Block block, Graph graph, Progress progress) {
        if (!block.isLoop()) {
            String step = block.steps().get(0);
            Status status = progress.solve(step, List.of(), Map.of()).status();
            return Result.of(
                    status,
                    status == Status.CONVERGED
                            ? List.of()
                            : List.of(Diagnostic.error("The step '" + step + "' gave no answer.", "")));
        }
        try {
            return new Loop(block, Objects.requireNonNull(graph.coupling()), progress, workspace()).run();
        } catch (InputException e) {
            return Result.of(Status.UNSUPPORTED, e.diagnostics());
        } catch (RuntimeException | LinkageError | AssertionError e) {
            return Result.of(
                    Status.FAILED, List.of(workspace().fault("The loop of " + String.join(", ", block.steps()), e)));
        }
    }

    /** Adds a step's result, with everything under the step's name. */
    private static void add(String step, Result result, Result.Builder merged) {
        for (Value value : result.values().values()) {
            Quantity own = value.quantity();
            merged.value(
                    new Quantity(step + "." + own.name(), own.unit(), own.frame(), own.description()), value.value());
        }
        result.tables()
                .forEach(table -> merged.table(table.renamed(step + "-" + table.name(), step + ": " + table.title())));
        result.meshes().forEach(mesh -> merged.mesh(mesh.renamed(step + "-" + mesh.name())));
        result.histories()
                .forEach(history -> merged.history(new History(step + ": " + history.name(), history.residuals())));
        result.attachments().forEach(file -> merged.attachment(file.renamed(step + "-" + file.name())));
        result.outputs().forEach((port, value) -> merged.output(step + "." + port, value));
        for (Diagnostic one : result.diagnostics()) {
            boolean placed = !one.origin().file().isEmpty();
            merged.diagnostic(
                    placed
                            ? one
                            : new Diagnostic(
                                    one.severity(),
                                    "Step '" + step + "': " + one.message(),
                                    one.remedy(),
                                    one.component(),
                                    one.origin()));
        }
    }

    /**
     * Returns the exact derivatives of a solved case's values, if every method involved offers them.
     *
     * @param directions each gives the rates of some of the tree's own values, by identity
     * @return for each direction, the rate of each value by its key; a value that is left out has none to offer
     */
    public Optional<List<Map<String, Double>>> derivatives(
            Node.Mapping tree, Map<String, Double> values, List<IdentityHashMap<Node, Double>> directions) {
        Graph graph = hasSteps(tree)
                ? graph(tree, false, new Findings())
                : new Graph(
                        Map.of("", new Step("", tree, Set.of(), List.of())),
                        List.of(),
                        List.of(new Block(List.of(""), List.of(), 0)),
                        null,
                        List.of(),
                        Map.of());
        return Tangents.of(solves, graph, values, directions, sharedOptions);
    }

    /** Tells whether any method that a case names starts sooner from a neighbouring point's state. */
    public boolean restarts(Node.Mapping tree) {
        List<Node> owners = hasSteps(tree)
                ? List.copyOf(
                        Trees.children(Objects.requireNonNull(tree.entries().get("steps"))))
                : List.of(tree);
        for (Node owner : owners) {
            Offer<Solver> solver = Trees.child(owner, "method")
                    .filter(method -> !Trees.text(method).equalsIgnoreCase(CaseFile.AUTO))
                    .map(method -> solves.planner().find(method, new Findings()))
                    .orElse(null);
            if (solver != null && solver.service().description().restarts()) {
                return true;
            }
        }
        return false;
    }
}
