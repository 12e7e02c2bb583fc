package org.kutta.viscous.core;

/** A sparse system with one unknown in each cell. */
final class ScalarSystem extends SparseSystem {
    ScalarSystem(Sparsity pattern) {
        super(pattern, 1, ScalarSystem::new);
    }

    @Override
    void eliminate() {
        for (int i = 0; i < pattern.rows; i++) {
            double pivot = diagonal[i];
            for (int e = pattern.start[i]; e < pattern.split[i]; e++) {
                pivot -= couplings[e] * inverses[pattern.column[e]] * couplings[pattern.mirror[e]];
            }
            inverses[i] = 1 / pivot;
        }
    }

    @Override
    void residual(double[] b, double[] x, double[] r) {
        for (int i = 0; i < pattern.rows; i++) {
            r[i] = b[i] - diagonal[i] * x[i] - product(pattern.start[i], pattern.start[i + 1], x);
        }
    }

    @Override
    void substitute(double[] r) {
        for (int i = 0; i < pattern.rows; i++) {
            r[i] = inverses[i] * (r[i] - product(pattern.start[i], pattern.split[i], r));
        }
        for (int i = pattern.rows - 1; i >= 0; i--) {
            r[i] -= inverses[i] * product(pattern.split[i], pattern.start[i + 1], r);
        }
    }

    private double product(int from, int to, double[] x) {
        double sum = 0;
        for (int e = from; e < to; e++) {
            sum += couplings[e] * x[pattern.column[e]];
        }
        return sum;
    }
}
