package org.kutta.numerics.linear;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Vector operations on parts of rows. */
final class Rows {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private Rows() {}

    /** Returns the sum of a[i] b[i] for i from {@code from} up to {@code to}. */
    static double dot(double[] a, double[] b, int from, int to) {
        if (from >= to) {
            return 0;
        }
        DoubleVector even = DoubleVector.zero(LANES);
        DoubleVector odd = even;
        int step = LANES.length();
        int i = from;
        for (int end = to - (to - from) % (2 * step); i < end; i += 2 * step) {
            even = DoubleVector.fromArray(LANES, a, i).fma(DoubleVector.fromArray(LANES, b, i), even);
            odd = DoubleVector.fromArray(LANES, a, i + step).fma(DoubleVector.fromArray(LANES, b, i + step), odd);
        }
        double sum = even.add(odd).reduceLanes(VectorOperators.ADD);
        for (; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, a, 0, a.length));
    }

    /** Adds factor × x[i] to y[i]. The compiler vectorises this loop by itself. */
    static void addScaled(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }
}
