package org.kutta.panel.core.influence;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An immutable sparse linear form: a weighted sum of numbered variables. */
public final class Form {
    public static final Form ZERO = new Form(new int[0], new double[0]);

    /** A sum this small, relative to its terms, is cancellation and is dropped. */
    private static final double CANCELLED = 1e-11;

    private final int[] variables;
    private final double[] weights;

    private Form(int[] variables, double[] weights) {
        this.variables = variables;
        this.weights = weights;
    }

    public static Form of(int variable) {
        return new Form(new int[] {variable}, new double[] {1});
    }

    /** Returns the form with the given weights on variables 0, 1, 2 and so on. */
    public static Form dense(double... weights) {
        int[] variables = new int[weights.length];
        for (int i = 0; i < weights.length; i++) {
            variables[i] = i;
        }
        return new Form(variables, weights).times(1);
    }

    public int size() {
        return variables.length;
    }

    /** Returns the variable of a term. Variables ascend. */
    public int variable(int term) {
        return variables[term];
    }

    public double weight(int term) {
        return weights[term];
    }

    public double weightOf(int variable) {
        int term = Arrays.binarySearch(variables, variable);
        return term < 0 ? 0 : weights[term];
    }

    public Form times(double factor) {
        return ZERO.plus(factor, this);
    }

    /** Returns this + factor × other. */
    public Form plus(double factor, Form other) {
        if (factor == 0 || other.size() == 0) {
            return this;
        }
        int[] merged = new int[size() + other.size()];
        double[] sums = new double[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int mine = i < size() ? variables[i] : Integer.MAX_VALUE;
            int theirs = j < other.size() ? other.variables[j] : Integer.MAX_VALUE;
            double first = mine <= theirs ? weights[i++] : 0;
            double sum = theirs <= mine ? first + factor * other.weights[j++] : first;
            if (!(Math.abs(sum) <= CANCELLED * Math.abs(first))) {
                merged[count] = Math.min(mine, theirs);
                sums[count++] = sum;
            }
        }
        return count == merged.length
                ? new Form(merged, sums)
                : new Form(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }

    /** Returns the terms whose variables are below a limit. */
    public Form below(int limit) {
        int count = size();
        while (count > 0 && variables[count - 1] >= limit) {
            count--;
        }
        return count == size() ? this : new Form(Arrays.copyOf(variables, count), Arrays.copyOf(weights, count));
    }

    /** Returns the terms from one variable on, renumbered so that that variable becomes another. */
    public Form from(int first, int becomes) {
        int start = below(first).size();
        int[] renumbered = Arrays.copyOfRange(variables, start, size());
        for (int term = 0; term < renumbered.length; term++) {
            renumbered[term] += becomes - first;
        }
        return new Form(renumbered, Arrays.copyOfRange(weights, start, size()));
    }

    /** Replaces every variable by a form. */
    public Form substitute(IntFunction<Form> replacement) {
        Form sum = ZERO;
        for (int term = 0; term < size(); term++) {
            sum = sum.plus(weights[term], replacement.apply(variables[term]));
        }
        return sum;
    }

    public double evaluate(double[] values) {
        double sum = 0;
        for (int term = 0; term < variables.length; term++) {
            sum += weights[term] * values[variables[term]];
        }
        return sum;
    }
}
