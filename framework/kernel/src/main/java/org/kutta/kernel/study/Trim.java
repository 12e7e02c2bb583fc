package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.study.Variable;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;

/**
 * The {@code trim} of one point: variables to be changed until as many expressions reach their targets.
 *
 * @param tree the case of the point
 */
record Trim(
        Node.Mapping tree,
        List<Variable> variables,
        List<Target> targets,
        double tolerance,
        int iterations,
        Origin origin) {
    /** A number for an expression to reach. */
    record Target(Measure measure, double value) {
        /** Returns how far a value is off, relative to the target unless that is zero. */
        double miss(double reached) {
            return (reached - value) / (value == 0 ? 1 : Math.abs(value));
        }
    }

    private static final List<Option> OPTIONS = List.of(
            Option.tree("variables", "The paths to change, as in [flow.alpha].").required(),
            Option.tree("targets", "What each value should be, as in {CL: 0.5}.")
                    .required(),
            Option.number("tolerance", Dimension.NONE, "The largest miss, relative to the target.")
                    .within(Range.POSITIVE)
                    .orElse(1e-6),
            Option.integer("iterations", "The most steps.")
                    .within(Range.closed(1, 1000))
                    .orElse(30));

    /** Reads a case's trim. It is empty if there is none, or after a fault. */
    static Optional<Trim> read(Node.Mapping tree, Sources sources, Findings findings) {
        Node written = tree.entries().get("trim");
        if (written == null || Trees.isBlank(written)) {
            return Optional.empty();
        }
        int errors = findings.errors();
        Scope scope = Scope.of(tree, Map.of());
        Settings settings =
                new OptionReader(sources, findings).read(scope.substitute(written, findings), OPTIONS, "trim");
        if (findings.errors() > errors) {
            return Optional.empty();
        }
        List<Variable> variables = Variables.read(settings.tree("variables"), tree, sources, findings);
        List<Target> targets = new ArrayList<>();
        Trees.mapping(settings.tree("targets"), "trim.targets", findings)
                .entries()
                .forEach((name, value) -> {
                    try {
                        targets.add(
                                new Target(new Measure(Expression.parse(name), value.origin()), scope.number(value)));
                    } catch (InputException e) {
                        findings.add(e, value.origin());
                    }
                });
        if (findings.errors() == errors && (variables.isEmpty() || variables.size() != targets.size())) {
            findings.error(
                    written.origin(),
                    "The trim has " + variables.size() + " variables and " + targets.size() + " targets.",
                    "Give it one variable for each target, and at least one.");
        }
        return findings.errors() > errors
                ? Optional.empty()
                : Optional.of(new Trim(
                        tree,
                        variables,
                        targets,
                        settings.number("tolerance"),
                        settings.integer("iterations"),
                        settings.origin("variables")));
    }

    double[] start() {
        return variables.stream().mapToDouble(Variable::start).toArray();
    }

    /** Returns the case with the variables set. */
    Node.Mapping at(double[] design) {
        return Variables.put(tree, Variables.inputs(variables, design), origin);
    }
}
