package org.kutta.numerics.linear;

import java.util.ArrayList;
import java.util.List;

/**
 * One GMRES iteration (Saad and Schultz, SIAM J. Sci. Stat. Comput. 7, 1986) from a zero guess. The caller applies the
 * operator, so that several right-hand sides can share a pass over the matrix.
 */
final class Krylov {
    private final List<double[]> basis = new ArrayList<>();
    /** Columns of the Hessenberg matrix, made triangular by Givens rotations. */
    private final List<double[]> triangle = new ArrayList<>();
    /** The cosine and sine of each rotation, and the rotated right-hand side's entry. */
    private final List<Rotation> rotations = new ArrayList<>();

    private final double initialResidual;
    private double residual;

    private record Rotation(double cosine, double sine, double rightSide) {}

    Krylov(double[] rightSide) {
        initialResidual = Rows.norm(rightSide);
        residual = initialResidual;
        basis.add(normalised(rightSide, initialResidual));
    }

    double relativeResidual() {
        return initialResidual == 0 ? 0 : Math.abs(residual) / initialResidual;
    }

    /** Returns the vector to which the operator must be applied next. */
    double[] direction() {
        return basis.get(basis.size() - 1);
    }

    /** Takes the operator times {@link #direction()}, and overwrites it. */
    void extend(double[] product) {
        int k = triangle.size();
        double[] column = new double[k + 1];
        for (int i = 0; i <= k; i++) {
            column[i] = Rows.dot(basis.get(i), product, 0, product.length);
            Rows.addScaled(-column[i], basis.get(i), product, 0, product.length);
        }
        double remainder = Rows.norm(product);
        basis.add(normalised(product, remainder));
        for (int i = 0; i < k; i++) {
            Rotation rotation = rotations.get(i);
            double upper = rotation.cosine() * column[i] + rotation.sine() * column[i + 1];
            column[i + 1] = rotation.cosine() * column[i + 1] - rotation.sine() * column[i];
            column[i] = upper;
        }
        double diagonal = Math.hypot(column[k], remainder);
        rotations.add(new Rotation(column[k] / diagonal, remainder / diagonal, residual * column[k] / diagonal));
        residual *= -remainder / diagonal;
        column[k] = diagonal;
        triangle.add(column);
    }

    /** Returns the combination of the basis with the least residual. */
    double[] solution() {
        double[] weights = rotations.stream().mapToDouble(Rotation::rightSide).toArray();
        double[] x = new double[basis.get(0).length];
        for (int k = weights.length - 1; k >= 0; k--) {
            weights[k] /= triangle.get(k)[k];
            Rows.addScaled(-weights[k], triangle.get(k), weights, 0, k);
            Rows.addScaled(weights[k], basis.get(k), x, 0, x.length);
        }
        return x;
    }

    private static double[] normalised(double[] vector, double norm) {
        double[] unit = new double[vector.length];
        Rows.addScaled(norm == 0 ? 0 : 1 / norm, vector, unit, 0, unit.length);
        return unit;
    }
}
