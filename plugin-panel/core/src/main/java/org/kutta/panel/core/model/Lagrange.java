package org.kutta.panel.core.model;

import java.util.List;
import org.kutta.panel.core.influence.Form;

/** Lagrange's interpolating polynomial. */
public final class Lagrange {
    private Lagrange() {}

    /** Returns the weight of each knot's value at a place. */
    public static double[] weights(double[] knots, double place) {
        double[] weights = new double[knots.length];
        for (int k = 0; k < knots.length; k++) {
            weights[k] = 1;
            for (int other = 0; other < knots.length; other++) {
                weights[k] *= other == k ? 1 : (place - knots[other]) / (knots[k] - knots[other]);
            }
        }
        return weights;
    }

    public static Form at(List<Double> knots, List<Form> values, double place) {
        double[] weights = weights(knots.stream().mapToDouble(knot -> knot).toArray(), place);
        Form sum = Form.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(weights[k], values.get(k));
        }
        return sum;
    }
}
