package org.kutta.structures.flutter;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** A small complex matrix in flat arrays. A flutter search solves thousands, and boxed entries are too slow for that. */
final class ComplexMatrix {
    private final int size;

    /** Rows of real and imaginary parts in turn. Vectors are held in the same way. */
    private final double[][] rows;

    ComplexMatrix(int size) {
        this.size = size;
        rows = new double[size][2 * size];
    }

    /** Adds a factor times a real matrix. */
    ComplexMatrix add(Complex factor, double[][] matrix) {
        for (int i = 0; i < size; i++) {
            addToRow(i, factor.getReal(), factor.getImaginary(), matrix[i]);
        }
        return this;
    }

    /** Adds a factor times u vᵀ. */
    void add(Complex factor, double[] u, double[] v) {
        for (int i = 0; i < size; i++) {
            addToRow(i, factor.getReal() * u[i], factor.getImaginary() * u[i], v);
        }
    }

    /** Adds a factor times another matrix. */
    ComplexMatrix add(Complex factor, ComplexMatrix other) {
        for (int i = 0; i < size; i++) {
            addScaled(rows[i], factor, other.rows[i]);
        }
        return this;
    }

    private void addToRow(int row, double real, double imaginary, double[] values) {
        for (int j = 0; j < size; j++) {
            rows[row][2 * j] += real * values[j];
            rows[row][2 * j + 1] += imaginary * values[j];
        }
    }

    double[] times(double[] vector) {
        double[] product = new double[2 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < 2 * size; j += 2) {
                product[2 * i] += rows[i][j] * vector[j] - rows[i][j + 1] * vector[j + 1];
                product[2 * i + 1] += rows[i][j] * vector[j + 1] + rows[i][j + 1] * vector[j];
            }
        }
        return product;
    }

    /** Solves by Gauss-Jordan elimination. A zero pivot is nudged, as inverse iteration allows. */
    double[] solve(double[] side) {
        double[][] system = new double[size][];
        for (int i = 0; i < size; i++) {
            system[i] = Arrays.copyOf(rows[i], 2 * size + 2);
            System.arraycopy(side, 2 * i, system[i], 2 * size, 2);
        }
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k + 1; i < size; i++) {
                best = weight(system[i], k) > weight(system[best], k) ? i : best;
            }
            double[] pivot = system[best];
            system[best] = system[k];
            system[k] = scaled(
                    weight(pivot, k) == 0 ? new Complex(1e100) : entry(pivot, k).reciprocal(), pivot);
            for (int i = 0; i < size; i++) {
                if (i != k) {
                    addScaled(system[i], entry(system[i], k).negate(), system[k]);
                }
            }
        }
        double[] solution = new double[2 * size];
        Arrays.setAll(solution, i -> system[i / 2][2 * size + i % 2]);
        return solution;
    }

    /** Returns aᴴ b. */
    static Complex inner(double[] a, double[] b) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < a.length; i += 2) {
            real += a[i] * b[i] + a[i + 1] * b[i + 1];
            imaginary += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
        return new Complex(real, imaginary);
    }

    static double[] scaled(Complex factor, double[] vector) {
        double[] product = new double[vector.length];
        addScaled(product, factor, vector);
        return product;
    }

    private static void addScaled(double[] target, Complex factor, double[] source) {
        double real = factor.getReal();
        double imaginary = factor.getImaginary();
        for (int j = 0; j < target.length; j += 2) {
            target[j] += real * source[j] - imaginary * source[j + 1];
            target[j + 1] += real * source[j + 1] + imaginary * source[j];
        }
    }

    private static Complex entry(double[] vector, int index) {
        return new Complex(vector[2 * index], vector[2 * index + 1]);
    }

    private static double weight(double[] vector, int index) {
        return Math.abs(vector[2 * index]) + Math.abs(vector[2 * index + 1]);
    }
}
