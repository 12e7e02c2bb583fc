package org.kutta.optimizer.core.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.input.Expression;
import org.kutta.api.result.Status;
import org.kutta.api.study.Constraint;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Objective;
import org.kutta.api.study.Study;
import org.kutta.api.study.Variable;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.optimizer.core.Limit;

/**
 * An optimization in the variables x1, x2 and so on, whose answer is known. It is a {@link Study} by itself, and can be
 * written as a case for the {@code formula} method.
 *
 * @param constants further names that the expressions use
 */
public record KnownProblem(
        String name,
        String source,
        double optimum,
        String minimize,
        List<Variable> variables,
        List<Constraint> constraints,
        Map<String, Double> constants)
        implements Study {
    /** The allowances that the CONMIN examples are judged by. */
    private static final double ON_OBJECTIVE = 0.005, ON_CONSTRAINTS = 0.004;

    /** Starts a problem with no bounds or constraints. */
    public static KnownProblem of(String name, String source, double optimum, String minimize, double... start) {
        List<Variable> variables = IntStream.range(0, start.length)
                .mapToObj(i -> Variable.of("x" + (i + 1), start[i], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        return new KnownProblem(name, source, optimum, minimize, variables, List.of(), Map.of());
    }

    /** Sets lower and upper bounds in pairs; the last pair serves the remaining variables. */
    public KnownProblem within(double... bounds) {
        List<Variable> bounded = IntStream.range(0, variables.size())
                .mapToObj(i -> {
                    int pair = Math.min(2 * i, bounds.length - 2);
                    double start = Math.max(
                            bounds[pair],
                            Math.min(bounds[pair + 1], variables.get(i).start()));
                    return Variable.of(variables.get(i).path(), start, bounds[pair], bounds[pair + 1]);
                })
                .toList();
        return new KnownProblem(name, source, optimum, minimize, bounded, constraints, constants);
    }

    public KnownProblem subjectTo(Constraint... more) {
        return new KnownProblem(
                name,
                source,
                optimum,
                minimize,
                variables,
                Stream.concat(constraints.stream(), Arrays.stream(more)).toList(),
                constants);
    }

    /** Adds expressions that must not be negative. */
    public KnownProblem nonNegative(String... expressions) {
        return subjectTo(Arrays.stream(expressions)
                .map(text -> Constraint.of(text, 0, Double.POSITIVE_INFINITY))
                .toArray(Constraint[]::new));
    }

    /** Returns the validation case that runs it through the kernel, with the given driver and options. */
    public ValidationCase asCase(String driver, String options) {
        return new ValidationCase(
                driver,
                name,
                context -> checks(context.record(caseText(driver, options))
                        .optimization()
                        .orElseThrow()
                        .best()
                        .orElseThrow()));
    }

    /** Compares a design with the known optimum. */
    public List<Check> checks(Evaluation best) {
        return List.of(
                new Check(
                        "objective",
                        optimum,
                        best.objective(),
                        ON_OBJECTIVE * (optimum == 0 ? 0.01 : Math.abs(optimum)),
                        source),
                new Check(
                        "violation",
                        0,
                        Limit.violation(constraints, best.constraints()),
                        ON_CONSTRAINTS,
                        "the constraints"));
    }

    private String caseText(String driver, String options) {
        Map<String, Double> parameters = named(start());
        return "parameters: " + parameters.toString().replace("=", ": ")
                + "\nmethod: formula\noptions: {outputs: {f: '" + minimize + "'}}\noptimize:\n  method: " + driver
                + "\n  options: {" + options + "}\n  minimize: f\n  variables: {"
                + variables.stream()
                        .map(v -> "parameters." + v.path() + ": {" + bounds(v.lower(), v.upper()) + "}")
                        .collect(Collectors.joining(", "))
                + "}\n  constraints: ["
                + constraints.stream()
                        .map(c -> "{value: '" + c.name() + "', linear: " + c.linear() + ", "
                                + (c.isEquality() ? "equals: " + c.lower() : bounds(c.lower(), c.upper())) + "}")
                        .collect(Collectors.joining(", "))
                + "]\n";
    }

    private static String bounds(double lower, double upper) {
        return Stream.of("lower: " + lower, "upper: " + upper)
                .filter(bound -> !bound.endsWith("Infinity"))
                .collect(Collectors.joining(", "));
    }

    @Override
    public Optional<Objective> objective() {
        return Optional.of(new Objective(minimize, false));
    }

    /** An expression that is not finite stands for a failed analysis. */
    @Override
    public List<Evaluation> evaluate(List<double[]> designs) {
        Expression objective = Expression.parse(minimize);
        List<Expression> limited = constraints.stream()
                .map(constraint -> Expression.parse(constraint.name()))
                .toList();
        List<Evaluation> evaluations = new ArrayList<>();
        for (double[] design : designs) {
            Map<String, Double> names = named(design);
            ToDoubleFunction<String> lookUp = key -> Objects.requireNonNull(names.get(key), key);
            double value = objective.evaluate(lookUp);
            double[] limits = limited.stream()
                    .mapToDouble(expression -> expression.evaluate(lookUp))
                    .toArray();
            boolean finite = Double.isFinite(value) && Arrays.stream(limits).allMatch(Double::isFinite);
            List<Diagnostic> faults = finite
                    ? List.of()
                    : List.of(Diagnostic.error("An expression is not finite.", "Keep within its domain."));
            evaluations.add(new Evaluation(
                    design,
                    names,
                    finite ? Status.CONVERGED : Status.FAILED,
                    value,
                    limits,
                    finite ? names : Map.of(),
                    faults));
        }
        return evaluations;
    }

    @Override
    public double nominal(String path) {
        Double value = named(start()).get(path);
        if (value == null) {
            throw new InputException(Diagnostic.error(
                    "There is no '" + path + "'.",
                    Spelling.suggest(path, named(start()).keySet())));
        }
        return value;
    }

    @Override
    public KnownProblem with(Map<String, Double> fixed) {
        Map<String, Double> merged = new TreeMap<>(constants);
        merged.putAll(fixed);
        return new KnownProblem(
                name,
                source,
                optimum,
                minimize,
                variables.stream().filter(v -> !fixed.containsKey(v.path())).toList(),
                constraints,
                merged);
    }

    private Map<String, Double> named(double[] design) {
        Map<String, Double> names = new TreeMap<>(constants);
        IntStream.range(0, design.length)
                .forEach(i -> names.put(variables.get(i).path(), design[i]));
        return names;
    }

    @Override
    public String toString() {
        return name;
    }
}
