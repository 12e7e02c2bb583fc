package org.kutta.structures.core.beam;

import java.util.Optional;

/** The few dense operations of the beam's inner loops. Commons Math's copy their operands and use absolute thresholds. */
final class Matrices {
    private Matrices() {}

    /** Returns the lower Cholesky factor of a matrix's symmetric part, if that is positive definite beyond rounding. */
    static Optional<double[][]> cholesky(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            lower[i] = row;
            for (int j = 0; j <= i; j++) {
                double sum = (matrix[i][j] + matrix[j][i]) / 2;
                for (int k = 0; k < j; k++) {
                    sum -= row[k] * lower[j][k];
                }
                if (j == i && !(sum > 1e-12 * Math.abs(matrix[i][i]))) {
                    return Optional.empty();
                }
                row[j] = j < i ? sum / lower[j][j] : Math.sqrt(sum);
            }
        }
        return Optional.of(lower);
    }

    /** Returns L⁻¹ b. */
    static double[] forward(double[][] lower, double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    /** Returns L⁻ᵀ b. */
    static double[] backward(double[][] lower, double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int k = 0; k < i; k++) {
                x[k] -= lower[i][k] * x[i];
            }
        }
        return x;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    /** Adds factor × source to target. */
    static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
