package org.kutta.api.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;

/** Recursive descent. A power binds tighter than a sign and groups from the right, so {@code -2^2} is −4. */
final class ExpressionParser {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 100;
    private static final int EXCERPT = 60;

    private final String text;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int position;
    private int depth;

    ExpressionParser(String text) {
        this.text = text.replace('\u2212', '-').replace('\u00a0', ' ');
    }

    Term parse() {
        if (text.length() > LONGEST) {
            throw fault("is longer than " + LONGEST + " characters.", "Split it into several.");
        }
        Term term = sum();
        if (position < text.length()) {
            throw unexpected("Put an operator there, as in 2*b. Numbers in an expression take no unit.");
        }
        return term;
    }

    List<String> names() {
        return List.copyOf(names.keySet());
    }

    private Term sum() {
        Term first = product();
        List<Operation> operations = new ArrayList<>();
        List<Term> operands = new ArrayList<>();
        while (peek() == '+' || peek() == '-') {
            operations.add(text.charAt(position++) == '+' ? Operation.ADD : Operation.SUBTRACT);
            operands.add(product());
        }
        return operands.isEmpty() ? first : new Term.Chain(first, operations, operands);
    }

    private Term product() {
        Term first = signed();
        List<Operation> operations = new ArrayList<>();
        List<Term> operands = new ArrayList<>();
        while (peek() == '*' || peek() == '/') {
            operations.add(text.charAt(position++) == '*' ? Operation.MULTIPLY : Operation.DIVIDE);
            operands.add(signed());
        }
        return operands.isEmpty() ? first : new Term.Chain(first, operations, operands);
    }

    private Term signed() {
        if (++depth > DEEPEST) {
            throw fault("is nested more than " + DEEPEST + " deep.", "Split it into several.");
        }
        Term term = take("-") ? new Term.Call(Operation.NEGATE, signed()) : take("+") ? signed() : power();
        depth--;
        return term;
    }

    private Term power() {
        Term base = atom();
        return take("^") || take("**") ? new Term.Chain(base, List.of(Operation.POW), List.of(signed())) : base;
    }

    private Term atom() {
        char first = peek();
        if (take("(")) {
            Term inner = sum();
            close();
            return inner;
        }
        if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
            return number();
        }
        if (!Character.isLetter(first) && first != '_') {
            throw unexpected("Put a number, a name or a bracket there.");
        }
        int start = position;
        while (Character.isLetterOrDigit(at(position)) || at(position) == '_' || at(position) == '.') {
            position++;
        }
        String name = text.substring(start, position);
        if (take("(")) {
            return call(name);
        }
        if (name.equals("pi")) {
            return new Term.Constant(Math.PI);
        }
        Integer known = names.putIfAbsent(name, names.size());
        return new Term.Name(known == null ? names.size() - 1 : known);
    }

    private Term number() {
        int start = position;
        skipDigits();
        if (at(position) == '.') {
            position++;
            skipDigits();
        }
        int exponent = position + (at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1);
        if ("eEdD".indexOf(at(position)) >= 0 && isDigit(exponent)) {
            position = exponent;
            skipDigits();
        }
        return new Term.Constant(Double.parseDouble(
                text.substring(start, position).replace('d', 'e').replace('D', 'e')));
    }

    private Term call(String name) {
        Operation function = function(name);
        Term first = sum();
        List<Term> others = new ArrayList<>();
        while (take(",")) {
            others.add(sum());
        }
        close();
        boolean any = function == Operation.MIN || function == Operation.MAX;
        if (!any && others.size() + 1 != function.arguments) {
            throw fault("gives " + name + " the wrong number of arguments.", "Give it " + function.arguments + ".");
        }
        return function.arguments == 1
                ? new Term.Call(function, first)
                : new Term.Chain(first, Collections.nCopies(others.size(), function), others);
    }

    private Operation function(String name) {
        List<String> known = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            if (operation.arguments > 0) {
                if (operation.name().equalsIgnoreCase(name)) {
                    return operation;
                }
                known.add(Option.spell(operation));
            }
        }
        throw fault("calls '" + excerpt(name) + "', which is no function.", Spelling.suggest(name, known));
    }

    private void close() {
        if (!take(")")) {
            throw unexpected("Close the bracket. Inside {...} or [...], an expression with a comma needs quotes.");
        }
    }

    private void skipDigits() {
        while (isDigit(position)) {
            position++;
        }
    }

    private boolean isDigit(int index) {
        return at(index) >= '0' && at(index) <= '9';
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    /** Skips blanks, and returns the next character. */
    private char peek() {
        while (Character.isWhitespace(at(position))) {
            position++;
        }
        return at(position);
    }

    private boolean take(String symbol) {
        boolean found = peek() == symbol.charAt(0) && text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private InputException unexpected(String remedy) {
        return fault(
                position < text.length()
                        ? "cannot be read from '" + excerpt(text.substring(position)) + "' on."
                        : "ends too soon.",
                remedy);
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(Diagnostic.error("The expression '" + excerpt(text) + "' " + cause, remedy));
    }

    static String excerpt(String text) {
        return text.length() <= EXCERPT ? text : text.substring(0, EXCERPT) + "...";
    }
}
