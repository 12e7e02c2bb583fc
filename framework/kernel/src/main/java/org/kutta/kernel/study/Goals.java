package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.study.Constraint;
import org.kutta.api.study.Objective;
import org.kutta.api.study.Variable;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;

/**
 * The variables, objective and constraints that {@code optimize} gives.
 *
 * @param measures the objective's expression if there is one, and then each constraint's
 */
record Goals(
        List<Variable> variables,
        Optional<Objective> objective,
        List<Constraint> constraints,
        List<Measure> measures,
        Origin origin) {
    private static final List<String> CONSTRAINT_KEYS =
            List.of("value", "lower", "upper", "equals", "scale", "linear", "name");
    private static final Option LINEAR = Option.flag("linear", false, "Whether it is linear in the variables.");

    /** Reads the keys of {@code optimize}. What is faulty is reported and left out. */
    static Goals read(Map<String, Node> keys, Node.Mapping tree, Sources sources, Findings findings) {
        Node written = keys.getOrDefault("variables", Trees.empty(tree.origin()));
        List<Variable> variables = Variables.read(written, tree, sources, findings);
        List<Measure> measures = new ArrayList<>();
        Node aim = keys.getOrDefault("minimize", keys.get("maximize"));
        if (aim != null && keys.containsKey("minimize") && keys.containsKey("maximize")) {
            findings.error(
                    aim.origin(),
                    "There is both 'minimize' and 'maximize'.",
                    "Keep one, or combine them in one expression.");
        }
        try {
            if (aim != null) {
                measures.add(new Measure(Scope.parse(aim), aim.origin()));
            }
        } catch (InputException e) {
            findings.add(e, written.origin());
        }
        Optional<Objective> objective = measures.stream()
                .findFirst()
                .map(measure -> new Objective(measure.expression().toString(), keys.containsKey("maximize")));

        Map<String, Double> varying = new HashMap<>();
        Variables.inputs(variables, new double[variables.size()]).keySet().forEach(path -> {
            varying.put(path, Double.NaN);
            varying.put(path.replaceFirst("^parameters\\.", ""), Double.NaN);
        });
        Scope limits = Scope.of(tree, varying);
        OptionReader reader = new OptionReader(sources, findings);
        List<Constraint> constraints = new ArrayList<>();
        Node list = keys.get("constraints");
        for (Node item : list == null || Trees.isBlank(list)
                ? List.<Node>of()
                : list instanceof Node.Sequence all ? all.items() : List.of(list)) {
            try {
                String where = "optimize.constraints." + constraints.size();
                Map<String, Node> own = reader.keys(Trees.mapping(item, where, findings), CONSTRAINT_KEYS, where);
                Node value = own.get("value");
                if (value == null) {
                    throw fault(
                            "The constraint lacks the key 'value'.", "Write, for example, {value: CL, lower: 0.5}.");
                }
                Measure measure = new Measure(Scope.parse(value), value.origin());
                Node flags = Node.of(
                        own.containsKey(LINEAR.name()) ? Map.of(LINEAR.name(), own.get(LINEAR.name())) : Map.of(),
                        item.origin());
                Settings linear = reader.read(flags, List.of(LINEAR), where);
                constraints.add(
                        constraint(own, measure, limits, linear.has(LINEAR.name()) && linear.flag(LINEAR.name())));
                measures.add(measure);
            } catch (InputException e) {
                findings.add(e, item.origin());
            }
        }
        return new Goals(variables, objective, constraints, measures, written.origin());
    }

    private static Constraint constraint(Map<String, Node> keys, Measure measure, Scope limits, boolean linear) {
        String name = keys.containsKey("name")
                ? Trees.text(keys.get("name"))
                : measure.expression().toString();
        if (keys.containsKey("equals") == (keys.containsKey("lower") || keys.containsKey("upper"))) {
            throw fault(
                    "The limits of the constraint on " + name + " are missing or mixed.",
                    "Give it 'lower', 'upper' or both, or else 'equals'.");
        }
        double lower =
                limit(keys.getOrDefault("equals", keys.get("lower")), limits).orElse(Double.NEGATIVE_INFINITY);
        double upper =
                limit(keys.getOrDefault("equals", keys.get("upper")), limits).orElse(Double.POSITIVE_INFINITY);
        OptionalDouble scale = limit(keys.get("scale"), limits);
        if (lower > upper || scale.orElse(1) <= 0) {
            throw fault(
                    "The constraint on " + name
                            + (lower > upper
                                    ? " has its lower limit above its upper."
                                    : " has a scale that is not above zero."),
                    "Correct it.");
        }
        return new Constraint(name, lower, upper, scale, linear);
    }

    private static OptionalDouble limit(@Nullable Node node, Scope limits) {
        if (node == null) {
            return OptionalDouble.empty();
        }
        double value = limits.number(node);
        if (Double.isNaN(value)) {
            throw fault(
                    "The limit '" + Trees.excerpt(Trees.text(node)) + "' depends on a variable.",
                    "Move it into the constraint's value, as in {value: h - 10*b, upper: 0}.");
        }
        return OptionalDouble.of(value);
    }

    private static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }
}
