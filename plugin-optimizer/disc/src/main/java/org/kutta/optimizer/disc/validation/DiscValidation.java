package org.kutta.optimizer.disc.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The cases of {@code kutta validate optimizer.disc}. */
@Component(service = ValidationSuite.class)
public final class DiscValidation implements ValidationSuite {
    private static final String METHOD = "optimizer.disc";
    private static final String KNOWN = "the shape whose pressures are the target";

    /** A case, with room for the component's further keys and for the options. */
    private static final String RECOVERY = """
            geometry: {shape: {%s%s}}
            flow: {%s}
            method: optimizer.disc
            options: {solver: euler.multiblock, resolution: %s, %s}
            """;

    private static final String WING =
            "type: wing, airfoil: naca2412, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [1, 2.5, 0.1], chord: 0.5, twist: -2}]";

    private static final String INSTALLED = """
            geometry:
              wing:
                type: wing
                airfoil: naca64a210
                sections: [{leadingEdge: [0, 0, 0], chord: 4.5}, {leadingEdge: [3.4, 8, 0], chord: 2}]
              engine:
                type: nacelle
                origin: [-0.9, 3.5, -1.35]
                diameter: 1.5
                chord: 2.8
                airfoil: naca4412
                pylon: {leadingEdge: [1.9, 3.5, 0], chord: 2}
            flow: {mach: 0.8, alpha: 1}
            method: optimizer.disc
            options: {solver: %s, resolution: coarse, machLimit: 1.05, cycles: 12}
            """;

    @Override
    public List<ValidationCase> cases() {
        String cowl = "type: nacelle, diameter: 1, chord: 1.5, ";
        return List.of(
                new ValidationCase(
                        METHOD,
                        "cowl, subcritical",
                        context -> recover(context, cowl + "airfoil: naca2406, twist: 1", "mach: 0.77", false)),
                new ValidationCase(
                        METHOD,
                        "cowl with a supersonic pocket",
                        context -> recover(context, cowl + "airfoil: naca4412", "mach: 0.77", true)),
                new ValidationCase(
                        METHOD,
                        "airfoil",
                        context -> recover(context, "type: airfoil, airfoil: naca2412", "mach: 0.5, alpha: 1", false)),
                // Near a tip the pressures hardly fix the ordinates, so a wing is judged by its pressures alone.
                new ValidationCase(
                        METHOD,
                        "swept wing",
                        context -> recover(context, WING, "mach: 0.6, alpha: 1", false)
                                .subList(0, 3)),
                new ValidationCase(METHOD, "installed cowl", context -> installed(context, "euler.cut-cell")));
    }

    /** Adds a bump of 1% of the chord to a shape, and designs it back. */
    private static List<Check> recover(ValidationContext context, String shape, String flow, boolean isSupersonic) {
        String resolution = shape.equals(WING) ? "coarse" : "medium";
        Result known = context.run(RECOVERY.formatted(shape, "", flow, resolution, "machLimit: 3, verify: false"))
                .get(0);
        String target = known.table("design-pressures").orElseThrow().rows().stream()
                .map(row -> row.stream().map(Object::toString).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        String bump = IntStream.rangeClosed(0, 40)
                .mapToObj(n -> n / 40.0 + " " + 0.01 * Math.pow(Math.sin(Math.PI * Math.pow(n / 40.0, 0.75)), 2))
                .collect(Collectors.joining("\n"));
        Result design = context.run(RECOVERY.formatted(
                        shape,
                        ", offsets: " + context.file("bump.txt", bump),
                        flow,
                        resolution,
                        "target: " + context.file("target.txt", target)))
                .get(0);
        context.show(comparison(design.table("design-comparison").orElseThrow()));
        Table offsets = design.table("offsets").orElseThrow();
        double left = Stream.of("upper", "lower")
                .flatMapToDouble(side -> Arrays.stream(offsets.numbers(side)))
                .map(Math::abs)
                .max()
                .orElseThrow();
        double peak = isSupersonic
                ? Math.min(design.value("MachPeakStart"), design.value("MachPeak"))
                : Math.max(design.value("MachPeakStart"), design.value("MachPeak"));
        return List.of(
                new Check(
                        "peak Mach number",
                        isSupersonic ? 1.25 : 0.5,
                        peak,
                        isSupersonic ? 0.2 : 0.5,
                        "the regime that the case is to test"),
                new Check(
                        "Cp error over that at the start",
                        0,
                        design.value("cpError") / design.value("cpErrorStart"),
                        0.2,
                        KNOWN),
                new Check(
                        "rms Cp difference of solid and blown walls",
                        0,
                        design.value("cpMismatch"),
                        0.02,
                        "a fresh analysis"),
                new Check("greatest error of ordinate, in chords", 0, left, 0.001, KNOWN));
    }

    private static Figure comparison(Table table) {
        List<String> curves = table.labels("curve");
        double[] x = table.numbers("x/c");
        double[] cp = table.numbers("Cp");
        Figure figure = Figure.of("the worst strip", "x/c", "Cp");
        for (String name : new LinkedHashSet<>(curves)) {
            List<double[]> rows = IntStream.range(0, x.length)
                    .filter(n -> curves.get(n).equals(name))
                    .mapToObj(n -> new double[] {x[n], cp[n]})
                    .toList();
            figure = name.startsWith("target") ? figure.reference(name, rows, 0, 1) : figure.computed(name, rows, 0, 1);
        }
        return figure;
    }

    private static List<Check> installed(ValidationContext context, String solver) {
        Result design = context.run(INSTALLED.formatted(solver)).get(0);
        Table offsets = design.table("offsets").orElseThrow();
        double[] strip = offsets.numbers("strip");
        double[] x = offsets.numbers("x/c");
        double[] change = offsets.numbers("upper");
        double edges = IntStream.range(0, x.length)
                .filter(n -> x[n] == 0 || x[n] == 1)
                .mapToDouble(n -> Math.abs(change[n]))
                .max()
                .orElseThrow();
        DoubleSummaryStatistics strips = IntStream.range(0, x.length)
                .boxed()
                .collect(Collectors.toMap(n -> strip[n], n -> Math.abs(change[n]), Math::max))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double excess = (design.value("MachPeak") - 1) / (design.value("MachPeakStart") - 1);
        return List.of(
                new Check(
                        "peak Mach number less one, over that at the start ("
                                + Diagnostic.number(design.value("MachPeakStart")) + ")",
                        0,
                        excess,
                        0.9,
                        "a weaker shock"),
                new Check(
                        "least change of a strip over the greatest",
                        0,
                        strips.getMin() / strips.getMax(),
                        0.8,
                        "a cowl that is not round"),
                new Check("change of the edges' radii, in chords", 0, edges, 1e-12, "closure"),
                new Check(
                        "cost in analyses, with the first and the last", 0, design.value("cost"), 3, "NASA CR-189652"));
    }
}
