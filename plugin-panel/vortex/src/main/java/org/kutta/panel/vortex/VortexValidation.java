package org.kutta.panel.vortex;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.vortex} gives. */
@Component(service = ValidationSuite.class)
public final class VortexValidation implements ValidationSuite {
    private static final String REPORT = "NASA CR-3279, figure 39";

    /** Those of the report's deck. */
    private static final String PANELS =
            "options: {rows: [0, 0.2, 0.4, 0.6, 0.8, 1], columns: [0, 0.3, 0.5, 0.625, 0.75, 0.875, 1], sheetColumns: 8}";

    @Override
    public List<ValidationCase> cases() {
        return Stream.concat(deltas().stream(), Planforms.cases().stream()).toList();
    }

    private static List<ValidationCase> deltas() {
        return List.of(
                new ValidationCase(
                        VortexSolver.ID, "the report's delta wing, on its panels", context -> report(context, PANELS)),
                new ValidationCase(
                        VortexSolver.ID,
                        "the report's delta wing, on the default panels",
                        context -> report(context, "")),
                new ValidationCase(VortexSolver.ID, "convergence of the panels", VortexValidation::convergence),
                new ValidationCase(
                        VortexSolver.ID, "measured delta wing of aspect ratio 1", context -> measured(context, 1, 6)),
                new ValidationCase(
                        VortexSolver.ID,
                        "measured delta wing of aspect ratio 1.5",
                        context -> measured(context, 1.5, 2)),
                new ValidationCase(
                        VortexSolver.ID, "delta wing of aspect ratio 1, against Euler", VortexValidation::euler),
                new ValidationCase(VortexSolver.ID, "conical flow", VortexValidation::conical),
                new ValidationCase(VortexSolver.ID, "attached flow", VortexValidation::attached));
    }

    private static String delta(double aspectRatio) {
        return "geometry: {wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [1, "
                + aspectRatio / 4 + ", 0], chord: 0}]}}\nreference: {area: " + aspectRatio / 4
                + ", chord: 1, span: 1, point: [0, 0, 0]}\nmethod: panel.vortex\n";
    }

    private static List<Check> report(ValidationContext context, String options) {
        Result result = context.run(delta(1.15) + "flow: {mach: 0.6, alpha: 20}\n" + options)
                .get(0);
        return List.of(
                Check.relative("CN", 0.798, result.value("CN"), 0.07, REPORT),
                new Check(
                        "centre of pressure, in root chords",
                        0.581,
                        -result.value("Cm") / result.value("CN"),
                        0.025,
                        REPORT),
                new Check("iterations", 0, result.value("iterations"), 12, "twice the five or six of NASA CR-3279"));
    }

    private static List<Check> convergence(ValidationContext context) {
        List<Result> points =
                context.run(delta(0.5) + "flow: {alpha: 15}\nsweep: {options.resolution: [medium, fine]}");
        return List.of(Check.relative(
                "CN, medium", points.get(1).value("CN"), points.get(0).value("CN"), 0.005, "fine resolution"));
    }

    /** Takes every measurement that rounds to between 10 and 20 degrees, from a pair of the file's columns. */
    private static List<Check> measured(ValidationContext context, double aspectRatio, int column) {
        NavigableMap<Double, Double> lift = new TreeMap<>();
        for (double[] row : DataFiles.rows(context.data("wings/delta/polhamus-fig12-cl.csv"))) {
            if (Double.isFinite(row[column] + row[column + 1])) {
                lift.put(row[column], row[column + 1]);
            }
        }
        List<Double> angles = List.copyOf(lift.subMap(9.5, 20.5).keySet());
        List<Result> points = context.run(delta(aspectRatio) + "sweep: {flow.alpha: " + angles + "}");
        double[] alpha = angles.stream().mapToDouble(Double::doubleValue).toArray();
        context.show(Figure.of("lift", "alpha", "CL")
                .computed(
                        "Kutta",
                        alpha,
                        points.stream().mapToDouble(point -> point.value("CL")).toArray())
                .reference(
                        "measured",
                        lift.entrySet().stream()
                                .map(at -> new double[] {at.getKey(), at.getValue()})
                                .toList(),
                        0,
                        1));
        return IntStream.range(0, angles.size())
                .mapToObj(k -> Check.relative(
                        "CL at " + Diagnostic.number(Math.round(10 * angles.get(k)) / 10.0) + " degrees",
                        Objects.requireNonNull(lift.get(angles.get(k))),
                        points.get(k).value("CL"),
                        0.1,
                        "measurements collected by Polhamus, NASA TN D-3767, figure 12"))
                .toList();
    }

    /** Cut cells capture the same inviscid vortex with no sheet, no core and no Kutta condition. */
    private static List<Check> euler(ValidationContext context) {
        String text = delta(1) + "flow: {mach: 0.3, alpha: 15}\n";
        String other = "euler.cut-cell";
        Result captured = context.run(text.replace(VortexSolver.ID, other) + "options: {resolution: fine}")
                .get(0);
        return List.of(Check.relative(
                "CL", captured.value("CL"), context.run(text).get(0).value("CL"), 0.1, other));
    }

    /** A wing so slender that it hardly feels its trailing edge, at an incidence equal to its half apex angle. */
    private static List<Check> conical(ValidationContext context) {
        double spread = 0.01;
        Result result = context.run(delta(4 * spread) + "flow: {alpha: " + Math.toDegrees(spread) + "}")
                .get(0);
        return List.of(Check.relative(
                "CN over the squared half apex angle",
                2 * Math.PI + 4.9,
                result.value("CN") / (spread * spread),
                0.1,
                "Smith's fit to his conical solutions, 2πa + 4.9a^1.7"));
    }

    private static List<Check> attached(ValidationContext context) {
        List<Result> points = context.run(
                delta(1.15) + "flow: {alpha: 1}\noptions: {separation: none}\nsweep: {flow.mach: [0, 0.6]}");
        String source = "a refined vortex lattice";
        return List.of(
                Check.relative(
                        "lift slope at Mach 0", 1.448, points.get(0).value("CL") / Math.toRadians(1), 0.03, source),
                Check.relative(
                        "lift slope at Mach 0.6", 1.507, points.get(1).value("CL") / Math.toRadians(1), 0.03, source));
    }
}
