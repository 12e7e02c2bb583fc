package org.kutta.structures.flutter;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A solution x e^(pt) of the p-k equations, whose air forces are those of its own frequency (Hassig, J. Aircraft 8, 1971).
 *
 * @param branch the index of the mode that it has grown from
 * @param shape of unit length
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Root(int branch, Complex p, double[] shape) {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 25;

    /** Returns the growth rate over the size of the root: the damping ratio with its sign changed. */
    double growth() {
        return p.getReal() / p.abs();
    }

    /** Returns the damping g of a V-g diagram, which is positive when the motion grows. */
    double g() {
        return 2 * p.getReal() / p.getImaginary();
    }

    double hertz() {
        return p.getImaginary() / (2 * Math.PI);
    }

    /** Returns the modal assurance criterion: 1 for the same shape, and 0 for an orthogonal one. */
    double likeness(Root other) {
        double overlap = ComplexMatrix.inner(shape, other.shape).abs();
        return overlap * overlap;
    }

    /** Finds the root near this one, matching the frequency of the air forces to its own by the secant method. */
    Optional<Root> refined(Equations equations) {
        Root root = this;
        double frequency = p.getImaginary();
        double lastFrequency = 0;
        double lastMiss = 0;
        for (int i = 0; i < MOST_ITERATIONS && frequency > 0; i++) {
            Optional<Root> found = root.eigenpair(equations.at(frequency));
            if (found.isEmpty()) {
                break;
            }
            root = found.get();
            double miss = root.p.getImaginary() - frequency;
            if (Math.abs(miss) < 100 * TOLERANCE * root.p.abs()) {
                return found;
            }
            double step = i == 0 || miss == lastMiss ? miss : -miss * (frequency - lastFrequency) / (miss - lastMiss);
            lastFrequency = frequency;
            lastMiss = miss;
            frequency += step;
        }
        return Optional.empty();
    }

    /** Newton's method on F(p)x = 0, as inverse iteration (Ruhe, SIAM J. Numer. Anal. 10, 1973). */
    private Optional<Root> eigenpair(Equations.Frozen matrices) {
        Complex value = p;
        double[] vector = shape;
        int size = shape.length / 2;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double[] slope = new ComplexMatrix(size)
                    .add(value.multiply(2), matrices.mass())
                    .add(Complex.ONE, matrices.damping())
                    .times(vector);
            double[] next = new ComplexMatrix(size)
                    .add(value.multiply(value), matrices.mass())
                    .add(value, matrices.damping())
                    .add(Complex.ONE, matrices.stiffness())
                    .solve(slope);
            Complex step = ComplexMatrix.inner(vector, next).reciprocal();
            value = value.subtract(step);
            vector = ComplexMatrix.scaled(
                    new Complex(1 / Math.sqrt(ComplexMatrix.inner(next, next).getReal())), next);
            // Convergence is quadratic, so the error is far below the last step.
            if (step.abs() < 1e3 * TOLERANCE * value.abs()) {
                return Optional.of(new Root(branch, value, vector));
            }
        }
        return Optional.empty();
    }
}
