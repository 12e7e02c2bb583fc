package org.kutta.numerics.linear;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;

/** A preconditioner that solves each cluster of unknowns exactly and ignores the coupling between clusters. */
final class BlockJacobi {
    private final List<int[]> clusters;
    private final LuFactors[] factors;

    BlockJacobi(LinearSolver.Matrix matrix, RunContext run) {
        clusters = matrix.clusters();
        factors = new LuFactors[clusters.size()];
        run.parallel(factors.length, i -> factors[i] = new LuFactors(block(matrix.rows(), clusters.get(i)), run));
    }

    double[] apply(double[] vector) {
        double[] result = vector.clone();
        for (int c = 0; c < factors.length; c++) {
            int[] cluster = clusters.get(c);
            double[] solved = factors[c].solve(select(vector, cluster));
            for (int i = 0; i < cluster.length; i++) {
                result[cluster[i]] = solved[i];
            }
        }
        return result;
    }

    /** Solves the clusters in turn, each with the latest values of those before it: one sweep of block Gauss-Seidel from zero. */
    double[] sweep(double[][] rows, double[] vector) {
        double[] result = new double[vector.length];
        int reached = 0;
        for (int c = 0; c < factors.length; c++) {
            int[] cluster = clusters.get(c);
            double[] rest = select(vector, cluster);
            for (int i = 0; i < cluster.length; i++) {
                rest[i] -= Rows.dot(rows[cluster[i]], result, 0, reached);
            }
            double[] solved = factors[c].solve(rest);
            for (int i = 0; i < cluster.length; i++) {
                result[cluster[i]] = solved[i];
                reached = Math.max(reached, cluster[i] + 1);
            }
        }
        return result;
    }

    private static double[][] block(double[][] rows, int[] cluster) {
        return Arrays.stream(cluster)
                .mapToObj(row -> select(rows[row], cluster))
                .toArray(double[][]::new);
    }

    private static double[] select(double[] values, int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = values[indices[i]];
        }
        return selected;
    }
}
