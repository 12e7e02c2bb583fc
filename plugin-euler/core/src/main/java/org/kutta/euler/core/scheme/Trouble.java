package org.kutta.euler.core.scheme;

import java.util.Optional;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;

/**
 * The cell with the greatest residual, and the flow there.
 *
 * @param nearbyFace a face with a condition that is within a few cells
 */
public record Trouble(String place, Optional<BoundaryFace> nearbyFace, State state) {
    public static final Trouble NONE = new Trouble("the start", Optional.empty(), new State());
}
