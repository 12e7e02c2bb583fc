package org.kutta.euler.cutcell.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/** The disk loading of NASA CR-3954 on a wing-mounted nacelle, at its Mach 0.8 and 1.84°. */
final class Propfan {
    /** The report's radius, total pressure over the free stream's static pressure, and swirl. */
    private static final double[][] LOADING = {
        {0, 1.52434, 0},
        {3.25, 1.52434, 0},
        {3.3, 1.52663, 0},
        {3.5, 1.53653, 3.6},
        {4, 1.55940, 7.2},
        {4.5, 1.57998, 8.7},
        {5, 1.59675, 9.4},
        {5.5, 1.61047, 9.5},
        {6, 1.62190, 9.4},
        {6.5, 1.63104, 9.2},
        {7, 1.64019, 8.8},
        {7.5, 1.64598, 8.58},
        {8, 1.64705, 8.83},
        {8.35, 1.64751, 8.9},
        {8.5, 1.64781, 8.85},
        {9, 1.63867, 8.4},
        {9.3, 1.62037, 7.7},
        {9.5, 1.55483, 7},
        {9.68, 1.52891, 6},
        {10, 1.52434, 3.2}
    };

    private static final double FREE_TOTAL = 1.52434;
    private static final double RADIUS = 1.6;
    private static final String REPORT = "NASA CR-3954";

    private static final String CASE = Aircraft.WING_NACELLE + """
              tractor: {type: disk, origin: [8.3, 4.4, -0.15], diameter: 3.2}
              pusher: {type: disk, origin: [15, 4.4, -0.15], diameter: 3.2}
            boundaries:
              tractor: {type: actuator-disk, totals: %1$s}
              pusher: {type: actuator-disk, totals: %1$s}
            flow: {mach: 0.8, alpha: 1.84}
            method: euler.cut-cell
            options: {resolution: coarse, omit: '%2$s', cuts: {x: 9.1}}
            """;

    private Propfan() {}

    /** Positive swirl is up inboard. */
    private static Result run(ValidationContext context, int sense, String omitted) {
        List<List<Double>> rows = Arrays.stream(LOADING)
                .map(row -> List.of(
                        row[0] / 10, 0.0, row[1] / FREE_TOTAL, Math.pow(row[1] / FREE_TOTAL, 1 / 3.5), sense * row[2]))
                .toList();
        return context.run(CASE.formatted(rows, omitted)).get(0);
    }

    static List<Check> checks(ValidationContext context) {
        Result inboard = run(context, 1, "pusher");
        Result unpowered = run(context, 1, "tractor pusher");
        List<Check> checks = new ArrayList<>(slipstream(inboard));
        double[] upInboard = change(inboard, unpowered);
        double[] upOutboard = change(run(context, -1, "pusher"), unpowered);
        double[] y = stations(unpowered);
        context.show(Figure.of("change of the span load by the slipstream", "y", "load")
                .computed("up inboard", y, upInboard)
                .computed("up outboard", y, upOutboard));
        for (int side : new int[] {-1, 1}) {
            String where = side < 0 ? "inboard" : "outboard";
            checks.add(sign("load " + where + " of the nacelle, up inboard", -side, behindDisk(y, upInboard, side)));
            checks.add(sign("load " + where + " of the nacelle, up outboard", side, behindDisk(y, upOutboard, side)));
        }
        double pushed = rms(change(run(context, 1, "tractor"), unpowered));
        checks.add(new Check(
                "a pusher's change of span load over a tractor's",
                0,
                pushed / rms(upInboard),
                0.5,
                REPORT + ": far less"));
        return checks;
    }

    private static List<Check> slipstream(Result result) {
        Table rings = result.table("disk-profiles").orElseThrow();
        FieldMesh cut = result.meshes().stream()
                .filter(mesh -> mesh.name().equals("cut-x1"))
                .findFirst()
                .orElseThrow();
        Field total = cut.fields().stream()
                .filter(field -> field.quantity().name().equals("totalPressureRatio"))
                .findFirst()
                .orElseThrow();
        return List.of(
                Check.relative(
                        "peak pt/p∞ behind the disk",
                        1.648,
                        FREE_TOTAL * peak(rings.numbers("totalPressureRatio")),
                        0.01,
                        REPORT),
                Check.relative(
                        "peak pt/p∞ half a radius downstream", 1.648, FREE_TOTAL * peak(total.values()), 0.01, REPORT),
                new Check("peak swirl", 9.5, peak(rings.numbers("swirl")), 0.5, REPORT),
                new Check("mass imbalance", 0, result.value("massImbalance"), 0.001, "conservation"));
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static Check sign(String what, int expected, double change) {
        return new Check(
                "sign of the change in " + what + " (" + Diagnostic.number(change) + ")",
                expected,
                Math.signum(change),
                0,
                REPORT);
    }

    private static double[] column(Result result, String name) {
        Table table = result.table("section-loads").orElseThrow();
        List<String> parts = table.labels("component");
        double[] values = table.numbers(name);
        return IntStream.range(0, values.length)
                .filter(n -> parts.get(n).equals("wing"))
                .mapToDouble(n -> values[n])
                .toArray();
    }

    private static double[] stations(Result result) {
        return column(result, "y");
    }

    private static double[] change(Result powered, Result unpowered) {
        double[] with = column(powered, "load");
        double[] without = column(unpowered, "load");
        return IntStream.range(0, with.length)
                .mapToDouble(n -> with[n] - without[n])
                .toArray();
    }

    /** Returns the mean change on one side of the nacelle, within the disk's radius. */
    private static double behindDisk(double[] y, double[] change, int side) {
        return IntStream.range(0, y.length)
                .filter(n -> Math.abs(side * (y[n] - Aircraft.STATION) - 0.7 * RADIUS) < 0.3 * RADIUS)
                .mapToDouble(n -> change[n])
                .average()
                .orElseThrow();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
