package org.kutta.api.turbulence;

import java.util.List;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An eddy viscosity that is resolved down to the wall. It keeps no state: the method holds its unknowns, convects and
 * diffuses them, and shows the model one line of cells at a time. Unknowns are indexed by number and then by cell.
 */
@ConsumerType
public interface TurbulenceModel extends Variant {
    /**
     * The terms of ρ Dφ/Dt = ∇·((molecular μ + diffusivity) ∇φ) + source − sink φ, in each cell of a line. None is negative,
     * which keeps φ positive.
     *
     * @param diffusivity vanishes on a wall
     * @param atWalls φ on the inner and the outer side, used where that is a wall
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Balance(double molecular, double[] diffusivity, double[] source, double[] sink, double[] atWalls) {}

    /** Tells whether inlet layers should have a turbulent profile. */
    default boolean isTurbulent() {
        return true;
    }

    /** Tells whether it needs a wall at one end of every line, and so cannot serve in a wake. */
    default boolean needsWall() {
        return false;
    }

    /**
     * Returns the transported unknowns in the undisturbed stream. An algebraic model has none.
     *
     * @param viscosity kinematic
     * @param fluctuation the root-mean-square turbulent velocity there
     */
    default double[] ambient(double viscosity, double fluctuation) {
        return new double[0];
    }

    /** Sets the dynamic eddy viscosity on a line that crosses developed wall layers, and returns unknowns to match. */
    double[][] start(ShearLine line, double fluctuation, double[] eddy);

    /** Returns the equation of each unknown, linearised about its present values. */
    default List<Balance> balances(ShearLine line, double[][] unknowns, double[] eddy) {
        return List.of();
    }

    /** Improves the dynamic eddy viscosity in place. It is called in turn with the mean flow's iteration. */
    void improve(ShearLine line, double[][] unknowns, double[] eddy);
}
