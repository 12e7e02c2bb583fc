package org.kutta.structures.core.section;

import java.util.stream.IntStream;

/** A symmetric positive definite matrix that holds each row from its first entry to the diagonal. */
final class Skyline {
    private final int[] first;
    private final double[][] rows;

    /** Makes a zero matrix with room for a mesh's couplings. */
    Skyline(SectionMesh mesh) {
        first = IntStream.range(0, mesh.nodes().size()).toArray();
        for (int t = 0; t < mesh.triangles(); t++) {
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    first[mesh.node(t, i)] = Math.min(first[mesh.node(t, i)], mesh.node(t, j));
                }
            }
        }
        rows = IntStream.range(0, first.length)
                .mapToObj(i -> new double[i - first[i] + 1])
                .toArray(double[][]::new);
    }

    /** Adds to an entry. Those above the diagonal are passed over. */
    void add(int row, int column, double value) {
        if (column <= row) {
            rows[row][column - first[row]] += value;
        }
    }

    /** Overwrites the matrix with its Cholesky factor, and the right-hand side with the solution. */
    void solve(double[] side) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int j = first[i]; j <= i; j++) {
                double[] other = rows[j];
                double sum = row[j - first[i]];
                for (int k = Math.max(first[i], first[j]); k < j; k++) {
                    sum -= row[k - first[i]] * other[k - first[j]];
                }
                row[j - first[i]] = j < i ? sum / other[other.length - 1] : Math.sqrt(sum);
                side[i] = j < i ? side[i] - row[j - first[i]] * side[j] : side[i] / row[j - first[i]];
            }
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            side[i] /= rows[i][i - first[i]];
            for (int j = first[i]; j < i; j++) {
                side[j] -= rows[i][j - first[i]] * side[i];
            }
        }
    }
}
