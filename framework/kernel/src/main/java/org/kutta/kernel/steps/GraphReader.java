package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.CasePath;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Parameters;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Task;

/** Reads the {@code steps} of one point, and checks every step and link as far as can be done without solving. */
final class GraphReader {
    private static final int MOST_STEPS = 200;
    private static final List<String> KEYS =
            List.of("method", "inputs", "components", "parameters", "boundaries", "flow", "reference", "options");
    private static final List<String> LINKABLE =
            List.of("parameters", "geometry", "boundaries", "flow", "reference", "options");

    /** A step whose method is known. */
    private record Written(Map<String, Node> keys, Offer<Solver> solver, Origin origin) {
        Description method() {
            return solver.service().description();
        }
    }

    private final Solves solves;
    private final Node.Mapping root;
    private final Findings findings;
    private final OptionReader reader;
    private final Map<String, Written> written = new LinkedHashMap<>();
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();

    GraphReader(Solves solves, Node.Mapping root, Findings findings) {
        this.solves = solves;
        this.root = root;
        this.findings = findings;
        this.reader = new OptionReader(solves.workspace().sources(), findings);
    }

    /**
     * Returns the graph, whose plans hold the faults of single steps.
     *
     * @param assessed whether the methods are to look at their problems too
     * @throws InputException if the steps or links are faulty
     */
    Graph read(Node steps, boolean assessed) {
        readMethods(steps);
        findings.throwIfAnyError();
        StepTrees trees = new StepTrees(root, findings);
        Map<String, Step> built = new LinkedHashMap<>();
        written.forEach((name, step) -> built.put(name, step(name, step, trees)));
        trees.reportUnclaimedOptions();
        built.forEach((name, step) -> {
            Task task = step.task(
                    unknown -> isOfStep(unknown, step) ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty(),
                    Set.of(),
                    List.of());
            values.put(name, solves.planner().values(written(name).solver(), task));
        });
        built.values().forEach(step -> inspect(step, assessed));
        Coupling coupling = Coupling.read(root, solves.workspace().sources(), findings);
        List<Block> blocks = Ordering.of(List.copyOf(built.keySet()), links, steps.origin(), findings);
        if (coupling == null && blocks.stream().anyMatch(Block::isLoop) && findings.errors() == 0) {
            findings.error(
                    steps.origin(),
                    "The steps form a loop, and no coupling scheme is installed.",
                    "Install a bundle with one.");
        }
        if (findings.errors() > 0) {
            plans.forEach(plan -> findings.addAll(plan.diagnostics()));
            findings.throwIfAnyError();
        }
        return new Graph(built, List.copyOf(links), blocks, coupling, List.copyOf(plans), values);
    }

    private Written written(String step) {
        return Objects.requireNonNull(written.get(step));
    }

    private void readMethods(Node steps) {
        int errors = findings.errors();
        Map<String, Node> all = Trees.mapping(steps, "steps", findings).entries();
        if (findings.errors() == errors && (all.isEmpty() || all.size() > MOST_STEPS)) {
            findings.error(
                    steps.origin(),
                    "The case has " + all.size() + " steps.",
                    "Give it from 1 to " + MOST_STEPS + ", each as name: {method: ID}.");
            return;
        }
        all.forEach((name, node) -> {
            Map<String, Node> keys = reader.keys(Trees.mapping(node, "steps." + name, findings), KEYS, "steps." + name);
            Node method = keys.get("method");
            if (!Parameters.isName(name.replace('-', '_'))) {
                findings.error(
                        node.origin(),
                        "'" + Trees.excerpt(name) + "' cannot be the name of a step.",
                        "Use letters, digits and '_', beginning with a letter.");
            } else if (!(method instanceof Node.Scalar id) || id.text().equalsIgnoreCase(CaseFile.AUTO)) {
                findings.error(
                        node.origin(),
                        "The step '" + name + "' must name one method.",
                        "Write method: ID; 'kutta methods' lists them.");
            } else {
                Offer<Solver> solver = solves.planner().find(method, findings);
                if (solver != null) {
                    written.put(name, new Written(keys, solver, node.origin()));
                }
            }
        });
    }

    private Step step(String name, Written step, StepTrees trees) {
        Set<String> hidden = trees.hidden(step.keys(), step.method());
        Node.Mapping tree = trees.tree(step.keys(), step.method(), hidden, step.origin());
        Node.Mapping inputs = Trees.mapping(
                step.keys().getOrDefault("inputs", Trees.empty(step.origin())), "steps." + name + ".inputs", findings);
        List<Step.NumberInput> numbers = new ArrayList<>();
        inputs.entries().forEach((target, source) -> {
            try {
                input(name, target, source, tree).ifPresent(numbers::add);
            } catch (InputException e) {
                findings.add(e, source.origin());
            }
        });
        for (Port port : step.method().inputs()) {
            if (port.isRequired() && Trees.child(inputs, port.name()).isEmpty()) {
                findings.error(
                        step.origin(),
                        "The step '" + name + "' lacks its input '" + port.name() + "'. " + port.description(),
                        "Add inputs: {" + port.name() + ": STEP.OUTPUT}.");
            }
        }
        return new Step(name, tree, hidden, numbers);
    }

