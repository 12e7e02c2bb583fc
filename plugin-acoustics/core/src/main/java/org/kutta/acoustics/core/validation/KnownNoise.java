package org.kutta.acoustics.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kutta.acoustics.core.validation.GivenLoads.Element;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Solver;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/** Exact, computed and measured tones that a method must reproduce. */
public final class KnownNoise {
    private static final String GUTIN = "Gutin's formula";

    private KnownNoise() {}

    /** Returns the cases that any method should pass, near field or far. */
    public static List<ValidationCase> common(Solver solver) {
        return List.of(
                new ValidationCase(solver.id(), "Gutin's static propeller", context -> shown(context, gutin(solver))),
                new ValidationCase(solver.id(), "SR-2 at Mach 0.6 to 0.8", context -> sr2(context, solver.id())));
    }

    private static List<Check> shown(ValidationContext context, List<Check> tones) {
        double[] places =
                IntStream.rangeClosed(1, tones.size()).asDoubleStream().toArray();
        context.show(Figure.of("three harmonics at 90 deg, and three at 110", "tone", "SPL in dB")
                .computed(
                        "Kutta",
                        places,
                        tones.stream().mapToDouble(Check::value).toArray())
                .reference(
                        GUTIN,
                        places,
                        tones.stream().mapToDouble(Check::reference).toArray()));
        return tones;
    }

    /** Two blades with 2000 N and 400 N m at 0.8 m, turning at 220 rad/s, heard from 100 m. */
    public static List<Check> gutin(Solver solver) {
        GivenLoads rotor = new GivenLoads(
                2,
                220 * 30 / Math.PI,
                Vec3.ZERO,
                List.of(new Element(0.79, 0.81, 0.8, 0.01, 1e-9, 1000 / 0.02, 250 / 0.02)));
        List<Check> checks = new ArrayList<>();
        new TreeMap<>(Map.of(90, List.of(78.70, 74.67, 69.22), 110, List.of(82.36, 77.38, 70.99)))
                .forEach((degrees, exact) -> {
                    Vec3 observer = new Vec3(-Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0)
                            .times(100);
                    double[] levels = levels(
                            rotor.heardAt(solver, observer, Map.of("sources", "point", "harmonics", 3)), "spectra");
                    IntStream.range(0, 3)
                            .forEach(m -> checks.add(new Check(
                                    "harmonic " + (m + 1) + " at " + degrees + " deg",
                                    exact.get(m),
                                    levels[m],
                                    0.1,
                                    GUTIN)));
                });
        return checks;
    }

    public static double[] levels(Result result, String table) {
        return result.table(table).orElseThrow().numbers("SPL");
    }

    /** Returns a case in which the lifting line's loads on the SR-2 feed a method, at J = 3.06. */
    public static String sr2Case(ValidationContext context, String method, double mach, String options) {
        return """
                geometry:
                  prop: {type: propeller, blades: 8, diameter: 0.622, file: %s, airfoil: naca16-006, bladeAngle: 59}
                flow: {mach: %s}
                boundaries: {prop: {type: rotor, rpm: %s}}
                steps:
                  aero: {method: propfan.lifting-line}
                  noise: {method: %s, inputs: {loads: aero.loads}, options: {%s}}
                """.formatted(
                        DataFiles.quoted(context.data("propeller/sr2/geometry.csv")),
                        mach,
                        60 * mach * Air.SEA_LEVEL.soundSpeed() / (3.06 * 0.622),
                        method,
                        options);
    }

    /** Returns the tones of a case's step {@code noise}. */
    public static double[] stepLevels(Result result) {
        return result.tables().stream()
                .filter(table -> table.name().endsWith("spectra"))
                .findFirst()
                .orElseThrow()
                .numbers("SPL");
    }

    /** No level is known here. A faster tip must be louder, and a source of this size cannot pass 160 dB at ten diameters. */
    private static List<Check> sr2(ValidationContext context, String method) {
        List<Check> checks = new ArrayList<>();
        double last = 60;
        for (double mach : new double[] {0.6, 0.7, 0.8}) {
            double level = context.run(sr2Case(context, method, mach, "harmonics: 3"))
                    .get(0)
                    .value("noise.OASPL");
            checks.add(new Check(
                    "OASPL at Mach " + mach,
                    (last + 160) / 2,
                    level,
                    (160 - last) / 2,
                    "between the level at the speed before and 160 dB"));
            last = level;
        }
        return checks;
    }
}
