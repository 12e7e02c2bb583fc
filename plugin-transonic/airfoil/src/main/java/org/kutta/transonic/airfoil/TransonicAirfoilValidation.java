package org.kutta.transonic.airfoil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.numerics.section.Contour;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate transonic.airfoil} gives. */
@Component(service = ValidationSuite.class)
public final class TransonicAirfoilValidation implements ValidationSuite {
    private static final String EULER = "Grid-converged Euler solutions, Vassberg and Jameson";
    private static final String TUNNEL = "Cook, McDonald and Firmin, AGARD AR-138";

    /** A quantity round a section, against a place that rises from −1 at the upper trailing edge to 1 at the lower. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Curve(double[] places, double[] values) {
        static Curve of(double[] x, double[] values) {
            int nose = IntStream.range(0, x.length)
                    .reduce((a, b) -> x[b] < x[a] ? b : a)
                    .orElseThrow();
            double[] places = new double[x.length];
            Arrays.setAll(
                    places,
                    i -> (i < nose || (i == nose && x[i - 1] > x[i + 1]) ? -1 : 1) * Math.sqrt(Math.max(0, x[i])));
            return new Curve(places, values);
        }

        static Curve of(Result result, String column) {
            Table table = result.table("pressure").orElseThrow();
            return of(table.numbers("x"), table.numbers(column));
        }

        /** Returns another curve less this one, at this one's places. */
        double[] misses(Curve other) {
            double[] theirs = Contour.resample(other.places, other.values, places);
            Arrays.setAll(theirs, i -> theirs[i] - values[i]);
            return theirs;
        }

        /** Returns the last x at which the upper surface's pressure rises through the sonic one. */
        double shock(double sonic) {
            int i = IntStream.range(0, values.length)
                    .filter(k -> values[k] < sonic)
                    .findFirst()
                    .orElseThrow();
            double t = (sonic - values[i]) / (values[i - 1] - values[i]);
            return (1 - t) * places[i] * places[i] + t * places[i - 1] * places[i - 1];
        }

        double normalForce() {
            return IntStream.range(1, values.length)
                    .mapToDouble(i ->
                            0.5 * (values[i] + values[i - 1]) * (places[i] * places[i] - places[i - 1] * places[i - 1]))
                    .sum();
        }
    }

    @Override
    public List<ValidationCase> cases() {
        String id = TransonicAirfoilSolver.ID;
        return List.of(
                new ValidationCase(id, "NACA 0012, inviscid", TransonicAirfoilValidation::inviscid),
                // The Mach numbers are those usual for free air.
                new ValidationCase(id, "RAE 2822, case 6", context -> rae(context, 6, 0.729)),
                new ValidationCase(id, "RAE 2822, case 9", context -> rae(context, 9, 0.730)),
                new ValidationCase(id, "Inverse design, Mach 0.6", context -> inverse(context, "mach: 0.6, alpha: 1")),
                new ValidationCase(
                        id, "Inverse design with a shock", context -> inverse(context, "mach: 0.73, alpha: 1")));
    }

    private static List<Check> inviscid(ValidationContext context) {
        Result lifting = run(context, "naca0012", "mach: 0.5, alpha: 1.25", "");
        Result shocked = run(context, "naca0012", "mach: 0.8, alpha: 0", "");
        return List.of(
                Check.relative("CL at Mach 0.5, 1.25 deg", 0.180, lifting.value("CL"), 0.02, EULER),
                Check.relative("CD at Mach 0.8, 0 deg", 0.00834, shocked.value("CD"), 0.1, EULER));
    }

    private static List<Check> rae(ValidationContext context, int number, double mach) {
        Curve measured = measured(context, number);
        Result result = run(
                context,
                raeFile(context),
                "mach: " + mach + ", alpha: 2.5, reynolds: 6.5e6",
                "options: {viscous: true, transition: {upper: 0.03, lower: 0.03}}\n"
                        + "trim: {variables: {flow.alpha: {lower: 1, upper: 4}}, targets: {CL: "
                        + measured.normalForce() + "}}");
        Curve computed = Curve.of(result, "Cp");
        context.show(Figure.of("pressure", "x", "Cp")
                .computed("Kutta", result.table("pressure").orElseThrow())
                .reference(
                        "measured",
                        Arrays.stream(measured.places)
                                .map(place -> place * place)
                                .toArray(),
                        measured.values));
        double sonic = new Isentropic(mach, 1.4).criticalCoefficient();
        double error = Math.sqrt(Arrays.stream(measured.misses(computed))
                .map(d -> d * d)
                .average()
                .orElseThrow());
        return List.of(
                new Check("shock x/c", measured.shock(sonic), computed.shock(sonic), 0.05, TUNNEL),
                new Check("rms Cp error", 0, error, 0.08, TUNNEL));
    }

    /** Reshapes a NACA 0012 at no incidence to the pressures of an RAE 2822. */
    private static List<Check> inverse(ValidationContext context, String flow) {
        Result wanted = run(context, raeFile(context), flow, "");
        Table table = wanted.table("pressure").orElseThrow();
        double[] x = table.numbers("x");
        double[] cp = table.numbers("Cp");
        List<List<Double>> target =
                IntStream.range(0, x.length).mapToObj(i -> List.of(x[i], cp[i])).toList();
        Result design =
                run(context, "naca0012", flow.replace("alpha: 1", "alpha: 0"), "options: {target: " + target + "}");
        double miss = Arrays.stream(Curve.of(wanted, "z").misses(Curve.of(design, "z")))
                .map(Math::abs)
                .max()
                .orElseThrow();
        return List.of(
                new Check("largest ordinate error", 0, miss, 0.001, "RAE 2822"),
                new Check("designAlpha", 1, design.value("designAlpha"), 0.05, "The target's incidence"));
    }

    private static String raeFile(ValidationContext context) {
        return DataFiles.quoted(context.data("airfoils/coordinates/rae2822.dat"));
    }

    private static Curve measured(ValidationContext context, int number) {
        List<double[]> rows = DataFiles.fullRows(context.data("airfoils/measured/rae2822-case" + number + "-cp.csv"));
        return Curve.of(
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                rows.stream().mapToDouble(row -> row[1]).toArray());
    }

    private static Result run(ValidationContext context, String airfoil, String flow, String more) {
        return context.run("geometry: {section: {type: airfoil, airfoil: " + airfoil + "}}\nflow: {" + flow
                        + "}\nmethod: " + TransonicAirfoilSolver.ID + "\n" + more)
                .get(0);
    }
}
