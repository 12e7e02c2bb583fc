package org.kutta.euler.core.mesh;

import java.util.List;

/** Sets the flow through the faces of one surface. */
public interface Condition {
    /** Sets a face's state and flux from the cells. It runs on many threads at once, and must not allocate. */
    void apply(BoundaryFace face, double[][] cells);

    /** Looks at its faces on the finest level, once, and may set what is {@link BoundaryFace#given} on each. */
    default void prepare(List<BoundaryFace> faces) {}

    /**
     * Corrects itself after a cycle, from its faces on the level being solved.
     *
     * @return by what fraction it still misses its target
     */
    default double adjust(List<BoundaryFace> faces) {
        return 0;
    }

    /** Forgets its corrections. */
    default void reset(List<BoundaryFace> faces) {}

    /** Completes a face's state, if {@link #apply} sets only part of it. */
    default void describe(BoundaryFace face, double[][] cells) {}

    /** Tells whether its faces need room for the flow {@link BoundaryFace#beyond} them. */
    default boolean looksBeyond() {
        return false;
    }

    /** Tells whether air that passes it keeps the free stream's total enthalpy. */
    default boolean keepsEnthalpy() {
        return true;
    }
}
