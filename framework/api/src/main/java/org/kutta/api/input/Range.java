package org.kutta.api.input;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;

/** An interval of numbers. */
public record Range(double lower, boolean includesLower, double upper, boolean includesUpper) {
    public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY, false);
    public static final Range NON_NEGATIVE = new Range(0, true, Double.POSITIVE_INFINITY, false);

    /** Includes both ends. */
    public static Range closed(double lower, double upper) {
        return new Range(lower, true, upper, true);
    }

    /** Includes the lower end only. */
    public static Range upTo(double lower, double upper) {
        return new Range(lower, true, upper, false);
    }

    public boolean contains(double value) {
        return (includesLower ? value >= lower : value > lower) && (includesUpper ? value <= upper : value < upper);
    }

    /** Returns words such as "at least 0 and below 1". */
    @Override
    public String toString() {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(lower)) {
            bounds.add((includesLower ? "at least " : "above ") + Diagnostic.number(lower));
        }
        if (Double.isFinite(upper)) {
            bounds.add((includesUpper ? "at most " : "below ") + Diagnostic.number(upper));
        }
        return bounds.isEmpty() ? "any number" : String.join(" and ", bounds);
    }
}
