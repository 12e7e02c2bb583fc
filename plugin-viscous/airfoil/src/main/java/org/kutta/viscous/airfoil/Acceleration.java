package org.kutta.viscous.airfoil;

import java.util.List;
import org.kutta.numerics.dense.Anderson;
import org.kutta.numerics.dense.SmallSystem;

/** Anderson's acceleration of the iteration, over the mean flow and the turbulence model's unknowns together. */
final class Acceleration {
    /** The weight of a relative change in a turbulent unknown, beside a change of speed. */
    private static final double TURBULENT_WEIGHT = 0.03;

    /** Changes in a turbulent unknown are measured against itself and this multiple of its ambient value. */
    private static final double AMBIENT_FLOOR = 10;

    /** An extrapolation that would take a positive value below this fraction of itself is not trusted. */
    private static final double LEAST_FRACTION = 0.5;

    private final State flow;
    private final Anderson anderson = new Anderson();

    Acceleration(State flow) {
        this.flow = flow;
    }

    void clear() {
        anderson.clear();
    }

    /** Replaces the flow, which one iteration made of the saved fields, by a better blend of the latest iterates. */
    void improve(List<double[]> before) {
        int cells = flow.mesh.cells;
        // An algebraic model has no unknown but the eddy viscosity, which is the field before the unknowns.
        boolean algebraic = flow.unknowns.length == 0;
        double[][] carried = algebraic ? new double[][] {flow.eddy} : flow.unknowns;
        double[] result = new double[(4 + carried.length) * cells];
        double[] step = new double[result.length];
        System.arraycopy(flow.q, 0, result, 0, 4 * cells);
        System.arraycopy(flow.q, 0, step, 0, 4 * cells);
        SmallSystem.add(step, -1, before.get(0), 0, 4 * cells);
        for (int n = 0; n < carried.length; n++) {
            double[] now = carried[n];
            double[] old = before.get(algebraic ? 1 : 2 + n);
            double floor = AMBIENT_FLOOR * (algebraic ? flow.stream.viscosity() : flow.ambient[n]);
            System.arraycopy(now, 0, result, (4 + n) * cells, cells);
            for (int cell = 0; cell < cells; cell++) {
                step[(4 + n) * cells + cell] =
                        TURBULENT_WEIGHT * (now[cell] - old[cell]) / (now[cell] + old[cell] + floor);
            }
        }
        double[] next = anderson.next(result, step);
        for (int at = 0; at < 4 * cells; at += 4) {
            if (!(next[at] > LEAST_FRACTION * flow.q[at] && next[at + 3] > LEAST_FRACTION * flow.q[at + 3])) {
                clear();
                return;
            }
        }
        System.arraycopy(next, 0, flow.q, 0, 4 * cells);
        for (int n = 0; n < carried.length; n++) {
            double[] values = carried[n];
            for (int cell = 0; cell < cells; cell++) {
                values[cell] = Math.max(LEAST_FRACTION * values[cell], next[(4 + n) * cells + cell]);
            }
        }
    }
}
