package org.kutta.api.result;

/** One finite number of a result. */
public record Value(Quantity quantity, double value) {
    public Value {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(quantity.name() + " is " + value);
        }
    }
}
