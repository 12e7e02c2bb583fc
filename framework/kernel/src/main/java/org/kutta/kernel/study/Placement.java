package org.kutta.kernel.study;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.kutta.api.input.Node;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Solution;

/** Where the analyses of a run are done: on its own threads, or on a cluster. Only cancellation is thrown. */
public interface Placement {
    /** Counts the analyses that can now run at once. */
    int width();

    /** Calls a task for each index in rising order of starting, about {@link #width} at a time, and waits. */
    void parallel(int count, IntConsumer task);

    /** Solves a point whose results are to be shown. */
    Solution solve(Node.Mapping tree, Map<String, byte[]> restarts);

    /** Solves a design for a driver, which needs only its status, values, messages and state. */
    Solution evaluate(Node.Mapping tree, Map<String, byte[]> restarts);

    /** Does what {@link Analysis#derivatives} does. */
    Optional<List<Map<String, Double>>> derivatives(
            Node.Mapping tree, Map<String, Double> values, List<IdentityHashMap<Node, Double>> directions);
}
