package org.kutta.transonic.adaptive.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationContext;
import org.kutta.transonic.core.Cases;

/** The ONERA M6 wing against run 2308 of Schmitt and Charpin (AGARD AR-138), and adaptation against the surface's own grid. */
final class OneraM6 {
    private static final double SEMISPAN = 1.1963;
    private static final String CASE = """
            geometry:
              wing:
                type: wing
                airfoil: %s
                sections:
                  - {leadingEdge: [0, 0, 0], chord: 0.8059}
                  - {leadingEdge: [0.69068, 1.1963, 0], chord: 0.45292}
            flow: {mach: 0.8395, alpha: 3.06}
            method: transonic.adaptive
            options: {sections: %s, %s}
            """;

    /** The rows of taps by their numbers in the file, and their shares of the semispan. */
    private static final int[] ROWS = {2, 3, 5};

    private static final double[] SHARES = {0.44, 0.65, 0.9};

    /** The cells' sizes are read at so many points along the first row's chord, this many chords above its plane. */
    private static final int POINTS = 100;

    private static final double HEIGHT = 0.07;

    private OneraM6() {}

    static List<Check> check(ValidationContext context) {
        double chord = 0.8059 + SHARES[0] * (0.45292 - 0.8059);
        List<List<Double>> line = IntStream.range(0, POINTS)
                .mapToObj(n -> List.of(0.69068 * SHARES[0] + chord * n / POINTS, SHARES[0] * SEMISPAN, HEIGHT * chord))
                .toList();
        Result fine = run(context, "cells: 300000, points: " + line);
        List<Check> checks = new ArrayList<>(
                List.of(new Check("CL", 0.2875, fine.value("CL"), 0.0175, "published inviscid solutions")));
        List<double[]> taps = Cases.rows(context.data("wings/onera-m6/case_2308.dat"));
        for (int row = 0; row < ROWS.length; row++) {
            int number = ROWS[row];
            List<Double> measured = shocks(taps.stream()
                    .filter(tap -> tap[0] == number && tap[3] > 0)
                    .map(tap -> new double[] {tap[2], tap[4]})
                    .toList());
            List<Double> computed = shocks(sampled(fine, row, true));
            String where = " at " + Math.round(100 * SHARES[row]) + "% span";
            checks.add(new Check("shocks" + where, measured.size(), computed.size(), 0, "run 2308"));
            for (int n = 0; n < Math.min(measured.size(), computed.size()); n++) {
                checks.add(new Check(
                        "x/c of shock " + (n + 1) + where, measured.get(n), computed.get(n), 0.07, "run 2308"));
            }
        }
        checks.addAll(gathering(fine));
        Result adapted = run(context, "cells: 28000");
        Result fixed = run(context, "cells: 64000, adapt: false");
        String source = "the grid from the surface alone; errors are against the finest grid";
        checks.add(
                new Check("rms Cp error of a small adapted grid", 0, error(adapted, fine), error(fixed, fine), source));
        checks.add(new Check(
                "its share of the cells", 0, adapted.value("elements") / fixed.value("elements"), 0.5, source));
        return checks;
    }

    /** Compares the least cell near each shock with the largest between the two. */
    private static List<Check> gathering(Result result) {
        double[] sizes = result.table("field-points").orElseThrow().numbers("size");
        int[] at = shocks(sampled(result, 0, true)).stream()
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

    private static double error(Result result, Result reference) {
        DoubleStream.Builder squares = DoubleStream.builder();
        for (int n = 0; n < 2 * ROWS.length; n++) {
            List<double[]> own = sampled(result, n / 2, n % 2 == 0);
            List<double[]> right = sampled(reference, n / 2, n % 2 == 0);
            IntStream.range(0, own.size()).forEach(k -> squares.add(Math.pow(own.get(k)[1] - right.get(k)[1], 2)));
        }
        return Math.sqrt(squares.build().average().orElseThrow());
    }

    /** Returns x/c and Cp at every other per cent of the chord, which is about the spacing of the measurements. */
    private static List<double[]> sampled(Result result, int row, boolean isUpper) {
        Table table = result.table("section-pressures").orElseThrow();
        double[] y = table.numbers("y");
        double[] z = table.numbers("z");
        double[] x = table.numbers("x/c");
        double[] cp = table.numbers("Cp");
        TreeMap<Double, Double> side = new TreeMap<>();
        IntStream.range(0, y.length)
                .filter(n -> Math.abs(y[n] - SHARES[row] * SEMISPAN) < 1e-6 && z[n] > 0 == isUpper)
                .forEach(n -> side.put(x[n], cp[n]));
        return IntStream.range(0, 50)
                .mapToDouble(n -> 0.01 + 0.02 * n)
                .mapToObj(place -> {
                    Map.Entry<Double, Double> before = Objects.requireNonNull(side.floorEntry(place));
                    Map.Entry<Double, Double> after = Objects.requireNonNull(side.higherEntry(place));
                    double share = (place - before.getKey()) / (after.getKey() - before.getKey());
                    return new double[] {place, before.getValue() + share * (after.getValue() - before.getValue())};
                })
                .toList();
    }

    /**
     * Returns the centre of each shock: a stretch behind 3% of the chord in which Cp rises by more than 2 for each chord, and by
     * 0.15 in all. The recovery at the trailing edge is as steep, but never ends.
     */
    private static List<Double> shocks(List<double[]> surface) {
        List<double[]> taps = surface.stream()
                .filter(tap -> tap[0] > 0.03)
                .sorted(Comparator.comparingDouble(tap -> tap[0]))
                .toList();
        List<Double> shocks = new ArrayList<>();
        double rise = 0;
        double moment = 0;
        for (int n = 1; n < taps.size(); n++) {
            double step = taps.get(n)[1] - taps.get(n - 1)[1];
            boolean isSteep = step > 2 * (taps.get(n)[0] - taps.get(n - 1)[0]);
            if (!isSteep && rise > 0.15) {
                shocks.add(moment / rise);
            }
            rise = isSteep ? rise + step : 0;
            moment = isSteep ? moment + step * 0.5 * (taps.get(n)[0] + taps.get(n - 1)[0]) : 0;
        }
        return shocks;
    }

    /** The file holds the upper surface of a symmetric section. */
    private static Result run(ValidationContext context, String options) {
        List<double[]> upper = Cases.rows(context.data("wings/onera-m6/profile_M6_streamwise_alongy=0.dat"));
        StringBuilder outline = new StringBuilder("ONERA M6\n");
        for (int n = 1 - upper.size(); n < upper.size(); n++) {
            outline.append(upper.get(Math.abs(n))[0])
                    .append(' ')
                    .append(-Integer.signum(n) * upper.get(Math.abs(n))[1])
                    .append('\n');
        }
        List<Double> sections =
                Arrays.stream(SHARES).mapToObj(share -> share * SEMISPAN).toList();
        return context.run(CASE.formatted(context.file("m6.dat", outline.toString()), sections, options))
                .get(0);
    }
}
