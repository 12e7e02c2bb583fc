package org.kutta.panel.core.influence;

/** A Gauss-Legendre rule on the interval from −1 to 1. */
public final class Gauss {
    private final double[] abscissas;
    private final double[] weights;

    private Gauss(int size) {
        abscissas = new double[size];
        weights = new double[size];
        for (int k = 0; k < size; k++) {
            // Newton's method on Legendre's polynomial, from its asymptotic root.
            double x = -Math.cos(Math.PI * (k + 0.75) / (size + 0.5));
            double slope = 1;
            for (int step = 0; step < 8; step++) {
                double value = x;
                double before = 1;
                for (int degree = 2; degree <= size; degree++) {
                    double next = ((2 * degree - 1) * x * value - (degree - 1) * before) / degree;
                    before = value;
                    value = next;
                }
                slope = size * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            abscissas[k] = x;
            weights[k] = 2 / ((1 - x * x) * slope * slope);
        }
    }

    public static Gauss of(int size) {
        return new Gauss(size);
    }

    public int size() {
        return abscissas.length;
    }

    public double abscissa(int k) {
        return abscissas[k];
    }

    public double weight(int k) {
        return weights[k];
    }
}
