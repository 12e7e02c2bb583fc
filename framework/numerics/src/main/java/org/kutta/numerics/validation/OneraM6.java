package org.kutta.numerics.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/** The ONERA M6 wing at 3.06°, and the pressures that Schmitt and Charpin measured on it (AGARD AR-138). */
public final class OneraM6 {
    public static final double SEMISPAN = 1.1963;

    /** A row of taps: its number in the files, and its share of the semispan. */
    public record Station(int number, double share) {
        public double y() {
            return share * SEMISPAN;
        }

        public double leadingEdge() {
            return share * TIP_EDGE;
        }

        public double chord() {
            return ROOT_CHORD + share * (TIP_CHORD - ROOT_CHORD);
        }

        /** Returns x/c and Cp in a result's cut nearest to it, on the upper surface or on both. */
        public List<double[]> pressures(Result result, boolean isUpperOnly) {
            Table table = result.table("section-pressures").orElseThrow();
            double[] y = table.numbers("y");
            double[] z = isUpperOnly ? table.numbers("z") : new double[0];
            double[] x = table.numbers("x/c");
            double[] cp = table.numbers("Cp");
            return IntStream.range(0, y.length)
                    .filter(n -> Math.abs(y[n] / SEMISPAN - share) < 0.05 && (!isUpperOnly || z[n] > 0))
                    .mapToObj(n -> new double[] {x[n], cp[n]})
                    .toList();
        }

        /** Returns a figure of its pressures, with no curve yet. */
        public Figure figure() {
            return Figure.of(Math.round(100 * share) + "% of the span", "x/c", "Cp");
        }

        /** Returns the x/c and Cp of run 2308, at Mach 0.8395. */
        public List<double[]> measured(ValidationContext context, boolean isUpperOnly) {
            return DataFiles.rows(context.data(FOLDER + "case_2308.dat")).stream()
                    .filter(tap -> tap[0] == number && (!isUpperOnly || tap[3] > 0))
                    .map(tap -> new double[] {tap[2], tap[4]})
                    .toList();
        }
    }

    public static final List<Station> STATIONS =
            List.of(new Station(2, 0.44), new Station(3, 0.65), new Station(5, 0.9));

    /** The option that cuts the wing at the stations. */
    public static final String SECTIONS =
            "sections: " + STATIONS.stream().map(Station::y).toList();

    private static final String FOLDER = "wings/onera-m6/";
    private static final double ROOT_CHORD = 0.8059;
    private static final double TIP_CHORD = 0.45292;
    private static final double TIP_EDGE = 0.69068;

    private static final String CASE = """
            geometry:
              wing:
                type: wing
                airfoil: %s
                sections: [{leadingEdge: [0, 0, 0], chord: %s}, {leadingEdge: [%s, %s, 0], chord: %s}]
            flow: {alpha: 3.06, %s}
            method: %s
            options: {%s}
            """;

    /** A shock is a stretch behind 3% of the chord in which Cp rises this steeply per chord, and by this much. */
    private static final double STEEP = 2;

    private static final double STRONG = 0.15;

    private OneraM6() {}

    /** Runs it, given the YAML of the rest of the flow, of a method or a list of them, and of the options. */
    public static List<Result> run(ValidationContext context, String flow, String method, String options) {
        // The file holds the upper surface of a symmetric section.
        List<double[]> upper = DataFiles.rows(context.data(FOLDER + "profile_M6_streamwise_alongy=0.dat"));
        String outline = IntStream.range(1 - upper.size(), upper.size())
                .mapToObj(n -> upper.get(Math.abs(n))[0] + " " + -Integer.signum(n) * upper.get(Math.abs(n))[1])
                .collect(Collectors.joining("\n", "ONERA M6\n", "\n"));
        return context.run(CASE.formatted(
                context.file("m6.dat", outline), ROOT_CHORD, TIP_EDGE, SEMISPAN, TIP_CHORD, flow, method, options));
    }

    /** Draws a result's pressures on those of run 2308. */
    public static void show(ValidationContext context, Result result) {
        STATIONS.forEach(station -> context.show(station.figure()
                .computed("Kutta", station.pressures(result, false), 0, 1)
                .reference("run 2308", station.measured(context, false), 0, 1)));
    }

    /** Compares the number and the places of the shocks with run 2308, given each station's upper x/c and Cp. */
    public static List<Check> checkShocks(ValidationContext context, Function<Station, List<double[]>> upper) {
        List<Check> checks = new ArrayList<>();
        for (Station station : STATIONS) {
            List<Double> measured = shocks(station.measured(context, true));
            List<Double> computed = shocks(upper.apply(station));
            String where = " at " + Math.round(100 * station.share) + "% span";
            checks.add(new Check("shocks" + where, measured.size(), computed.size(), 0, "run 2308"));
            for (int n = 0; n < Math.min(measured.size(), computed.size()); n++) {
                checks.add(new Check(
                        "x/c of shock " + (n + 1) + where, measured.get(n), computed.get(n), 0.07, "run 2308"));
            }
        }
        return checks;
    }

    /** Solves the tunnel's flow with a turbulent boundary layer, and compares its lift and drag. */
    public static List<Check> checkViscous(ValidationContext context, String method) {
        Result result = run(
                        context,
                        "mach: 0.8395, reynolds: 11.72e6",
                        method,
                        "viscous: true, transition: {upper: 0, lower: 0}")
                .get(0);
        String source = "fully turbulent RANS solutions, NASA Turbulence Modeling Resource";
        return List.of(
                Check.relative("CL", 0.270, result.value("CL"), 0.06, source),
                Check.relative("CD", 0.017, result.value("CD"), 0.2, source));
    }

    /** Returns the centre of each shock's rise, from pairs of x/c and Cp. */
    public static List<Double> shocks(List<double[]> surface) {
        List<double[]> taps = surface.stream()
                .filter(tap -> tap[0] > 0.03)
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
