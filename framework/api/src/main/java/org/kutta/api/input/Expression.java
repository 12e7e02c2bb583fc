package org.kutta.api.input;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;

/**
 * Arithmetic on named numbers, such as {@code 1.2e7/(b*h^2)}. It has numbers, names, {@code + - * / ^}, brackets,
 * {@code pi} and a fixed list of functions, and can reach nothing else. Expressions with the same text are equal.
 */
public final class Expression {
    private final String text;
    private final Term root;
    private final List<String> names;

    private Expression(String text) {
        ExpressionParser parser = new ExpressionParser(text);
        this.text = text;
        this.root = parser.parse();
        this.names = parser.names();
    }

    /**
     * Parses a text, which may begin with {@code =}.
     *
     * @throws InputException without a place
     */
    public static Expression parse(String text) {
        String plain = text.strip();
        return new Expression(plain.startsWith("=") ? plain.substring(1).strip() : plain);
    }

    /** Returns the names that it uses, such as {@code b} or {@code aero.CL}, in the order of their first use. */
    public List<String> names() {
        return names;
    }

    /** Returns its value. That is not finite after a division by zero or the like, so the caller must look. */
    public double evaluate(ToDoubleFunction<String> values) {
        return root.evaluate(lookUp(values), new double[names.size()]).value();
    }

    /** Returns its exact rate of change when each name changes at a given rate. */
    public double derivative(ToDoubleFunction<String> values, ToDoubleFunction<String> rates) {
        return root.evaluate(lookUp(values), lookUp(rates)).rate();
    }

    /** Returns the error, without a place, for numbers at which its value is not finite. */
    public Diagnostic notFinite(ToDoubleFunction<String> values) {
        StringBuilder where = new StringBuilder();
        for (String name : names) {
            where.append(where.isEmpty() ? " at " : ", ")
                    .append(name + " = " + Diagnostic.number(values.applyAsDouble(name)));
        }
        return Diagnostic.error(
                "The expression '" + ExpressionParser.excerpt(text) + "' has no finite value" + where + ".",
                "Look for a division by zero, an overflow, or a root or logarithm of a negative number.");
    }

    private double[] lookUp(ToDoubleFunction<String> source) {
        double[] numbers = new double[names.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = source.applyAsDouble(names.get(i));
        }
        return numbers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression && text.equals(expression.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Returns the text, without any {@code =}. */
    @Override
    public String toString() {
        return text;
    }
}
