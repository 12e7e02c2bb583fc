package org.kutta.panel.core.solution;

import org.kutta.panel.core.model.SingularityModel;

/**
 * A solution: the model's strengths, and the lower side's perturbation velocity at the centre of each two-sided patch, in
 * stretched space. Solutions superpose.
 */
public final class Strengths {
    final double[] values;

    /** Three numbers per patch. */
    final double[] lower;

    Strengths(double[] values, double[] lower) {
        this.values = values;
        this.lower = lower;
    }

    public static Strengths zero(SingularityModel model) {
        return new Strengths(
                new double[model.strengths().size()],
                new double[3 * model.patches().size()]);
    }

    /** Wraps the strengths of a model that has no two-sided patches. */
    public static Strengths ofWalls(double[] values) {
        return new Strengths(values, new double[0]);
    }

    public double value(int strength) {
        return values[strength];
    }

    double[] values(int[] strengths) {
        double[] chosen = new double[strengths.length];
        for (int k = 0; k < strengths.length; k++) {
            chosen[k] = values[strengths[k]];
        }
        return chosen;
    }

    /** Returns this + factor × other. */
    public Strengths plus(double factor, Strengths other) {
        return factor == 0 ? this : new Strengths(sum(values, factor, other.values), sum(lower, factor, other.lower));
    }

    private static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + factor * second[i];
        }
        return sum;
    }
}
