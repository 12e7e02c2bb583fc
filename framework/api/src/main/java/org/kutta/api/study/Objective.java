package org.kutta.api.study;

/**
 * What is to be made least or greatest.
 *
 * @param name the expression as written
 */
public record Objective(String name, boolean maximize) {
    /** Returns the factor that turns the objective into one to be minimized. */
    public double sign() {
        return maximize ? -1 : 1;
    }
}
