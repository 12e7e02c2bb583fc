package org.kutta.transonic.adaptive;

import java.util.Arrays;

/** A linear function of some unknowns, which may be named more than once. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Form(int[] unknowns, double[] weights) {
    static final Form ZERO = new Form(new int[0], new double[0]);

    static Form of(int unknown) {
        return new Form(new int[] {unknown}, new double[] {1});
    }

    /** Returns this + factor × other. */
    Form plus(double factor, Form other) {
        int length = unknowns.length;
        int[] all = Arrays.copyOf(unknowns, length + other.unknowns.length);
        double[] sum = Arrays.copyOf(weights, all.length);
        for (int n = 0; n < other.unknowns.length; n++) {
            all[length + n] = other.unknowns[n];
            sum[length + n] = factor * other.weights[n];
        }
        return new Form(all, sum);
    }

    double value(double[] x) {
        double sum = 0;
        for (int n = 0; n < unknowns.length; n++) {
            sum += weights[n] * x[unknowns[n]];
        }
        return sum;
    }

    /** Shares an amount among the equations of its unknowns. */
    void scatter(double amount, double[] equations) {
        for (int n = 0; n < unknowns.length; n++) {
            equations[unknowns[n]] += amount * weights[n];
        }
    }
}
