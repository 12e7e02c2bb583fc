package org.kutta.euler.core.mesh;

import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The flow in the cells of a mesh. */
public interface FlowCells {
    /** Returns the three cell counts of each block. A mesh without structure is one block of one row. */
    int[] shape();

    /**
     * Shows each cell's flow in turn.
     *
     * @param changes whether the flow is then to be what the visitor has made of it
     */
    void visit(Consumer<State> visitor, boolean changes);

    default int count() {
        int[] shape = shape();
        return IntStream.range(0, shape.length / 3)
                .map(n -> shape[3 * n] * shape[3 * n + 1] * shape[3 * n + 2])
                .sum();
    }
}
