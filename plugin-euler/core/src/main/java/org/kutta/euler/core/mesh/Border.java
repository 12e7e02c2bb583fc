package org.kutta.euler.core.mesh;

import java.util.List;
import java.util.Map;

/** The faces on the boundary of a mesh, from which loads and surface flow are read. */
public interface Border {
    Layout layout();

    List<? extends BoundaryFace> faces();

    Map<Condition, List<BoundaryFace>> facesByCondition();

    /** Returns the arrays of ρ, ρu, ρv, ρw, ρH and p from which the faces take their flow. */
    double[][] cells();

    /** Sets the whole state of every wall, whose flux needs only its pressure. */
    default void describe() {
        facesByCondition().forEach((condition, faces) -> faces.forEach(face -> condition.describe(face, cells())));
    }
}
