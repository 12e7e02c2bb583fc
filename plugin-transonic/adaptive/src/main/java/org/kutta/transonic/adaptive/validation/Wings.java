package org.kutta.transonic.adaptive.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;
import org.kutta.numerics.section.Contour;
import org.kutta.numerics.validation.OneraM6;

/** Transonic wings: the ONERA M6 against its measurements, and adaptation against the surface's own grid. */
final class Wings {
    private static final String ID = "transonic.adaptive";

    /** A cambered and twisted wing with twice the M6's aspect ratio, and one shock. */
    private static final String SLENDER = """
            geometry:
              wing:
                type: wing
                airfoil: naca2412
                sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [1.1, 2.6, 0], chord: 0.4, twist: -2}]
            flow: {mach: 0.77, alpha: 2}
            method: transonic.adaptive
            options: {sections: %s, %s}
            """;

    private static final List<Double> SLENDER_CUTS = List.of(0.8, 1.5, 2.2);

    /** The cells' sizes are read at so many points along the first station's chord, this many chords above its plane. */
    private static final int POINTS = 100;

    private static final double HEIGHT = 0.07;

    private Wings() {}

    static List<Check> onera(ValidationContext context) {
        Function<String, Result> run =
                options -> OneraM6.run(context, "mach: 0.8395", ID, OneraM6.SECTIONS + ", " + options)
                        .get(0);
        OneraM6.Station first = OneraM6.STATIONS.get(0);
        List<List<Double>> line = IntStream.range(0, POINTS)
                .mapToObj(n ->
                        List.of(first.leadingEdge() + first.chord() * n / POINTS, first.y(), HEIGHT * first.chord()))
                .toList();
        Result fine = run.apply("cells: 300000, points: " + line);
        OneraM6.show(context, fine);
        List<Check> checks = new ArrayList<>(
                List.of(new Check("CL", 0.2875, fine.value("CL"), 0.0175, "published inviscid solutions")));
        checks.addAll(OneraM6.checkShocks(context, station -> sampled(fine, station.y(), true)));
        checks.addAll(gathering(fine, first));
        checks.addAll(economy(
                context,
                run,
                fine,
                OneraM6.STATIONS.stream().map(OneraM6.Station::y).toList()));
        return checks;
    }

    static List<Check> slender(ValidationContext context) {
        Function<String, Result> run =
                options -> context.run(SLENDER.formatted(SLENDER_CUTS, options)).get(0);
        return economy(context, run, run.apply("cells: 300000"), SLENDER_CUTS);
    }

    /** Compares a small adapted grid with one of over twice the cells from the surface alone. */
    private static List<Check> economy(
            ValidationContext context, Function<String, Result> run, Result fine, List<Double> cuts) {
        Result adapted = run.apply("cells: 28000");
        Result fixed = run.apply("cells: 64000, adapt: false");
        double y = cuts.get(1);
        context.show(Figure.of("upper surface at y = " + Diagnostic.number(y), "x/c", "Cp")
                .computed("adapted", sampled(adapted, y, true), 0, 1)
                .computed("from the surface", sampled(fixed, y, true), 0, 1)
                .reference("finest grid", sampled(fine, y, true), 0, 1));
        String source = "the grid from the surface alone; errors are against the finest grid";
        return List.of(
                new Check(
                        "rms Cp error of a small adapted grid",
                        0,
                        error(adapted, fine, cuts),
                        error(fixed, fine, cuts),
                        source),
                new Check(
                        "its share of the cells", 0, adapted.value("elements") / fixed.value("elements"), 0.5, source));
    }

    /** Compares the least cell near each shock with the largest between the two. */
    private static List<Check> gathering(Result result, OneraM6.Station station) {
        double[] sizes = result.table("field-points").orElseThrow().numbers("size");
        int[] at = OneraM6.shocks(sampled(result, station.y(), true)).stream()
                .mapToInt(shock -> (int) Math.round(POINTS * shock))
                .toArray();
        double between =
                Arrays.stream(sizes, at[0], at[at.length - 1] + 1).max().orElseThrow();
        return IntStream.range(0, at.length)
                .mapToObj(n -> new Check(
                        "cells at shock " + (n + 1) + ", over those between the shocks",
                        0,
                        Arrays.stream(sizes, at[n] - 2, at[n] + 3).min().orElseThrow() / between,
                        0.51,
                        "at least a level finer"))
                .toList();
    }

    private static double error(Result result, Result reference, List<Double> cuts) {
        DoubleStream.Builder squares = DoubleStream.builder();
        for (int n = 0; n < 2 * cuts.size(); n++) {
            List<double[]> own = sampled(result, cuts.get(n / 2), n % 2 == 0);
            List<double[]> right = sampled(reference, cuts.get(n / 2), n % 2 == 0);
            IntStream.range(0, own.size()).forEach(k -> squares.add(Math.pow(own.get(k)[1] - right.get(k)[1], 2)));
        }
        return Math.sqrt(squares.build().average().orElseThrow());
    }

    /** Returns x/c and Cp at every other per cent of the chord, which is about the spacing of measurements. */
    private static List<double[]> sampled(Result result, double cut, boolean isUpper) {
        Table table = result.table("section-pressures").orElseThrow();
        double[] y = table.numbers("y");
        double[] x = table.numbers("x/c");
        double[] cp = table.numbers("Cp");
        // A cut runs from the upper trailing edge round the nose.
        int[] rows = IntStream.range(0, y.length)
                .filter(n -> Math.abs(y[n] - cut) < 1e-6)
                .toArray();
        int nose = Arrays.stream(rows).reduce((a, b) -> x[b] < x[a] ? b : a).orElseThrow();
        int[] side = Arrays.stream(rows)
                .filter(n -> isUpper ? n <= nose : n >= nose)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> x[n]))
                .mapToInt(n -> n)
                .toArray();
        double[] places = Arrays.stream(side).mapToDouble(n -> x[n]).toArray();
        double[] values = Arrays.stream(side).mapToDouble(n -> cp[n]).toArray();
        return IntStream.range(0, 50)
                .mapToDouble(n -> 0.01 + 0.02 * n)
                .mapToObj(place -> new double[] {place, Contour.resample(places, values, new double[] {place})[0]})
                .toList();
    }
}
