package org.kutta.kernel.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Gaussian elimination with scaled partial pivoting, for the few unknowns of a trim or a loop. The kernel has no library. */
public final class SmallSystem {
    private static final double SINGULAR = 1e-11;

    private SmallSystem() {}

    /** Returns x such that A x = b, unless A is singular. */
    public static Optional<double[]> solve(double[][] a, double[] b) {
        int n = b.length;
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            double largest = Arrays.stream(a[i]).map(Math::abs).max().orElse(0);
            rows[i] = Arrays.copyOf(a[i], n + 1);
            rows[i][n] = b[i];
            for (int j = 0; j <= n; j++) {
                rows[i][j] /= largest;
            }
        }
        for (int k = 0; k < n; k++) {
            int column = k;
            Arrays.sort(rows, k, n, Comparator.comparingDouble(row -> -Math.abs(row[column])));
            if (!(Math.abs(rows[k][k]) > SINGULAR)) {
                return Optional.empty();
            }
            for (int i = k + 1; i < n; i++) {
                double factor = rows[i][k] / rows[k][k];
                for (int j = k; j <= n; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        double[] x = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            double sum = rows[i][n];
            for (int j = i + 1; j < n; j++) {
                sum -= rows[i][j] * x[j];
            }
            x[i] = sum / rows[i][i];
        }
        return Arrays.stream(x).allMatch(Double::isFinite) ? Optional.of(x) : Optional.empty();
    }
}
