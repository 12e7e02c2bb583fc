package org.kutta.panel.core.influence;

import java.util.List;

/**
 * A curved panel with its singularities, as forms in some numbered variables. A doublet acts by its vorticity alone.
 *
 * @param sources the coefficients of 1, u and v in the source; the first alone for a constant one, or none
 * @param doublets the amount of each of the doublet's shapes
 */
public record Carrier(CurvedPanel panel, List<Form> sources, Shapes shapes, List<Form> doublets) {
    /** Some doublet distributions. */
    @FunctionalInterface
    public interface Shapes {
        Shapes NONE = (u, v, out) -> {};

        /** Writes the derivatives by u and by v of each in turn. */
        void slopes(double u, double v, double[] out);
    }

    /** Counts its sources' terms and its doublet's shapes. */
    int size() {
        return sources.size() + doublets.size();
    }

    Form form(int index) {
        return index < sources.size() ? sources.get(index) : doublets.get(index - sources.size());
    }
}
