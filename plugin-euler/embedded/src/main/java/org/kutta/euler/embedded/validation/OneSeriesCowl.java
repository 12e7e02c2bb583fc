package org.kutta.euler.embedded.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/**
 * The NACA 1-85-100 cowl at Mach 0.79 and a mass-flow ratio of 0.71 (Re and Abeyounis, NASA TM 110300). Lengths are in its greatest
 * radius. The model had a cylinder behind it; here that ends in a boat tail, a cowl's length behind the last tap.
 */
final class OneSeriesCowl {
    private static final double LENGTH = 2;
    private static final double CHORD = 7;
    private static final double CYLINDER_END = 5;
    private static final double CONTRACTION = 1.009;
    private static final double MACH = 0.79;

    /** The taps from this share of the length on are behind the lip's shock. */
    private static final double BEHIND_SHOCK = 0.05;

    private static final String CASE = """
            geometry:
              cowl: {type: nacelle, diameter: %s, chord: 7, airfoil: %s, fanFace: 0.25, nozzle: 0.95}
            boundaries:
              cowl.fan: {type: fan-face, massFlow: %s}
              cowl.exhaust: {type: exhaust}
            flow: {mach: 0.79}
            steps:
              global: {method: euler.multiblock}
              local: {method: euler.embedded, inputs: {outer: global.field}}
            """;

    private OneSeriesCowl() {}

    static List<Check> checks(ValidationContext context) {
        List<double[]> ordinates = DataFiles.rows(context.data("ducts/naca-1-series/naca-1-85-100-ordinates.csv"));
        List<double[]> taps = DataFiles.rows(context.data("ducts/naca-1-series/naca-1-85-100-M0.79-mfr0.71-cp.csv"));
        double highlight = ordinates.get(0)[1] / 100;
        Air air = Air.SEA_LEVEL;
        double flow = 0.71 * air.density() * MACH * air.soundSpeed() * Math.PI * highlight * highlight;
        Result result = context.run(
                        CASE.formatted(2 * highlight, context.file("cowl.dat", outline(ordinates, highlight)), flow))
                .get(0);
        Figure figure = Figure.of("outer pressure", "x/L", "Cp")
                .reference(
                        "measured",
                        taps.stream()
                                .filter(tap -> tap[0] > 0)
                                .map(tap -> new double[] {tap[0] / 100, tap[1]})
                                .toList(),
                        0,
                        1);
        for (String step : List.of("global", "local")) {
            figure = figure.computed(
                    step + " grid",
                    outside(result, step, highlight).headMap(1.5 * LENGTH).entrySet().stream()
                            .map(at -> new double[] {at.getKey() / LENGTH, at.getValue()})
                            .toList(),
                    0,
                    1);
        }
        context.show(figure);
        return Stream.of("global", "local")
                .map(step -> new Check(
                        "rms Cp error behind the shock, " + step + " grid",
                        0,
                        error(outside(result, step, highlight), taps),
                        0.1,
                        "NASA TM 110300, from a transcription"))
                .toList();
    }

    /** The inside is an elliptic lip of four to one, and then a cylinder that opens to the exit. */
    private static String outline(List<double[]> ordinates, double highlight) {
        List<Vec3> points = new ArrayList<>();
        for (int n = 0; n < 20; n++) {
            double x = CHORD - (CHORD - LENGTH) * n / 20;
            points.add(new Vec3(
                    x, 0, (1 - highlight) * (1 - Math.pow(Math.max(0, x - CYLINDER_END) / (CHORD - CYLINDER_END), 2))));
        }
        for (int n = ordinates.size() - 1; n >= 0; n--) {
            points.add(new Vec3(LENGTH * ordinates.get(n)[0] / 100, 0, ordinates.get(n)[1] / 100 - highlight));
        }
        double depth = highlight * (1 - 1 / Math.sqrt(CONTRACTION));
        for (int n = 1; n <= 4; n++) {
            points.add(new Vec3(4 * depth * (1 - Math.cos(n * Math.PI / 8)), 0, -depth * Math.sin(n * Math.PI / 8)));
        }
        for (int n = 1; n <= 20; n++) {
            points.add(new Vec3(CHORD * n * n / 400, 0, -depth * (1 - Math.pow(n / 20.0, 16))));
        }
        return points.stream()
                .map(point -> point.x() / CHORD + " " + point.z() / CHORD)
                .collect(Collectors.joining("\n", "cowl\n", "\n"));
    }

    /** Returns Cp against x. */
    private static NavigableMap<Double, Double> outside(Result result, String step, double highlight) {
        Table pressures = result.table(step + "-section-pressures").orElseThrow();
        double[] x = pressures.numbers("x");
        double[] z = pressures.numbers("z");
        double[] cp = pressures.numbers("Cp");
        TreeMap<Double, Double> outside = new TreeMap<>();
        IntStream.range(0, x.length).filter(n -> z[n] > highlight * 1.005).forEach(n -> outside.put(x[n], cp[n]));
        return outside;
    }

    private static double error(NavigableMap<Double, Double> outside, List<double[]> taps) {
        return Math.sqrt(taps.stream()
                .filter(tap -> tap[0] / 100 >= BEHIND_SHOCK)
                .mapToDouble(tap -> {
                    double at = LENGTH * tap[0] / 100;
                    Map.Entry<Double, Double> before = Objects.requireNonNull(outside.floorEntry(at));
                    Map.Entry<Double, Double> after = Objects.requireNonNull(outside.higherEntry(at));
                    double share = (at - before.getKey()) / (after.getKey() - before.getKey());
                    return Math.pow(before.getValue() + share * (after.getValue() - before.getValue()) - tap[1], 2);
                })
                .average()
                .orElseThrow());
    }
}
