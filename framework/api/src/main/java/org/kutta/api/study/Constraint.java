package org.kutta.api.study;

import java.util.OptionalDouble;

/**
 * Limits on an expression. With {@code equals} in the case, both are the same.
 *
 * @param name the expression as written, unless the user named it
 * @param lower negative infinity if there is no bound
 * @param upper positive infinity if there is no bound
 * @param scale the size by which to measure a violation, above zero, if the user gave one
 * @param linear whether the user says that it is linear in the variables
 */
public record Constraint(String name, double lower, double upper, OptionalDouble scale, boolean linear) {
    /** Returns a nonlinear constraint with no scale. */
    public static Constraint of(String name, double lower, double upper) {
        return new Constraint(name, lower, upper, OptionalDouble.empty(), false);
    }

    public boolean isEquality() {
        return lower == upper;
    }
}
