package org.kutta.euler.multiblock.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/** The ONERA M6 wing from its planform, against run 2308 of Schmitt and Charpin (AGARD AR-138). */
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
            flow: {mach: %s, alpha: 3.06%s}
            method: %s
            options: {%s}
            """;

    /** A shock is a stretch behind 3% of the chord in which Cp rises this steeply per chord, and by this much. */
    private static final double STEEP = 2;

    private static final double STRONG = 0.15;

    /** A row of taps: its number in the file, and its share of the semispan. */
    private record Station(int number, double share) {}

    private static final List<Station> STATIONS =
            List.of(new Station(2, 0.44), new Station(3, 0.65), new Station(5, 0.9));

    private static final String SECTIONS =
            "sections: " + STATIONS.stream().map(at -> at.share * SEMISPAN).toList();
    private static final List<String> COMPARED = List.of(
            "panel.lattice",
            "panel.higher-order",
            "transonic.small-disturbance",
            "transonic.adaptive",
            "euler.multiblock");

    private OneraM6() {}

    static List<Check> inviscid(ValidationContext context) {
        List<double[]> taps = Numerals.rows(context.data("wings/onera-m6/case_2308.dat"));
        Result result = run(context, "", SECTIONS);
        String source = "published Euler solutions";
        List<Check> checks = new ArrayList<>(List.of(
                new Check("CL", 0.2875, result.value("CL"), 0.0125, source),
                new Check("CD", 0.012, result.value("CD"), 0.002, source)));
        Table pressures = result.table("section-pressures").orElseThrow();
        double[] y = pressures.numbers("y");
        double[] z = pressures.numbers("z");
        double[] x = pressures.numbers("x/c");
        double[] cp = pressures.numbers("Cp");
        for (Station station : STATIONS) {
            List<Double> measured = shocks(taps.stream()
                    .filter(tap -> tap[0] == station.number && tap[3] > 0)
                    .map(tap -> new double[] {tap[2], tap[4]}));
            List<Double> computed = shocks(IntStream.range(0, y.length)
                    .filter(n -> Math.abs(y[n] - station.share * SEMISPAN) < 1e-6 && z[n] > 0)
                    .mapToObj(n -> new double[] {x[n], cp[n]}));
            context.show(pressures(station, List.of(result))
                    .reference(
                            "run 2308",
                            taps.stream()
                                    .filter(tap -> tap[0] == station.number)
                                    .toList(),
                            2,
                            4));
            String where = " at " + Math.round(100 * station.share) + "% span";
            checks.add(new Check("shocks" + where, measured.size(), computed.size(), 0, "run 2308"));
            for (int n = 0; n < Math.min(measured.size(), computed.size()); n++) {
                checks.add(new Check(
                        "x/c of shock " + (n + 1) + where, measured.get(n), computed.get(n), 0.07, "run 2308"));
            }
        }
        return checks;
    }

    static List<Check> viscous(ValidationContext context) {
        Result result = run(context, ", reynolds: 11.72e6", "viscous: true, transition: {upper: 0, lower: 0}");
        String source = "fully turbulent RANS solutions, NASA Turbulence Modeling Resource";
        return List.of(
                Check.relative("CL", 0.270, result.value("CL"), 0.06, source),
                Check.relative("CD", 0.017, result.value("CD"), 0.2, source));
    }

    /** One case through five methods, as {@code kutta compare} runs it. At Mach 0.699 the flow is barely supercritical. */
    static List<Check> compared(ValidationContext context) {
        List<Result> results = context.run(CASE.formatted(section(context), 0.699, "", COMPARED, SECTIONS));
        List<double[]> taps = Numerals.rows(context.data("wings/onera-m6/M6_Data_mach_0.6990_AoA_3.06.csv"));
        for (Station station : STATIONS) {
            int column = 2 * (station.number - 1);
            context.show(pressures(station, results)
                    .reference(
                            "measured",
                            taps.stream().filter(row -> row.length > column).toList(),
                            column,
                            column + 1));
        }
        double mean = results.stream()
                .mapToDouble(result -> result.value("CL"))
                .average()
                .orElseThrow();
        return IntStream.range(0, COMPARED.size())
                .mapToObj(n -> Check.relative(
                        "CL of " + COMPARED.get(n), mean, results.get(n).value("CL"), 0.1, "the mean of the five"))
                .toList();
    }

    private static Figure pressures(Station station, List<Result> results) {
        Figure figure = Figure.of(Math.round(100 * station.share) + "% of the span", "x/c", "Cp");
        for (int method = 0; method < results.size(); method++) {
            Table table = results.get(method).table("section-pressures").orElseThrow();
            double[] y = table.numbers("y");
            double[] x = table.numbers("x/c");
            double[] cp = table.numbers("Cp");
            figure = figure.computed(
                    results.size() == 1 ? "Kutta" : COMPARED.get(method),
                    IntStream.range(0, y.length)
                            .filter(n -> Math.abs(y[n] / SEMISPAN - station.share) < 0.05)
                            .mapToObj(n -> new double[] {x[n], cp[n]})
                            .toList(),
                    0,
                    1);
        }
        return figure;
    }

    private static Result run(ValidationContext context, String flow, String options) {
        return context.run(CASE.formatted(section(context), 0.8395, flow, "euler.multiblock", options))
                .get(0);
    }

    /** The file holds the upper surface of a symmetric section. */
    private static String section(ValidationContext context) {
        List<double[]> upper = Numerals.rows(context.data("wings/onera-m6/profile_M6_streamwise_alongy=0.dat"));
        String outline = IntStream.range(1 - upper.size(), upper.size())
                .mapToObj(n -> upper.get(Math.abs(n))[0] + " " + -Integer.signum(n) * upper.get(Math.abs(n))[1])
                .collect(Collectors.joining("\n", "ONERA M6\n", "\n"));
        return context.file("m6.dat", outline);
    }

    /** Returns the centre of each shock's rise, from pairs of x/c and Cp. */
    private static List<Double> shocks(Stream<double[]> surface) {
        List<double[]> taps = surface.filter(tap -> tap[0] > 0.03)
                .sorted(Comparator.comparingDouble(tap -> tap[0]))
                .toList();
        List<Double> shocks = new ArrayList<>();
        double rise = 0;
        double moment = 0;
        for (int n = 1; n < taps.size(); n++) {
            double step = taps.get(n)[1] - taps.get(n - 1)[1];
            if (step > STEEP * (taps.get(n)[0] - taps.get(n - 1)[0])) {
                rise += step;
                moment += step * 0.5 * (taps.get(n)[0] + taps.get(n - 1)[0]);
            } else {
                // The recovery at the trailing edge is as steep, but never ends.
                shocks.addAll(rise > STRONG ? List.of(moment / rise) : List.of());
                rise = 0;
                moment = 0;
            }
        }
        return shocks;
    }
}
