package org.kutta.euler.core.field;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.State;

/** Interpolates a flow anywhere about the whole vehicle, whatever symmetry its mesh uses. */
public interface Probe {
    /**
     * The flow at a point.
     *
     * @param crossing the time in which it passes through the cell there
     */
    record Sample(State state, double crossing) {}

    /** A sampler of this family, whose fields hold density and pressure too. */
    interface Source {
        Probe probe(FlowField field, RunContext run);
    }

    Flow freeStream();

    /** Returns nothing inside a body or beyond the mesh. */
    Optional<Sample> at(Vec3 point);

    /** Returns the velocities that a {@link FlowField} gives. */
    default List<Vec3> velocities(List<Vec3> points) {
        Flow free = freeStream();
        return points.stream()
                .map(point -> at(point)
                        .map(sample -> sample.state().velocity().times(1 / free.mach()))
                        .orElse(free.direction()))
                .toList();
    }
}
