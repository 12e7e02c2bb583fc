package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;

/**
 * An inlet with the NACA 1-85-100 forebody (NASA TM 110300) and a greatest radius of 1. The rest is made up for these cases: a
 * 2:1 elliptical lip with a contraction ratio of 1.25, a gentle diffuser and a parabolic afterbody.
 */
final class NacaInlet {
    private static final double HIGHLIGHT = 0.8536;
    private static final double FOREBODY = 2;
    private static final double CHORD = 5;
    private static final double FAN = 0.35 * CHORD;

    private static final String CASE = """
            geometry: {inlet: {type: nacelle, diameter: 1.7072, chord: 5, airfoil: FILE}}
            boundaries: {inlet.fan: {type: fan-face, mach: 0.4}%s}
            method: %s
            %s
            """;

    private NacaInlet() {}

    static List<Check> incidence(ValidationContext context) {
        List<Result> results = run(context, "flow: {mach: 0.25}\nsweep: {flow.alpha: [0, 10, 20, 30]}");
        return IntStream.range(0, results.size())
                .mapToObj(n -> balance("at " + 10 * n + " degrees", results.get(n)))
                .toList();
    }

    static List<Check> onTheGround(ValidationContext context) {
        Result still = run(context, "flow: {mach: 0}").get(0);
        Result crosswind = run(context, "flow: {mach: 0.04, alpha: 90}").get(0);
        double[] mach = still.table("stations").orElseThrow().numbers("Mach");
        return List.of(
                balance("at rest", still),
                Check.relative("Mach number at the last station", 0.4, mach[mach.length - 1], 0.01, "the fan face's"),
                balance("in a crosswind", crosswind),
                new Check(
                        "angle of the peak in a wind from below",
                        180,
                        crosswind.value("lipAngle"),
                        15,
                        "the windward lip"));
    }

    /** Compares the outer forebody, the lip and the duct at the Euler method's points, none left out. */
    static List<Check> againstEuler(ValidationContext context) {
        String flow = "flow: {mach: 0.4}";
        Result potential = run(context, flow).get(0);
        String text = CASE.formatted(
                ", inlet.exhaust: {type: exhaust}", "euler.multiblock", flow + "\noptions: {resolution: fine}");
        Table euler = context.run(withSection(context, text))
                .get(0)
                .table("section-pressures")
                .orElseThrow();
        List<Vec3> taps = meridian(potential.table("surface-cuts").orElseThrow());
        List<Vec3> compared = meridian(euler).stream()
                .filter(tap -> tap.x() < (tap.y() > HIGHLIGHT ? FOREBODY : FAN))
                .toList();
        double[] x = compared.stream().mapToDouble(Vec3::x).toArray();
        context.show(Figure.of("top meridian", "x", "Cp")
                .computed(
                        "Kutta",
                        x,
                        compared.stream()
                                .mapToDouble(tap -> interpolated(taps, tap))
                                .toArray())
                .reference(
                        "euler.multiblock",
                        x,
                        compared.stream().mapToDouble(Vec3::z).toArray()));
        double rms = Math.sqrt(compared.stream()
                .mapToDouble(tap -> Math.pow(tap.z() - interpolated(taps, tap), 2))
                .average()
                .orElseThrow());
        return List.of(
                new Check("rms Cp difference", 0, rms, 0.05, "euler.multiblock, fine"),
                new Check("greatest Mach number", 0, potential.value("MachMax"), 1, "subcritical"));
    }

    private static Check balance(String where, Result result) {
        return new Check("mass balance " + where, 0, result.value("massImbalance"), 0.02, "conservation of mass");
    }

    /** Returns x, r and Cp along the top meridian. */
    private static List<Vec3> meridian(Table table) {
        double[] x = table.numbers("x");
        double[] y = table.numbers("y");
        double[] z = table.numbers("z");
        double[] cp = table.numbers("Cp");
        return IntStream.range(0, x.length)
                .mapToObj(n -> z[n] > Math.abs(y[n]) ? new Vec3(x[n], z[n], cp[n]) : Vec3.ZERO)
                .filter(tap -> tap.y() > 0)
                .toList();
    }

    private static double interpolated(List<Vec3> taps, Vec3 at) {
        ToDoubleFunction<Vec3> distance = tap -> Math.hypot(tap.x() - at.x(), tap.y() - at.y());
        int nearest = IntStream.range(1, taps.size())
                .boxed()
                .min(Comparator.comparingDouble(n -> distance.applyAsDouble(taps.get(n - 1))
                        + distance.applyAsDouble(taps.get(n))
                        - Math.hypot(
                                taps.get(n).x() - taps.get(n - 1).x(),
                                taps.get(n).y() - taps.get(n - 1).y())))
                .orElseThrow();
        double before = distance.applyAsDouble(taps.get(nearest - 1));
        double after = distance.applyAsDouble(taps.get(nearest));
        return taps.get(nearest - 1)
                .towards(taps.get(nearest), before / (before + after))
                .z();
    }

    private static List<Result> run(ValidationContext context, String flow) {
        return context.run(withSection(context, CASE.formatted("", InletSolver.ID, flow)));
    }

    private static String withSection(ValidationContext context, String text) {
        return text.replace("FILE", context.file("cowl.dat", section(context)));
    }

    /** Returns the cowl's section as an airfoil file. */
    private static String section(ValidationContext context) {
        List<double[]> outline = new ArrayList<>();
        DataFiles.rows(context.data("ducts/naca-1-series/naca-1-85-100-ordinates.csv"))
                .forEach(row -> outline.add(new double[] {FOREBODY * row[0] / 100, row[1] / 100}));
        for (int n = 1; n <= 12; n++) {
            outline.add(new double[] {FOREBODY + (CHORD - FOREBODY) * n / 12, 1 - (1 - HIGHLIGHT) * n * n / 144});
        }
        Collections.reverse(outline);
        double lip = HIGHLIGHT * (1 - 1 / Math.sqrt(1.25));
        for (int n = 1; n <= 12; n++) {
            outline.add(new double[] {
                2 * lip * (1 - Math.cos(Math.PI * n / 24)), HIGHLIGHT - lip * Math.sin(Math.PI * n / 24)
            });
        }
        for (int n = 1; n <= 20; n++) {
            double share = Math.pow(n / 20.0, 1.5);
            outline.add(new double[] {
                2 * lip + (CHORD - 2 * lip) * share, HIGHLIGHT - 0.5 * lip * (1 + Math.cos(Math.PI * share))
            });
        }
        return outline.stream()
                .map(point -> point[0] / CHORD + " " + (point[1] - HIGHLIGHT) / CHORD)
                .collect(Collectors.joining("\n", "NACA 1-series cowl\n", "\n"));
    }
}
