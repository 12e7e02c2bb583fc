package org.kutta.api;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Something the user should know, with its cause and what to do about it.
 *
 * @param message the cause, as a sentence
 * @param remedy what to do, as a sentence; may be empty for a note
 * @param component the geometry component concerned, or empty
 */
public record Diagnostic(Severity severity, String message, String remedy, String component, Origin origin) {
    /** How much a diagnostic matters. */
    public enum Severity {
        /** A repair or a choice made on the user's behalf. */
        NOTE,
        /** The answer may be inaccurate. */
        WARNING,
        /** There is no answer. */
        ERROR
    }

    public static Diagnostic note(String message) {
        return new Diagnostic(Severity.NOTE, message, "", "", Origin.UNKNOWN);
    }

    public static Diagnostic warning(String message, String remedy) {
        return new Diagnostic(Severity.WARNING, message, remedy, "", Origin.UNKNOWN);
    }

    public static Diagnostic error(String message, String remedy) {
        return new Diagnostic(Severity.ERROR, message, remedy, "", Origin.UNKNOWN);
    }

    /** Formats a number for a message: five digits, no trailing zeros, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(5)).stripTrailingZeros();
        return Math.abs(value) > 1e-6 && Math.abs(value) < 1e9 ? rounded.toPlainString() : rounded.toString();
    }

    /** Returns it at a place in the user's input. */
    public Diagnostic at(Origin place) {
        return new Diagnostic(severity, message, remedy, component, place);
    }

    /** Returns it about a component of the geometry. */
    public Diagnostic on(String componentName) {
        return new Diagnostic(severity, message, remedy, componentName, origin);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns one line: place, component, cause and remedy. */
    @Override
    public String toString() {
        return (origin.file().isEmpty() ? "" : origin + ": ")
                + (component.isEmpty() ? "" : component + ": ")
                + message
                + (remedy.isEmpty() ? "" : " " + remedy);
    }
}
