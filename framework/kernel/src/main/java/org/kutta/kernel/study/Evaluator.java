package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kutta.api.input.Node;
import org.kutta.api.result.Result;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Solution;

/** What a study and those derived from it share: the analysis, the designs seen lately, and where to restart from. */
final class Evaluator {
    private static final int MOST_REMEMBERED = 2048;
    private static final int MOST_RESTARTS = 16;

    private final Workspace workspace;
    private final Placement placement;
    private final Map<Map<String, Double>, Solution> recent = lastOf(MOST_REMEMBERED);
    private final Map<Map<String, Double>, Map<String, byte[]>> states = lastOf(MOST_RESTARTS);
    private Map<String, byte[]> restarts = Map.of();
    private int evaluations;
    private int iterations;
    private volatile boolean differentiable = true;

    Evaluator(Workspace workspace, Placement placement) {
        this.workspace = workspace;
        this.placement = placement;
    }

    private static <K, V> Map<K, V> lastOf(int most) {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > most;
            }
        };
    }

    Workspace workspace() {
        return workspace;
    }

    /** Returns the status, values and messages of the case at each set of inputs. */
    List<Solution> solve(List<Map<String, Double>> designs, Function<Map<String, Double>, Node.Mapping> trees) {
        Map<Map<String, Double>, Solution> found = new HashMap<>();
        List<Map<String, Double>> unseen = new ArrayList<>();
        Map<String, byte[]> from;
        synchronized (this) {
            from = restarts;
            for (Map<String, Double> design : new LinkedHashSet<>(designs)) {
                Solution known = recent.get(design);
                if (known == null) {
                    unseen.add(design);
                } else {
                    found.put(design, known);
                }
            }
        }
        workspace().checkCancelled();
        Solution[] solved = new Solution[unseen.size()];
        placement.parallel(unseen.size(), index -> {
            Solution solution = placement.evaluate(trees.apply(unseen.get(index)), from);
            solved[index] = index < unseen.size() - MOST_RESTARTS ? withoutState(solution) : solution;
        });
        for (int i = 0; i < unseen.size(); i++) {
            found.put(unseen.get(i), remember(unseen.get(i), solved[i]));
        }
        return designs.stream().map(found::get).toList();
    }

    static Solution light(Solution full) {
        Result result = full.result().toBuilder()
                .clearMeshes()
                .clearTables()
                .clearHistories()
                .clearOutputs()
                .clearAttachments()
                .restart(new byte[0])
                .build(full.result().status());
        return new Solution(full.method(), result, full.invalid(), null, full.restarts(), full.found(), Map.of());
    }

    private static Solution withoutState(Solution light) {
        return new Solution(light.method(), light.result(), light.invalid(), null, Map.of(), light.found(), Map.of());
    }

    synchronized Solution remember(Map<String, Double> design, Solution solution) {
        evaluations++;
        if (solution.converged() && !solution.restarts().isEmpty()) {
            states.put(design, solution.restarts());
        }
        Solution kept = withoutState(light(solution));
        recent.put(design, kept);
        return kept;
    }

    /** Has later analyses start from a design's state, if that is still at hand. */
    synchronized void moveTo(Map<String, Double> design, String label) {
        restarts = states.getOrDefault(design, restarts);
        workspace().monitor().started(0, 1, "iteration " + iterations++ + " " + label);
    }

    synchronized Map<String, byte[]> restarts() {
        return restarts;
    }

    synchronized int evaluations() {
        return evaluations;
    }

    /** Once a method has declined, no more time goes into asking. */
    Optional<List<Map<String, Double>>> derivatives(
            Node.Mapping tree, Map<String, Double> values, List<IdentityHashMap<Node, Double>> directions) {
        Optional<List<Map<String, Double>>> rates =
                differentiable && !tree.entries().containsKey("trim")
                        ? placement.derivatives(tree, values, directions)
                        : Optional.empty();
        differentiable = rates.isPresent();
        return rates;
    }
}
