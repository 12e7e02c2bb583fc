package org.kutta.panel.core.influence;

import org.kutta.api.Vec3;

/**
 * A panel's multipole moments on its mean plane: integrals of each singularity against 1, ξ, η, ξ², ξη and η². Each array
 * holds six per row.
 */
final class Moments {
    /** Three-point Gauss rules integrate these moments exactly. */
    static final double[] ABSCISSAS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};

    static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

    /** A row per node. */
    final double[] doublet;
    /** A row per source term. The first serves a unit doublet too. */
    final double[] source = new double[Facet.TERMS * Panel.SOURCE_TERMS];
    /** Of the doublet's slopes in ξ and η, a row per node; empty unless asked for. */
    final double[] slopeX;

    final double[] slopeY;

    Moments(Panel panel, boolean withSlopes) {
        doublet = new double[Facet.TERMS * panel.nodes()];
        slopeX = new double[withSlopes ? doublet.length : 0];
        slopeY = new double[slopeX.length];
        for (int k = 0; k < 9; k++) {
            add(panel.frame(), panel.sample(ABSCISSAS[k % 3], ABSCISSAS[k / 3]), WEIGHTS[k % 3] * WEIGHTS[k / 3]);
        }
    }

    private void add(Frame frame, Panel.Sample sample, double weight) {
        Vec3 at = frame.local(sample.point());
        double area = weight * sample.area().dot(frame.normal());
        double x = at.x();
        double y = at.y();
        double[] powers = {area, area * x, area * y, area * x * x, area * x * y, area * y * y};
        addOuter(doublet, sample.value(), 1, powers);
        addOuter(source, new double[] {1, x, y}, 1, powers);
        if (slopeX.length > 0) {
            Vec3 u = frame.resolve(sample.gradientU());
            Vec3 v = frame.resolve(sample.gradientV());
            addOuter(slopeX, sample.slopeU(), u.x(), powers);
            addOuter(slopeX, sample.slopeV(), v.x(), powers);
            addOuter(slopeY, sample.slopeU(), u.y(), powers);
            addOuter(slopeY, sample.slopeV(), v.y(), powers);
        }
    }

    private static void addOuter(double[] moments, double[] values, double factor, double[] powers) {
        for (int row = 0; row < values.length; row++) {
            double value = factor * values[row];
            for (int term = 0; term < Facet.TERMS; term++) {
                moments[Facet.TERMS * row + term] += value * powers[term];
            }
        }
    }
}
