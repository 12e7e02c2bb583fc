package org.kutta.api.grid;

import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A numerical flux of the Euler equations, chosen by an option. It gives the <i>dissipation</i>: what is taken from the mean
 * of the fluxes of the two cells at a face. The result must not depend on which way the grid line runs.
 */
@ConsumerType
public interface Flux extends Variant {
    /**
     * A run of faces that are adjacent in memory. Face n lies between the cells {@code first() + n - stride()} and {@code
     * first() + n}, and there is one more cell on either side. Some faces lie outside the grid and have no area; their
     * cells hold a valid state, and their result need only be finite.
     */
    @ProviderType
    interface Faces {
        /** The number of faces is a multiple of this. */
        int MULTIPLE = 8;

        /** Returns the index of the cell after the first face. */
        int first();

        /** Counts the faces. */
        int count();

        /** Returns the difference between the indices of the two cells at a face. */
        int stride();

        /** Returns the ratio of specific heats. */
        double gamma();

        /** Returns ρ, ρu, ρv, ρw, ρH and p, each by cell. They must not be changed. */
        double[][] cells();

        /** Returns x, y and z of the area vectors, which point along the stride. Face n is at {@code first() + n}. */
        double[][] areas();

        /** Returns the mean flux of mass, momenta and energy through each whole face. Face n is at n. */
        double[][] mean();

        /** Returns sixteen arrays to work in, each long enough for the run. */
        double[][] work();

        /** Returns the user's factor on the dissipation of smooth flow, usually 1. */
        double strength();

        /** Tells whether the grid is large enough to repay compiling vector code. */
        boolean isLarge();
    }

    /** Writes the dissipation of mass, momenta and energy through face n at index n. It runs on many threads at once. */
    void dissipation(Faces faces, double[][] out);

    /** Tells whether uniform total enthalpy solves its steady equations, without which enthalpy damping is left off. */
    default boolean keepsEnthalpy() {
        return false;
    }

    /** Returns its stable time step over that of a central flux. */
    default double stepRatio() {
        return 0.5;
    }
}
