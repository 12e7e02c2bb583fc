package org.kutta.numerics.dense;

import java.util.ArrayList;
import java.util.List;

/** Anderson's acceleration of a fixed-point iteration (H. Walker and P. Ni, SIAM J. Numerical Analysis 49(4), 2011). */
public final class Anderson {
    private static final int DEPTH = 12;
    private static final double REGULARISATION = 1e-8;

    private final List<double[]> stepChanges = new ArrayList<>();
    private final List<double[]> resultChanges = new ArrayList<>();

    /** Row k holds the products of change k with itself and with the changes before it, latest first. */
    private final List<double[]> products = new ArrayList<>();

    private double[] lastStep = {};
    private double[] lastResult = {};

    /** Says that the iteration's constant term has changed. What is known of its slope is kept. */
    public void shift() {
        lastStep = new double[0];
    }

    public void clear() {
        shift();
        stepChanges.clear();
        resultChanges.clear();
        products.clear();
    }

    /** Returns the next iterate, given the iteration's result and the step by which it got there. It keeps both arrays. */
    public double[] next(double[] result, double[] step) {
        if (lastStep.length > 0) {
            remember(result, step);
        }
        lastStep = step;
        lastResult = result;
        int count = stepChanges.size();
        double[][] normal = new double[count][count];
        double[] weights = new double[count];
        for (int a = 0; a < count; a++) {
            weights[a] = dot(stepChanges.get(a), step);
            for (int b = 0; b <= a; b++) {
                normal[a][b] = products.get(a)[a - b];
                normal[b][a] = normal[a][b];
            }
            normal[a][a] *= 1 + REGULARISATION;
        }
        double[] next = result.clone();
        if (SmallSystem.solve(normal, weights)) {
            for (int a = 0; a < count; a++) {
                SmallSystem.add(next, -weights[a], resultChanges.get(a), 0, next.length);
            }
        }
        return next;
    }

    private void remember(double[] result, double[] step) {
        if (stepChanges.size() == DEPTH) {
            stepChanges.remove(0);
            resultChanges.remove(0);
            products.remove(0);
        }
        for (int n = 0; n < step.length; n++) {
            lastStep[n] = step[n] - lastStep[n];
            lastResult[n] = result[n] - lastResult[n];
        }
        stepChanges.add(lastStep);
        resultChanges.add(lastResult);
        double[] row = new double[stepChanges.size()];
        for (int back = 0; back < row.length; back++) {
            row[back] = dot(lastStep, stepChanges.get(row.length - 1 - back));
        }
        products.add(row);
    }

    public static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        for (int n = 1; n < a.length; n += 2) {
            even += a[n - 1] * b[n - 1];
            odd += a[n] * b[n];
        }
        return even + odd;
    }
}
