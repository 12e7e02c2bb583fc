package org.kutta.api.validation;

/**
 * A computed value beside its reference.
 *
 * @param tolerance the largest absolute difference that passes
 * @param source where the reference comes from
 */
public record Check(String quantity, double reference, double value, double tolerance, String source) {
    /** Returns a check whose tolerance is a fraction of the reference. */
    public static Check relative(String quantity, double reference, double value, double fraction, String source) {
        return new Check(quantity, reference, value, Math.abs(fraction * reference), source);
    }

    /** Tells whether the value is within the tolerance. NaN is not. */
    public boolean passed() {
        return Math.abs(value - reference) <= tolerance;
    }
}
