package org.kutta.kernel.input;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;

/**
 * Gives the names in expressions their numbers. A name is, in this order, one from outside (such as a step's value), a
 * parameter, or a path of the case. NaN stands for a number that is not known yet. It is for one thread.
 */
public final class Scope {
    private static final int DEEPEST = 100;

    private final Node.Mapping tree;
    private final Map<String, Node> parameters;
    private final Function<String, OptionalDouble> outside;
    private final Collection<String> hints;
    private final IdentityHashMap<Node, Double> known = new IdentityHashMap<>();
    private final Set<String> open = new LinkedHashSet<>();

    /** Creates a scope. The hints are names from outside, to suggest in place of a misspelt one. */
    public Scope(Node.Mapping tree, Function<String, OptionalDouble> outside, Collection<String> hints) {
        this.tree = tree;
        this.parameters =
                Trees.child(tree, "parameters").orElse(null) instanceof Node.Mapping given ? given.entries() : Map.of();
        this.outside = outside;
        this.hints = hints;
    }

    /** Returns the scope of a case and some values, such as those of its result. */
    public static Scope of(Node.Mapping tree, Map<String, Double> values) {
        return new Scope(tree, lookUp(values), values.keySet());
    }

    public static Function<String, OptionalDouble> lookUp(Map<String, Double> values) {
        return name -> {
            Double value = values.get(name);
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        };
    }

    public static boolean isExpression(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().startsWith("=");
    }

    /** Writes a number so that it reads back exactly. */
    public static Node.Scalar scalar(double value, Origin origin) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return new Node.Scalar(whole ? Long.toString((long) value) : Double.toString(value), origin);
    }

    public Set<String> parameterNames() {
        return parameters.keySet();
    }

    /** Returns the number of a name, or throws {@link InputException}. */
    public double value(String name) {
        OptionalDouble given = outside.apply(name);
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        Node node = find(name);
        if (open.size() > DEEPEST || !open.add(name)) {
            throw fault(
                    open.size() > DEEPEST
                            ? "'" + name + "' lies at the end of more than " + DEEPEST + " definitions."
                            : "'" + name + "' is defined by itself: " + String.join(" needs ", open) + " needs " + name
                                    + ".",
                    "Give one of them a number.",
                    node.origin());
        }
        try {
            return number(node);
        } finally {
            open.remove(name);
        }
    }

    private Node find(String name) {
        Node node = parameters.get(name);
        if (node == null && name.contains(".")) {
            node = CasePath.get(tree, name).orElse(null);
        }
        if (node == null) {
            Set<String> names = new LinkedHashSet<>(hints);
            names.addAll(parameters.keySet());
            throw fault(
                    "'" + Trees.excerpt(name) + "' is no value, parameter or number of the case.",
                    names.isEmpty() ? "Give it a number under 'parameters'." : Spelling.suggest(name, names),
                    Origin.UNKNOWN);
        }
        return node;
    }

    /** Returns a value of the case, written as a number or with {@code =}, in default units. */
    public double number(Node node) {
        Double value = known.get(node);
        if (value == null) {
            String text = Trees.text(node);
            value = isExpression(node)
                    ? evaluate(parse(node), node.origin())
                    : Units.measure(text)
                            .orElseThrow(() -> fault(
                                    "'" + Trees.excerpt(text) + "' is not a number.",
                                    "Write a finite number, with a known unit or none, or an expression after '='.",
                                    node.origin()))
                            .value();
            known.put(node, value);
        }
        return value;
    }

    /** Parses a value of the case as an expression, with or without its {@code =}. */
    public static Expression parse(Node node) {
        try {
            return Expression.parse(Trees.text(node));
        } catch (InputException e) {
            throw placed(e, node.origin());
        }
    }

    /** Returns a finite number, or NaN if a name is not known yet. */
    public double evaluate(Expression expression, Origin origin) {
        boolean pending = false;
        try {
            for (String name : expression.names()) {
                pending |= Double.isNaN(value(name));
            }
        } catch (InputException e) {
            throw placed(e, origin);
        }
        double result = pending ? Double.NaN : expression.evaluate(this::value);
        if (!pending && !Double.isFinite(result)) {
            throw new InputException(expression.notFinite(this::value).at(origin));
        }
        return result;
    }

    /** Tells whether a value of the case has gone into anything evaluated so far. */
    public boolean hasUsed(Node node) {
        return known.containsKey(node);
    }

    /** Replaces the expressions in a tree by their numbers. Those that are faulty or not known yet stay. */
    public Node substitute(Node node, Findings findings) {
        return Trees.mapScalars(node, written -> {
            try {
                double value = isExpression(written) ? number(written) : Double.NaN;
                return Double.isNaN(value) ? written : scalar(value, written.origin());
            } catch (InputException e) {
                findings.add(e, written.origin());
                return written;
            }
        });
    }

    /**
     * Returns how everything in this scope changes.
     *
     * @param seeds the rates of some of the case's own values, by identity
     * @param outsideRates those of the names from outside
     */
    public Rates rates(IdentityHashMap<Node, Double> seeds, ToDoubleFunction<String> outsideRates) {
        return new Rates(seeds, outsideRates);
    }

    /** Exact rates of change, by the chain rule. */
    public final class Rates {
        private final IdentityHashMap<Node, Double> rates;
        private final ToDoubleFunction<String> outsideRates;

        private Rates(IdentityHashMap<Node, Double> seeds, ToDoubleFunction<String> outsideRates) {
            this.rates = new IdentityHashMap<>(seeds);
            this.outsideRates = outsideRates;
        }

        public double of(String name) {
            return outside.apply(name).isPresent() ? outsideRates.applyAsDouble(name) : of(find(name));
        }

        public double of(Expression expression) {
            return expression.derivative(Scope.this::value, this::of);
        }

        public double of(Node node) {
            Double rate = rates.get(node);
            if (rate == null) {
                rate = isExpression(node) ? of(parse(node)) : 0;
                rates.put(node, rate);
            }
            return rate;
        }
    }

    private static InputException placed(InputException fault, Origin origin) {
        Findings findings = new Findings();
        findings.add(fault, origin);
        return new InputException(findings.list());
    }

    private static InputException fault(String message, String remedy, Origin origin) {
        return new InputException(Diagnostic.error(message, remedy).at(origin));
    }
}
