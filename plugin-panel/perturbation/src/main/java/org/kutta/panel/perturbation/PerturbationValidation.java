package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.perturbation} gives. */
@Component(service = ValidationSuite.class)
public final class PerturbationValidation implements ValidationSuite {
    private static final String FULL = "panel.higher-order on the changed geometry";
    private static final int VARIABLES = 20;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(PerturbationSolver.ID, "derivatives", PerturbationValidation::derivatives),
                new ValidationCase(PerturbationSolver.ID, "stretched sphere", PerturbationValidation::sphere),
                new ValidationCase(PerturbationSolver.ID, "thinned and twisted wing", PerturbationValidation::wing),
                new ValidationCase(
                        PerturbationSolver.ID, "optimization of 20 variables", PerturbationValidation::optimization));
    }

    private static String wing(String airfoil, double twist, String method) {
        return "geometry: {wing: {type: wing, airfoil: " + airfoil + ", sections: [{leadingEdge: [0, 0, 0], chord: 1}, "
                + "{leadingEdge: [1, 1.5, 0], chord: 1, twist: " + twist + "}]}}\nflow: {alpha: 5}\nmethod: " + method
                + "\n";
    }

    private static String baseline() {
        return wing("naca0012", 0, PerturbationSolver.ID);
    }

    private static double[] field(Result result, String name) {
        return result.meshes().get(0).field(name).orElseThrow().values();
    }

    private static List<Check> derivatives(ValidationContext context) {
        List<Check> checks = new ArrayList<>();
        Map<String, Double> steps = new LinkedHashMap<>();
        steps.put("type: thickness", 1e-3);
        steps.put("type: twist", 3e-3);
        steps.put("type: flap, span: [[0.2, 0], [0.4, 1], [0.8, 1], [1, 0]]", 1e-3);
        steps.put("type: move, by: [1, 0.3, 0.5], span: [[0, 0], [1, 1]]", 1e-3);
        steps.forEach((mode, step) -> {
            List<Result> points = context.run(baseline() + "options: {resolution: coarse, modes: [{" + mode + "}]}\n"
                    + "sweep: {options.update: [extrapolate, solve], options.modes.0.amplitude: [" + -step + ", " + step
                    + "]}");
            List<double[]> doublets =
                    points.stream().map(point -> field(point, "doublet")).toList();
            double largest = 0;
            double worst = 0;
            for (int k = 0; k < doublets.get(0).length; k++) {
                double difference = doublets.get(3)[k] - doublets.get(2)[k];
                largest = Math.max(largest, Math.abs(difference));
                worst = Math.max(worst, Math.abs(doublets.get(1)[k] - doublets.get(0)[k] - difference));
            }
            String name = mode.substring("type: ".length()).split(",", -1)[0];
            String source = "central differences of full solutions, with the splines' weights held";
            checks.add(new Check(
                    name + ": worst error in a doublet's derivative, over the largest",
                    0,
                    worst / largest,
                    1e-5,
                    source));
            Table gradients = context.run(
                            baseline() + "options: {resolution: coarse, gradients: true, modes: [{" + mode + "}]}")
                    .get(0)
                    .table("gradients")
                    .orElseThrow();
            for (String value : List.of("CL", "CDi", "Cm")) {
                double difference = (points.get(3).value(value) - points.get(2).value(value)) / (2 * step);
                checks.add(Check.relative(
                        name + ": derivative of " + value, difference, gradients.numbers(value)[0], 1e-5, source));
            }
        });
        return checks;
    }

    private static List<Check> sphere(ValidationContext context) {
        String profile = IntStream.rangeClosed(0, 24)
                .mapToObj(i ->
                        "[" + -Math.cos(Math.PI * i / 24) + ", " + (i == 24 ? 0 : Math.sin(Math.PI * i / 24)) + "]")
                .collect(Collectors.joining(", ", "[", "]"));
        Result result = context.run(
                        "geometry: {ball: {type: body, profile: " + profile + "}}\nmethod: panel.perturbation\n"
                                + "options: {modes: [{type: stretch, by: [1, 0, 0], amplitude: 0.2}]}")
                .get(0);
        return List.of(new Check(
                "peak speed", 1.4008, Math.sqrt(1 - result.value("CpMin")), 0.007, "exact: a prolate spheroid"));
    }

    private static List<Check> wing(ValidationContext context) {
        List<Result> variants = context.run(
                baseline() + "options: {modes: [{type: airfoil, airfoil: naca0006}, {type: twist}]}\n"
                        + "sweep: [{options.modes.0.amplitude: 1}, {options.modes.1.amplitude: 10}, {options.modes.1.amplitude: -10}]");
        return List.of(
                lift("CL as NACA 0006", variants.get(0), context.run(wing("naca0006", 0, "panel.higher-order"))),
                lift(
                        "CL with 10 degrees of wash-in",
                        variants.get(1),
                        context.run(wing("naca0012", 10, "panel.higher-order"))),
                lift(
                        "CL with 10 degrees of wash-out",
                        variants.get(2),
                        context.run(wing("naca0012", -10, "panel.higher-order"))));
    }

    private static Check lift(String name, Result variant, List<Result> full) {
        double reference = full.get(0).value("CL");
        return new Check(name, reference, variant.value("CL"), Math.max(0.01, 0.02 * Math.abs(reference)), FULL);
    }

    /** The least CDi/CL², by twist and flap at ten stations each, with a small price on their use. */
    private static String study(String update, double[] about) {
        List<String> modes = new ArrayList<>();
        List<String> variables = new ArrayList<>();
        StringBuilder objective = new StringBuilder("CDi/CL^2");
        for (int k = 0; k < VARIABLES; k++) {
            double at = k % 10 / 9.0;
            modes.add("{type: " + (k < 10 ? "twist" : "flap") + ", span: [[" + (at - 1 / 9.0) + ", 0], [" + at
                    + ", 1], [" + (at + 1 / 9.0) + ", 0]], about: " + about[k] + ", amplitude: " + about[k] + "}");
            objective.append(" + 5e-4*options.modes.").append(k).append(".amplitude^2");
            variables.add("options.modes." + k + ".amplitude: {lower: -4, upper: 4, scale: 2}");
        }
        return baseline() + "options: {resolution: coarse, update: " + update + ", modes: [" + String.join(", ", modes)
                + "]}\n" + "optimize: {method: optimizer.conmin, options: {tolerance: 1e-4}, variables: {"
                + String.join(", ", variables) + "}, minimize: " + objective + "}";
    }

    private static double[] design(RunRecord study) {
        return study.optimization().orElseThrow().best().orElseThrow().design();
    }

    private static List<Check> optimization(ValidationContext context) {
        RunRecord byDifferences = context.record(study("solve", new double[VARIABLES]));
        RunRecord first = context.record(study("extrapolate", new double[VARIABLES]));
        RunRecord second = context.record(study("extrapolate", design(first)));
        Result reference = byDifferences.points().get(1).result();
        Result own = second.points().get(1).result();
        String source = "the same study by differences of full solutions";
        double[] wanted = design(byDifferences);
        double[] found = design(second);
        double apart = IntStream.range(0, VARIABLES)
                .mapToDouble(k -> Math.abs(found[k] - wanted[k]))
                .max()
                .orElseThrow();
        return List.of(
                new Check("greatest difference in a variable, degrees", 0, apart, 0.05, source),
                Check.relative(
                        "span efficiency",
                        reference.value("spanEfficiency"),
                        own.value("spanEfficiency"),
                        0.005,
                        source));
    }
}
