package org.kutta.euler.core.scheme;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;

/** A way to drive the flow on a mesh towards its steady state. Residuals are relative to that of the impulsive start. */
public interface Cycles {
    /** A residual this many times that of the impulsive start has diverged. */
    double GROWTH = 100;

    /**
     * Starts afresh from uniform flow, perhaps with cycles on coarser grids.
     *
     * @param afterCycle is run after each of those
     * @return whether the flow stayed sane
     */
    boolean start(Pace pace, Runnable afterCycle);

    /**
     * Starts from a given flow.
     *
     * @param load writes it to the mesh, and tells whether it fitted
     */
    boolean resume(Pace pace, BooleanSupplier load);

    /** Goes on from the present flow at another pace. */
    void setPace(Pace pace);

    /** Runs a cycle, and returns the residual. */
    double cycle();

    /** Runs a cycle that may leave the flow as it is, except near some faces. */
    default double cycleNear(List<BoundaryFace> faces) {
        return cycle();
    }

    /** Returns the cycles in which the residual must halve, lest it count as stalled. */
    double patience();

    /** Returns the number of cycles over which the loads must have settled. */
    int window();

    /** Returns the border of the grid that is being solved. */
    Border border();

    /** Brings the border's fluxes up to date with the flow. */
    void measure();

    /** Returns the cells updated so far, summed over the cycles. */
    double work();

    Trouble trouble();
}
