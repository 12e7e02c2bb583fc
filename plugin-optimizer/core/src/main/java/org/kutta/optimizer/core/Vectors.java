package org.kutta.optimizer.core;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on short vectors. No argument is changed. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Returns a + factor × b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        return MathArrays.scale(factor, a);
    }

    /** Returns the direction of a vector, or zeros for zeros. */
    public static double[] unit(double[] a) {
        double norm = norm(a);
        return times(norm == 0 ? 0 : 1 / norm, a);
    }

    /** Returns a vector that is zero but for one entry. */
    public static double[] axis(int length, int index, double value) {
        double[] axis = new double[length];
        axis[index] = value;
        return axis;
    }

    /** Returns the shortest x that brings rows × x nearest to the target. */
    public static double[] leastSquares(double[][] rows, double[] target) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .solve(new ArrayRealVector(target))
                .toArray();
    }
}
