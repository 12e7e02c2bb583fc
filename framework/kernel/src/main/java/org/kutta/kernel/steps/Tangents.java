package org.kutta.kernel.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.solve.Memo;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.PointContext;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Task;

/**
 * Carries derivatives forward through a solved graph. Each step's method gives those of its values by its own numbers, and
 * expressions give the rest. Around a loop they satisfy a linear system, with one unknown for each back link.
 */
final class Tangents {
    /**
     * A step, linearised.
     *
     * @param numbers for each number that may change, how to find its rate
     * @param derivatives by number, then by the value's own name
     */
    private record Linear(
            Scope scope,
            Map<String, ToDoubleFunction<Scope.Rates>> numbers,
            Map<String, Map<String, Double>> derivatives,
            List<String> values) {}

    private final Graph graph;
    private final Map<String, Linear> steps = new HashMap<>();

    private Tangents(Graph graph) {
        this.graph = graph;
    }

    static Optional<List<Map<String, Double>>> of(
            Solves solves,
            Graph graph,
            Map<String, Double> values,
            List<IdentityHashMap<Node, Double>> directions,
            boolean sharedOptions) {
        if (graph.links().stream().anyMatch(link -> link.cargo() != Link.Cargo.NUMBER)) {
            return Optional.empty();
        }
        // A rate of NaN spreads to all that depends on it, which shows what the methods must differentiate by.
        IdentityHashMap<Node, Double> anything = new IdentityHashMap<>();
        directions.forEach(direction -> direction.keySet().forEach(node -> anything.put(node, Double.NaN)));
        Tangents tangents = new Tangents(graph);
        for (Step step : graph.steps().values()) {
            Linear linear = tangents.linearise(step, solves, values, anything, sharedOptions);
            if (linear == null) {
                return Optional.empty();
            }
            tangents.steps.put(step.name(), linear);
        }
        return Optional.of(directions.stream().map(tangents::along).toList());
    }

    private @Nullable Linear linearise(
            Step step,
            Solves solves,
            Map<String, Double> values,
            IdentityHashMap<Node, Double> anything,
            boolean sharedOptions) {
        Map<String, Double> linked = new HashMap<>();
        graph.into(step.name())
                .forEach(link -> linked.put(link.source(), values.getOrDefault(link.source(), Double.NaN)));
        Task own = step.task(Scope.lookUp(linked), Set.of(), List.of());
        Task task = new Task(own.step(), own.tree(), own.scope(), sharedOptions);
        Plan.Job job = solves.planner().inspect(task, false).job();
        if (job == null) {
            return null;
        }
        Map<String, ToDoubleFunction<Scope.Rates>> numbers = numbers(step, task, job);
        Scope.Rates reach = task.scope().rates(anything, name -> Double.NaN);
        numbers.values().removeIf(rate -> rate.applyAsDouble(reach) == 0);
        Map<String, Object> inputs = new HashMap<>(job.problem().inputs());
        inputs.putAll(step.portNumbers(task.scope(), Set.of()));
        Map<String, Map<String, Double>> derivatives = Map.of();
        if (!numbers.isEmpty()) {
            try (Memo.User user = solves.workspace().memo().begin(step.name())) {
                derivatives = job.solver()
                        .service()
                        .derivatives(
                                job.model().problem(job.problem().options(), inputs),
                                List.copyOf(numbers.keySet()),
                                new PointContext(solves.workspace(), user));
            }
        }
        List<String> names = values.keySet().stream()
                .filter(key -> key.startsWith(prefix(step.name())))
                .toList();
        return derivatives.keySet().containsAll(numbers.keySet())
                ? new Linear(task.scope(), numbers, derivatives, names)
                : null;
    }

    private static Map<String, ToDoubleFunction<Scope.Rates>> numbers(Step step, Task task, Plan.Job job) {
        Set<String> paths = new HashSet<>();
        Trees.forEachScalar(job.tree(), "", (path, value) -> {
            if (!Scope.isExpression(value)) {
                paths.add(path);
            }
        });
        Map<String, ToDoubleFunction<Scope.Rates>> numbers = new TreeMap<>();
        Trees.forEachScalar(task.tree(), "", (path, written) -> {
            if (paths.contains(path)) {
                numbers.put(path, rates -> rates.of(written));
            }
        });
        job.problem().inputs().keySet().forEach(name -> numbers.put(name, rates -> rates.of(name)));
        step.numbers().stream()
                .filter(Step.NumberInput::isPort)
                .forEach(port -> numbers.put(port.target(), rates -> rates.of(port.expression())));
        return numbers;
    }

    private static String prefix(String step) {
        return step.isEmpty() ? "" : step + ".";
    }

    private Map<String, Double> along(IdentityHashMap<Node, Double> direction) {
        Map<String, Double> rates = new HashMap<>();
        for (Block block : graph.blocks()) {
            int size = block.back().size();
            double[] constant = pass(block, direction, new double[size], rates);
            if (block.isLoop()) {
                double[][] matrix = new double[size][size];
                for (int column = 0; column < size; column++) {
                    double[] unit = new double[size];
                    unit[column] = 1;
                    double[] response = pass(block, direction, unit, rates);
                    for (int row = 0; row < size; row++) {
                        matrix[row][column] = unit[row] - (response[row] - constant[row]);
                    }
                }
                double[] unknown = new double[size];
                Arrays.fill(unknown, Double.NaN);
                pass(block, direction, SmallSystem.solve(matrix, constant).orElse(unknown), rates);
            }
        }
        return rates;
    }

    /** Enters the rates of a block's values, given those that its back links take, and returns those that they give. */
    private double[] pass(
            Block block, IdentityHashMap<Node, Double> direction, double[] back, Map<String, Double> rates) {
        for (String name : block.steps()) {
            Map<String, Double> incoming = new HashMap<>();
            for (Link link : graph.into(name)) {
                int index = block.back().indexOf(link);
                incoming.put(link.source(), index >= 0 ? back[index] : rates.getOrDefault(link.source(), Double.NaN));
            }
            Linear step = Objects.requireNonNull(steps.get(name));
            Scope.Rates own = step.scope().rates(direction, source -> incoming.getOrDefault(source, Double.NaN));
            step.values().forEach(key -> rates.put(key, 0.0));
            step.numbers().forEach((number, how) -> {
                double rate = how.applyAsDouble(own);
                Map<String, Double> slopes = step.derivatives().getOrDefault(number, Map.of());
                for (String key : rate == 0 ? List.<String>of() : step.values()) {
                    rates.merge(
                            key,
                            rate
                                    * slopes.getOrDefault(
                                            key.substring(prefix(name).length()), Double.NaN),
                            Double::sum);
                }
            });
        }
        return block.back().stream()
                .mapToDouble(link -> rates.getOrDefault(link.source(), Double.NaN))
                .toArray();
    }
}