    /** Reads one of a step's inputs. It returns a number, and keeps a link between ports. */
    private Optional<Step.NumberInput> input(String step, String target, Node source, Node.Mapping tree) {
        Map<String, Node> keys = source instanceof Node.Mapping mapping
                ? reader.keys(mapping, List.of("from", "transfer"), "steps." + step + ".inputs." + target)
                : Map.of("from", source);
        String text = Trees.text(keys.getOrDefault("from", new Node.Scalar("", source.origin())))
                .strip();
        String[] words = text.split("\\.", 2);
        Written origin = words.length == 2 ? written.get(words[0]) : null;
        Port output = origin == null ? null : port(origin.method().outputs(), words[1]);
        Description method = written(step).method();
        Port input = port(method.inputs(), target);
        if (input != null && output != null) {
            String transfer = keys.containsKey("transfer") ? Trees.text(keys.get("transfer")) : "";
            links.add(PortLinks.link(
                    new PortLinks.End(words[0], output),
                    new PortLinks.End(step, input),
                    transfer,
                    solves.workspace().providers()));
            return Optional.empty();
        }
        if (input == null && output != null) {
            throw fault(
                    method.id() + " has no input '" + target + "'.",
                    Spelling.suggest(
                            target, method.inputs().stream().map(Port::name).toList()));
        }
        if (input != null && input.type() != Double.class) {
            List<String> outputs = new ArrayList<>();
            written.forEach(
                    (name, other) -> other.method().outputs().forEach(port -> outputs.add(name + "." + port.name())));
            throw fault("'" + Trees.excerpt(text) + "' is no output of a step.", Spelling.suggest(text, outputs));
        }
        Expression expression = Expression.parse(text);
        Node.Scalar node = new Node.Scalar("=" + expression, source.origin());
        if (input != null) {
            return Optional.of(new Step.NumberInput(input.name(), true, node, expression.names(), !input.isRequired()));
        }
        String path = target.contains(".") ? target : "parameters." + target;
        String section = path.split("\\.", 2)[0].toLowerCase(Locale.ROOT);
        if (!LINKABLE.contains(section)) {
            throw fault(
                    "'" + Trees.excerpt(target) + "' is no path of a step's case.",
                    Spelling.suggest(section, LINKABLE));
        }
        CasePath.put(tree, path, node);
        boolean hasOwn = CasePath.get(tree, path).isPresent() || section.equals("flow");
        return Optional.of(new Step.NumberInput(path, false, node, expression.names(), hasOwn));
    }

    private static @Nullable Port port(List<Port> ports, String name) {
        return ports.stream()
                .filter(port -> port.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    private boolean isOfStep(String name, Step user) {
        String[] words = name.split("\\.", 2);
        return words.length == 2
                && written.containsKey(words[0])
                && CasePath.get(user.tree(), name).isEmpty();
    }

    /** Plans a step with other steps' values unknown, and links it to those that it asks for on the way. */
    private void inspect(Step step, boolean assessed) {
        List<String> hints = Graph.keys(values);
        Set<String> asked = new LinkedHashSet<>();
        Task task =
                step.task(name -> isOfStep(name, step) ? ask(name, asked) : OptionalDouble.empty(), Set.of(), hints);
        try {
            step.portNumbers(task.scope(), Set.of());
        } catch (InputException e) {
            findings.add(e, step.tree().origin());
        }
        Plan plan = solves.planner().inspect(task, assessed);
        plans.add(plan);
        for (Step.NumberInput input : step.numbers()) {
            if (plan.state() == Plan.State.READY
                    && findings.errors() == 0
                    && !task.scope().hasUsed(input.expression())) {
                Description method = written(step.name()).method();
                findings.error(
                        input.expression().origin(),
                        "Nothing in the step '" + step.name() + "' uses its input '"
                                + input.target().replaceFirst("^parameters\\.", "") + "'.",
                        "Name it in an expression"
                                + (method.inputs().isEmpty()
                                        ? "."
                                        : ", or take one of the ports: "
                                                + method.inputs().stream()
                                                        .map(Port::name)
                                                        .collect(Collectors.joining(", "))
                                                + "."));
            }
        }
        asked.forEach(name -> links.add(numberLink(name, step)));
    }

    private OptionalDouble ask(String name, Set<String> asked) {
        String[] words = name.split("\\.", 2);
        List<String> known = values.getOrDefault(words[0], List.of());
        if (!known.isEmpty() && !known.contains(words[1])) {
            throw fault(
                    "The step '" + words[0] + "' has no value '" + words[1] + "'.", Spelling.suggest(words[1], known));
        }
        asked.add(name);
        return OptionalDouble.of(Double.NaN);
    }

    private static Link numberLink(String name, Step step) {
        String[] words = name.split("\\.", 2);
        Step.NumberInput input = step.numbers().stream()
                .filter(number -> number.names().contains(name))
                .findFirst()
                .orElse(null);
        Link.Start start = input == null
                ? Link.Start.FROM_ZERO
                : input.dispensable()
                        ? Link.Start.WITHOUT
                        : input.isPort() ? Link.Start.IMPOSSIBLE : Link.Start.FROM_ZERO;
        String target = input == null ? "" : input.target().replaceFirst("^parameters\\.", "");
        return new Link(words[0], words[1], step.name(), target, Link.Cargo.NUMBER, start, null);
    }

    private static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }
}
