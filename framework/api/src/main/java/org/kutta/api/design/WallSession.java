package org.kutta.api.design;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Solver;
import org.osgi.annotation.versioning.ConsumerType;

/** One flow on one grid, with transpiration through its walls. One thread at a time may use it. */
@ConsumerType
public interface WallSession {
    /**
     * A small part of a solid surface, in vehicle axes.
     *
     * @param surface its tag in the component
     * @param normal a unit vector into the flow
     */
    record Face(String part, String surface, Vec3 centre, Vec3 normal, double area) {}

    /**
     * The flow on a face.
     *
     * @param density over the free stream's
     * @param velocity over the free stream's speed
     */
    record Sample(double cp, double density, Vec3 velocity) {}

    /** How much work a step does. */
    enum Effort {
        /** A few iterations, which may update only the flow near the faces that blow. */
        LOCAL,
        /** A few iterations on the whole grid. */
        GLOBAL,
        /** As many as {@link Solver#solve} would take. */
        CONVERGE
    }

    /**
     * Advances the flow. The first step must converge, and may adapt the grid; after it the grid stays as it is.
     *
     * @return an error, if the flow diverged or did not converge when it was to
     */
    Optional<Diagnostic> step(Effort effort);

    /** Returns what the faces stand for. Those of an axisymmetric grid lie on one meridian, and their areas are per radian. */
    default VolumeGrid.Space space() {
        return VolumeGrid.Space.FULL;
    }

    /** Tells whether the faces are the starboard half of a symmetric flow. */
    boolean mirrored();

    /** Returns the faces, after the first step. */
    List<Face> faces();

    /** Returns the present flow on each of the {@link #faces()}. */
    List<Sample> samples();

    /** Sets the mass flux into the flow through each face, over the free stream's. It adds to what the problem prescribes. */
    void blow(double[] massFlux);

    /** Returns the work done so far, in any unit in which it is proportional to time, such as iterations times cells. */
    double work();

    /** Returns what {@link Solver#solve} would for the present flow, after a step that converged. */
    Result result();
}
