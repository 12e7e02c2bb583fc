package org.kutta.panel.vortex;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Form;

/** One equation: a sum of terms, each the product of a velocity and a vector that is linear in one panel's doublet. */
record Condition(List<Term> terms) {
    /** In place of a control point, for a term whose velocity is the unit vector along x. */
    static final int LINEAR = -1;

    /**
     * W·(constant + Σ weight × nodal doublet).
     *
     * @param weights one for each node, or none
     */
    record Term(int probe, Vec3 constant, Cell cell, List<Vec3> weights) {
        Vec3 vector(double[] strengths) {
            Vec3 sum = constant;
            for (int node = 0; node < weights.size(); node++) {
                sum = sum.plus(cell.strengths().get(node).evaluate(strengths), weights.get(node));
            }
            return sum;
        }

        Vec3 velocity(Vec3[] velocities) {
            return probe == LINEAR ? Vec3.X : velocities[probe];
        }
    }

    double value(double[] strengths, Vec3[] velocities) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.vector(strengths).dot(term.velocity(velocities));
        }
        return sum;
    }

    /** Returns its derivative by each strength. */
    double[] slopes(double[] strengths, Vec3[] velocities, Induction induction) {
        double[] row = new double[strengths.length];
        for (Term term : terms) {
            if (term.probe() != LINEAR) {
                induction.addTo(row, term.probe(), term.vector(strengths));
            }
            for (int node = 0; node < term.weights().size(); node++) {
                Form form = term.cell().strengths().get(node);
                double factor = term.weights().get(node).dot(term.velocity(velocities));
                for (int k = 0; k < form.size(); k++) {
                    row[form.variable(k)] += factor * form.weight(k);
                }
            }
        }
        return row;
    }
}
