package org.kutta.viscous.airfoil;

import java.util.List;
import org.kutta.numerics.dense.SmallSystem;

/**
 * A backward difference in physical time: {@code weight} times the new value, plus what the earlier levels add.
 *
 * @param flow for the mass, momenta and energy in a unit volume of each cell
 * @param unknowns for the turbulence model's
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record TimeDerivative(double weight, double[] flow, double[][] unknowns) {
    static TimeDerivative steady(State flow) {
        return new TimeDerivative(
                0, new double[4 * flow.mesh.cells], new double[flow.unknowns.length][flow.mesh.cells]);
    }

    /** Returns the difference of second order for a step, after one of another length. The levels are saved fields. */
    static TimeDerivative of(State flow, double step, double previousStep, List<double[]> last, List<double[]> before) {
        double ratio = step / previousStep;
        double[] weights = {-(1 + ratio) / step, ratio * ratio / ((1 + ratio) * step)};
        TimeDerivative past = steady(flow);
        for (int level = 0; level < 2; level++) {
            List<double[]> fields = level == 0 ? last : before;
            for (int cell = 0; cell < flow.mesh.cells; cell++) {
                addConserved(weights[level], fields.get(0), 4 * cell, flow.stream.gamma(), past.flow);
            }
            for (int n = 0; n < past.unknowns.length; n++) {
                SmallSystem.add(past.unknowns[n], weights[level], fields.get(2 + n), 0, flow.mesh.cells);
            }
        }
        return new TimeDerivative(-weights[0] - weights[1], past.flow, past.unknowns);
    }

    /** Adds a multiple of the mass, momenta and energy in a unit volume of a state. */
    static void addConserved(double factor, double[] q, int at, double gamma, double[] sum) {
        double mass = factor * q[at];
        sum[at] += mass;
        sum[at + 1] += mass * q[at + 1];
        sum[at + 2] += mass * q[at + 2];
        sum[at + 3] += factor * q[at + 3] / (gamma - 1) + 0.5 * mass * (q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2]);
    }
}
