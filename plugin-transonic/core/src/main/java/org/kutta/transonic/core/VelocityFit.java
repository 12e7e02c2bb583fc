package org.kutta.transonic.core;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.numerics.dense.SmallSystem;

/**
 * Fits the gradient of a quadratic potential to velocity components near a point, by least squares. With the wall's condition
 * among the data, it carries a grid's velocities to the wall with an error of the second order.
 */
public final class VelocityFit {
    private static final int TERMS = 9;

    /** Holds at zero what the data leave open: slightly for the velocity, and more firmly for its slopes. */
    private static final double VELOCITY_RIDGE = 1e-7;

    private static final double SLOPE_RIDGE = 1e-4;

    private final Vec3 centre;
    private final double scale;
    private final double[] normal = new double[TERMS * TERMS];
    private final double[] terms = new double[TERMS];
    private final double[] row = new double[TERMS];
    private double total;

    /** Starts a fit to data that lie within a few times {@code size} of the centre. */
    public VelocityFit(Vec3 centre, double size) {
        this.centre = centre;
        scale = 1 / size;
    }

    /** Says that the velocity's product with a direction has this value at a point. */
    public void add(Vec3 point, Vec3 direction, double value, double weight) {
        Vec3 d = point.minus(centre).times(scale);
        row[0] = direction.x();
        row[1] = direction.y();
        row[2] = direction.z();
        row[3] = direction.x() * d.x();
        row[4] = direction.y() * d.y();
        row[5] = direction.z() * d.z();
        row[6] = direction.x() * d.y() + direction.y() * d.x();
        row[7] = direction.y() * d.z() + direction.z() * d.y();
        row[8] = direction.z() * d.x() + direction.x() * d.z();
        for (int a = 0; a < TERMS; a++) {
            double factor = weight * row[a];
            if (factor != 0) {
                terms[a] += factor * value;
                for (int b = 0; b < TERMS; b++) {
                    normal[TERMS * a + b] += factor * row[b];
                }
            }
        }
        total += weight;
    }

    /** Ends the fit, and returns the velocity as a function of place. */
    public UnaryOperator<Vec3> solve() {
        double[][] matrix = new double[TERMS][];
        for (int a = 0; a < TERMS; a++) {
            matrix[a] = Arrays.copyOfRange(normal, TERMS * a, TERMS * (a + 1));
            matrix[a][a] += total * (a < 3 ? VELOCITY_RIDGE : SLOPE_RIDGE) + Double.MIN_NORMAL;
        }
        double[] c = terms.clone();
        if (!SmallSystem.solve(matrix, c)) {
            throw new IllegalStateException("The velocities near " + centre + " are not finite");
        }
        Vec3 origin = centre;
        double factor = scale;
        return point -> {
            Vec3 d = point.minus(origin).times(factor);
            return new Vec3(
                    c[0] + c[3] * d.x() + c[6] * d.y() + c[8] * d.z(),
                    c[1] + c[4] * d.y() + c[6] * d.x() + c[7] * d.z(),
                    c[2] + c[5] * d.z() + c[7] * d.y() + c[8] * d.x());
        };
    }
}
