package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;

/** Sorts a case's {@code options} among methods, and evaluates the expressions in them. */
public final class MethodOptions {
    private final Providers providers;

    MethodOptions(Providers providers) {
        this.providers = providers;
    }

    public static Set<String> names(Description method) {
        Set<String> names = new LinkedHashSet<>();
        for (Option option : method.options()) {
            names.add(option.name());
        }
        return names;
    }

    private static List<String> ofExpressions(Description method) {
        List<String> names = new ArrayList<>();
        for (Option option : method.options()) {
            if (option.kind() == Option.Kind.EXPRESSIONS) {
                names.add(option.name());
            }
        }
        return names;
    }

    /** A method that takes expressions and no geometry sees the rest of the case only through the names in them. */
    static boolean readsOnlyExpressions(Description method) {
        return method.partTypes().isEmpty() && !ofExpressions(method).isEmpty();
    }

    /** Puts numbers in place of expressions, except in the options that take expressions themselves. */
    static Node.Mapping substitute(Node.Mapping options, @Nullable Description method, Scope scope, Findings findings) {
        List<String> kept = method == null ? List.of() : ofExpressions(method);
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Map.Entry<String, Node> option : options.entries().entrySet()) {
            Node value = option.getValue();
            entries.put(
                    option.getKey(),
                    Trees.match(option.getKey(), kept).isPresent() ? value : scope.substitute(value, findings));
        }
        return new Node.Mapping(entries, options.origin());
    }

    /** Returns the number of each name that a method's expressions use and do not define. */
    static Map<String, Object> numbers(
            Node.Mapping options, Description method, Settings settings, Scope scope, Findings findings) {
        Map<String, Object> numbers = new HashMap<>();
        for (String option : ofExpressions(method)) {
            Set<String> defined = new HashSet<>();
            Map<String, Expression> expressions = settings.has(option) ? settings.expressions(option) : Map.of();
            expressions.forEach((output, expression) -> {
                Origin origin = Trees.child(options, option)
                        .flatMap(all -> Trees.child(all, output))
                        .orElse(options)
                        .origin();
                for (String name : expression.names()) {
                    if (!defined.contains(name)) {
                        number(name, scope, origin, findings).ifPresent(value -> numbers.put(name, value));
                    }
                }
                defined.add(output);
            });
        }
        return numbers;
    }

    private static OptionalDouble number(String name, Scope scope, Origin origin, Findings findings) {
        try {
            double value = scope.value(name);
            if (Double.isNaN(value)) {
                throw OptionReader.pending();
            }
            return OptionalDouble.of(value);
        } catch (InputException e) {
            findings.add(e, origin);
            return OptionalDouble.empty();
        }
    }

    /** Drops the options that belong to other methods. A key that belongs to none stays, to be reported. */
    Node.Mapping withoutOthers(Node.Mapping options, Description method, Findings findings) {
        Map<String, Node> kept = new LinkedHashMap<>();
        List<String> dropped = new ArrayList<>();
        Set<String> own = names(method);
        for (Map.Entry<String, Node> option : options.entries().entrySet()) {
            if (Trees.match(option.getKey(), own).isEmpty() && isAnyOption(option.getKey())) {
                dropped.add(option.getKey());
            } else {
                kept.put(option.getKey(), option.getValue());
            }
        }
        if (!dropped.isEmpty()) {
            findings.note(
                    options.origin(),
                    method.id() + " has no use for these options of other methods: " + String.join(", ", dropped)
                            + ".");
        }
        return new Node.Mapping(kept, options.origin());
    }

    void reportThoseOfNoMethod(Node.Mapping options, Findings findings) {
        for (Map.Entry<String, Node> option : options.entries().entrySet()) {
            if (!isAnyOption(option.getKey())) {
                findings.error(
                        option.getValue().origin(),
                        "No installed method has the option '" + Trees.excerpt(option.getKey()) + "'.",
                        Spelling.suggest(option.getKey(), allNames()));
            }
        }
    }

    private boolean isAnyOption(String key) {
        return allNames().stream().anyMatch(key::equalsIgnoreCase);
    }

    private Set<String> allNames() {
        Set<String> names = new TreeSet<>();
        for (Offer<Solver> solver : providers.newest(Solver.class)) {
            names.addAll(names(solver.service().description()));
        }
        return names;
    }
}
