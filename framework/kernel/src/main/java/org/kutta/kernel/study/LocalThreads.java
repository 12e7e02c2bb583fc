package org.kutta.kernel.study;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.kutta.api.input.Node;
import org.kutta.kernel.solve.Cores;
import org.kutta.kernel.steps.Solution;

/** Does the analyses on the run's own cores. */
public final class LocalThreads implements Placement {
    private final PointSolver solver;
    private final Cores cores;

    public LocalThreads(PointSolver solver) {
        this.solver = solver;
        this.cores = solver.analysis().workspace().cores();
    }

    @Override
    public int width() {
        return cores.threads();
    }

    @Override
    public void parallel(int count, IntConsumer task) {
        cores.parallel(count, task);
    }

    @Override
    public Solution solve(Node.Mapping tree, Map<String, byte[]> restarts) {
        return solver.solve(tree, restarts);
    }

    @Override
    public Solution evaluate(Node.Mapping tree, Map<String, byte[]> restarts) {
        return Evaluator.light(solver.trimmed(tree, restarts));
    }

    @Override
    public Optional<List<Map<String, Double>>> derivatives(
            Node.Mapping tree, Map<String, Double> values, List<IdentityHashMap<Node, Double>> directions) {
        return solver.analysis().derivatives(tree, values, directions);
    }
}
