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
            flow: {mach: 0.8395, alpha: 3.06%s}
            method: euler.multiblock
            options: {%s}
            """;

    /** A shock is a stretch behind 3% of the chord in which Cp rises this steeply per chord, and by this much. */
    private static final double STEEP = 2;

    private static final double STRONG = 0.15;

    /** A row of taps: its number in the file, and its share of the semispan. */
    private record Station(int number, double share) {}

    private static final List<Station> STATIONS =
            List.of(new Station(2, 0.44), new Station(3, 0.65), new Station(5, 0.9));

    private OneraM6() {}

    static List<Check> inviscid(ValidationContext context) {
        List<double[]> taps = Numerals.rows(context.data("wings/onera-m6/case_2308.dat"));
        Result result = run(
                context,
                "",
                "sections: " + STATIONS.stream().map(at -> at.share * SEMISPAN).toList());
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

    /** The file holds the upper surface of a symmetric section. */
    private static Result run(ValidationContext context, String flow, String options) {
        List<double[]> upper = Numerals.rows(context.data("wings/onera-m6/profile_M6_streamwise_alongy=0.dat"));
        String outline = IntStream.range(1 - upper.size(), upper.size())
                .mapToObj(n -> upper.get(Math.abs(n))[0] + " " + -Integer.signum(n) * upper.get(Math.abs(n))[1])
                .collect(Collectors.joining("\n", "ONERA M6\n", "\n"));
        return context.run(CASE.formatted(context.file("m6.dat", outline), flow, options))
                .get(0);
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
