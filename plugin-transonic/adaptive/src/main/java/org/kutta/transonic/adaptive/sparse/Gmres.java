package org.kutta.transonic.adaptive.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.Anderson;
import org.kutta.numerics.dense.SmallSystem;

/**
 * GMRES for an inexact Newton step: preconditioned on the right, in a weighted norm, with its basis in single precision. It gives
 * the best solution that it has when its iterations run out.
 */
public final class Gmres {
    /**
     * A solution.
     *
     * @param reduction of the residual's norm
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Step(double[] solution, int iterations, double reduction) {}

    private Gmres() {}

    public static Step solve(
            SparseMatrix matrix,
            UnaryOperator<double[]> preconditioner,
            double[] right,
            double[] weight,
            double tolerance,
            int most,
            RunContext run) {
        List<float[]> basis = new ArrayList<>();
        double[][] triangle = new double[most][];
        double[] cosine = new double[most];
        double[] sine = new double[most];
        double[] rest = new double[most + 1];
        double[] next = new double[right.length];
        Arrays.setAll(next, n -> right[n] * weight[n]);
        double first = append(basis, next);
        rest[0] = first;
        int k = 0;
        for (; k < most && Math.abs(rest[k]) > tolerance * first; k++) {
            run.checkCancelled();
            double[] direction = new double[right.length];
            add(direction, 1, basis.get(k));
            double[] product = matrix.times(preconditioner.apply(unweighted(direction, weight)), run);
            Arrays.setAll(product, n -> product[n] * weight[n]);
            double[] h = new double[k + 2];
            for (int j = 0; j <= k; j++) {
                h[j] = dot(product, basis.get(j));
                add(product, -h[j], basis.get(j));
            }
            h[k + 1] = append(basis, product);
            for (int j = 0; j < k; j++) {
                double turned = cosine[j] * h[j] + sine[j] * h[j + 1];
                h[j + 1] = cosine[j] * h[j + 1] - sine[j] * h[j];
                h[j] = turned;
            }
            double length = Math.hypot(h[k], h[k + 1]);
            cosine[k] = h[k] / length;
            sine[k] = h[k + 1] / length;
            h[k] = length;
            rest[k + 1] = -sine[k] * rest[k];
            rest[k] *= cosine[k];
            triangle[k] = h;
        }
        double[] sum = new double[right.length];
        for (int j = k - 1; j >= 0; j--) {
            double share = rest[j] / triangle[j][j];
            SmallSystem.add(rest, -share, triangle[j], 0, j);
            add(sum, share, basis.get(j));
        }
        return new Step(preconditioner.apply(unweighted(sum, weight)), k, first > 0 ? Math.abs(rest[k]) / first : 0);
    }

    private static double[] unweighted(double[] vector, double[] weight) {
        for (int n = 0; n < vector.length; n++) {
            vector[n] /= weight[n];
        }
        return vector;
    }

    /** Adds a vector's direction to the basis, and returns its length. */
    private static double append(List<float[]> basis, double[] vector) {
        double length = Math.sqrt(Anderson.dot(vector, vector));
        double factor = length > 0 ? 1 / length : 0;
        float[] unit = new float[vector.length];
        for (int n = 0; n < unit.length; n++) {
            unit[n] = (float) (factor * vector[n]);
        }
        basis.add(unit);
        return length;
    }

    private static double dot(double[] a, float[] b) {
        double[] sums = new double[4];
        int n = 0;
        for (; n + 3 < a.length; n += 4) {
            sums[0] += a[n] * b[n];
            sums[1] += a[n + 1] * b[n + 1];
            sums[2] += a[n + 2] * b[n + 2];
            sums[3] += a[n + 3] * b[n + 3];
        }
        for (; n < a.length; n++) {
            sums[0] += a[n] * b[n];
        }
        return sums[0] + sums[1] + sums[2] + sums[3];
    }

    private static void add(double[] to, double factor, float[] other) {
        for (int n = 0; n < to.length; n++) {
            to[n] += factor * other[n];
        }
    }
}
