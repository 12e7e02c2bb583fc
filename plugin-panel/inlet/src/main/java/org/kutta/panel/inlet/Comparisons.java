package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/** Validation against measurements and other methods. */
final class Comparisons {
    private static final String DUCT = "ducts/annular-duct/";
    private static final String HILL = "measurements by Hill, in Lewis, Vortex Element Methods, figures 4.8 and 6.4";

    /** A value at a point of a surface. */
    record Tap(Vec3 place, double value) {}

    private Comparisons() {}

    private static List<Tap> taps(Table table, String column) {
        double[][] columns =
                Stream.of("x", "y", "z", column).map(table::numbers).toArray(double[][]::new);
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> new Tap(new Vec3(columns[0][row], columns[1][row], columns[2][row]), columns[3][row]))
                .toList();
    }

    /** Returns the tiles of the strip next to the top or the bottom of a lone cowl, from the outer trailing edge round the lip. */
    static List<Tap> meridian(Result result, String column, boolean top) {
        List<Tap> all = taps(result.table("meridians").orElseThrow(), column);
        return top ? all.subList(0, all.size() / 3) : all.subList(2 * all.size() / 3, all.size());
    }

    private static List<double[]> rows(ValidationContext context, String name) {
        return DataFiles.fullRows(context.data(DUCT + name));
    }

    static List<Check> annularDuct(ValidationContext context) {
        List<Result> results = context.run("geometry: {duct: {type: nacelle, chord: 1, diameter: " + 1 / 0.6
                + ", airfoil: " + DataFiles.quoted(context.data(DUCT + "naca662015.csv"))
                + "}}\nmethod: panel.inlet\nsweep: {flow.alpha: [0, 5]}");
        List<Tap> level = meridian(results.get(0), "Cp", true);
        List<double[]> outer = rows(context, "lewis1991-fig4p8a-outer.csv");
        List<double[]> inner = rows(context, "lewis1991-fig4p8a-inner.csv");
        context.show(Figure.of("pressure at 0 degrees", "x", "Cp")
                .computed(
                        "Kutta",
                        level.stream()
                                .map(tap -> new double[] {tap.place().x(), tap.value()})
                                .toList(),
                        0,
                        1)
                .reference("measured outside", outer, 0, 1)
                .reference("measured inside", inner, 0, 1));
        List<Double> errors = errors(level, true, outer);
        errors.addAll(errors(level, false, inner));
        List<double[]> lower = rows(context, "lewis1991-fig6p4lower-aoa5.csv");
        List<double[]> onDuct = lower.stream().filter(row -> row[0] >= 0).toList();
        return List.of(
                new Check("rms error in Cp at 0 degrees", 0, rms(errors), 0.1, HILL),
                new Check(
                        "rms error in Cp at 5 degrees, upper section",
                        0,
                        inclined(results.get(1), true, rows(context, "lewis1991-fig6p4upper-aoa5.csv")),
                        0.1,
                        HILL),
                new Check(
                        "rms error in Cp at 5 degrees, lower section ("
                                + Diagnostic.number(inclined(results.get(1), false, lower))
                                + " with the point that lies ahead of the duct)",
                        0,
                        inclined(results.get(1), false, onDuct),
                        0.1,
                        HILL));
    }

    /**
     * The points run round a section: aft along its upper side and forward along its lower. A list may start just short of the nose,
     * so the upper side begins at the foremost of the first few.
     */
    private static double inclined(Result result, boolean top, List<double[]> measured) {
        int nose = IntStream.range(0, measured.size())
                .filter(k -> measured.get(k + 1)[0] > measured.get(k)[0])
                .findFirst()
                .orElseThrow();
        int turn = IntStream.range(1, measured.size())
                .filter(k -> measured.get(k)[0] > 0.5 && measured.get(k)[0] < measured.get(k - 1)[0] + 0.01)
                .findFirst()
                .orElseThrow();
        List<Tap> taps = meridian(result, "Cp", top);
        List<Double> errors = errors(taps, top, measured.subList(nose, turn));
        errors.addAll(errors(taps, !top, measured.subList(turn, measured.size())));
        errors.addAll(errors(taps, !top, measured.subList(0, nose)));
        return rms(errors);
    }

    private static List<Double> errors(List<Tap> meridian, boolean outer, List<double[]> measured) {
        int half = meridian.indexOf(Collections.min(
                meridian, Comparator.comparingDouble(tap -> tap.place().x())));
        List<Tap> side = (outer ? meridian.subList(0, half) : meridian.subList(half, meridian.size()))
                .stream()
                        .map(tap -> new Tap(Vec3.X.times(tap.place().x()), tap.value()))
                        .toList();
        return measured.stream()
                .map(row -> interpolated(side, Vec3.X.times(row[0])) - row[1])
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the value where a line of taps comes nearest to a point. */
    private static double interpolated(List<Tap> line, Vec3 point) {
        return IntStream.range(1, line.size())
                .mapToObj(k -> {
                    Tap from = line.get(k - 1);
                    Vec3 along = line.get(k).place().minus(from.place());
                    double t = Math.max(
                            0,
                            Math.min(1, point.minus(from.place()).dot(along) / (along.dot(along) + Double.MIN_NORMAL)));
                    return new Tap(
                            from.place().plus(t, along),
                            from.value() + t * (line.get(k).value() - from.value()));
                })
                .min(Comparator.comparingDouble(tap -> tap.place().distance(point)))
                .orElseThrow()
                .value();
    }

    private static double rms(List<Double> errors) {
        return Math.sqrt(
                errors.stream().mapToDouble(error -> error * error).average().orElseThrow());
    }

    /** The windward meridian, inside and out, as far aft as the fan face. */
    static List<Check> compressible(ValidationContext context) {
        String inlet = """
                geometry: {inlet: {type: nacelle, diameter: 2, chord: 3, airfoil: naca2412}}
                boundaries: {inlet.fan: {type: fan-face, mach: 0.45}}
                sweep: [{flow.mach: 0.25}, {flow.mach: 0.5}, {flow.mach: 0.25, flow.alpha: 12}]
                """;
        List<Result> own = context.run(inlet + "method: panel.inlet");
        Vec3 first = meridian(own.get(0), "Mach", false).get(0).place();
        List<Result> other = context.run(inlet + "method: transonic.inlet\noptions: {surfaceCuts: {angle: ["
                + Math.toDegrees(Math.atan2(first.y(), first.z())) + "]}}");
        List<String> names = List.of("Mach 0.25", "Mach 0.5", "Mach 0.25 and 12 degrees");
        List<Check> checks = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            List<Tap> line = taps(other.get(k).table("surface-cuts").orElseThrow(), "Mach");
            double peak = other.get(k).value("lipMach");
            double worst = meridian(own.get(k), "Mach", false).stream()
                    .filter(tap -> tap.place().x() < 0.35 * 3)
                    .mapToDouble(tap -> Math.abs(tap.value() - interpolated(line, tap.place())))
                    .max()
                    .orElseThrow();
            checks.add(Check.relative(
                    "peak wall Mach number at " + names.get(k),
                    peak,
                    own.get(k).value("MachMax"),
                    0.05,
                    "transonic.inlet"));
            checks.add(new Check(
                    "greatest difference in wall Mach number over the peak, at " + names.get(k),
                    0,
                    worst / peak,
                    0.05,
                    "transonic.inlet"));
        }
        return checks;
    }

    static List<Check> vane(ValidationContext context) {
        String duct = """
                geometry:
                  duct: {type: nacelle, diameter: 2, chord: 2, airfoil: naca0010}
                  vane:
                    type: wing
                    airfoil: naca0012
                    sections: [{leadingEdge: [0.6, 0, 0], chord: 0.3, twist: 6}, {leadingEdge: [0.6, 0.6, 0], chord: 0.3, twist: 6}]
                reference: {area: 0.36}
                """;
        return List.of(Check.relative(
                "CL of the vane",
                vaneLift(context.run(duct + "method: panel.higher-order").get(0)),
                vaneLift(context.run(duct + "method: panel.inlet").get(0)),
                0.03,
                "panel.higher-order"));
    }

    private static double vaneLift(Result result) {
        Table loads = result.table("component-loads").orElseThrow();
        return loads.numbers("CL")[loads.labels("component").indexOf("vane")];
    }

    static List<Check> ringWing(ValidationContext context) {
        String ring =
                "geometry: {ring: {type: nacelle, diameter: 1, chord: 1, airfoil: naca0012}}\nflow: {alpha: 5}\nmethod: ";
        return List.of(Check.relative(
                "CL",
                context.run(ring + "panel.higher-order").get(0).value("CL"),
                context.run(ring + "panel.inlet").get(0).value("CL"),
                0.02,
                "panel.higher-order"));
    }
}
