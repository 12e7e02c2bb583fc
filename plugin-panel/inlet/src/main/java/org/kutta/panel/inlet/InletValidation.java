package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.inlet} gives. */
@Component(service = ValidationSuite.class)
public final class InletValidation implements ValidationSuite {
    private static final String REPORT = "NASA CR-174975, the sample case";

    private static final String SAMPLE = """
            geometry:
              inlet:
                type: revolution
                around: 12
                meridian: [[4.0790472, 1.2], [1.9385128, 1.2], [0.9062307, 1.2], [0.4084057, 1.2], [0.1683279, 1.2], [0.05, 1.1866],
                  [0, 1.1], [0.05, 1.0134], [0.1683279, 1], [0.4084057, 1], [0.9062307, 1], [1.9385128, 1], [4.0790472, 1]]
            method: panel.inlet
            """;

    /** The report's station: six sectors of a half disc, each sampled at half the radius. */
    private static final String STATION = "duct: inlet, x: 0.408, radial: 1, around: 12";

    private static final String SLATTED = """
            geometry:
              slat: {type: revolution, airfoil: naca4415, chord: 0.25, radius: 0.9, twist: 22, origin: [-0.24, 0, 0], from: 120, to: 240}
              lip: {type: revolution, airfoil: naca0018, chord: 0.9, radius: 1.02, twist: 9, chordwise: 24}
              cowl: {type: revolution, airfoil: naca0012, chord: 2, radius: 1.13, origin: [0.7, 0, 0], chordwise: 24}
            flow: {mach: 0.1, alpha: 40}
            method: panel.inlet
            options:
              massFlows: [{name: fan, duct: cowl, x: 1.5, massFlow: 250}, {name: door, duct: cowl, inner: lip, x: 0.8, massFlow: 60}]
              fluxSections: [{duct: cowl, x: 2.2}, {duct: cowl, inner: lip, x: 0.85}, {duct: lip, x: 0.4}]
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(InletSolver.ID, "the report's 72-panel inlet", InletValidation::sample),
                new ValidationCase(InletSolver.ID, "annular duct", Comparisons::annularDuct),
                new ValidationCase(InletSolver.ID, "inlet with a slat and a door", InletValidation::slatted),
                new ValidationCase(InletSolver.ID, "five mass flows", InletValidation::fiveFlows),
                new ValidationCase(InletSolver.ID, "vane in a duct", Comparisons::vane),
                new ValidationCase(InletSolver.ID, "compressible inlet", Comparisons::compressible),
                new ValidationCase(InletSolver.ID, "ring wing", Comparisons::ringWing));
    }

    private static List<Check> sample(ValidationContext context) {
        Result unpowered = context.run(SAMPLE + "options: {fluxSections: [{" + STATION + "}]}")
                .get(0);
        Result level = context.run(SAMPLE + "options: {massFlows: [{" + STATION + ", speedRatio: 1.3}]}")
                .get(0);
        double[] axial = context.run(
                        SAMPLE + "flow: {alpha: 5}\noptions: {massFlows: [{" + STATION + ", speedRatio: 1.5}]}")
                .get(0)
                .table("section-points")
                .orElseThrow()
                .numbers("u");
        return List.of(
                Check.relative(
                        "station speed, unpowered",
                        1.016,
                        unpowered.table("flux-sections").orElseThrow().numbers("speed")[0],
                        0.01,
                        REPORT),
                Check.relative("inner wall speed at x = 0.66", 1.338, innerSpeed(level, 0.6559), 0.02, REPORT),
                Check.relative("inner wall speed at x = 1.42", 1.323, innerSpeed(level, 1.4235), 0.02, REPORT),
                new Check("station speed at the top, at 5 degrees", 1.470, axial[0], 0.01, REPORT),
                new Check("station speed at the bottom, at 5 degrees", 1.529, axial[5], 0.01, REPORT));
    }

    private static double innerSpeed(Result result, double x) {
        return Math.sqrt(1
                - Collections.min(
                                Comparisons.meridian(result, "Cp", true),
                                Comparator.comparingDouble(tap -> tap.place().distance(new Vec3(x, 0, 0))))
                        .value());
    }

    /** The flows are checked at other sections than those where they are set, so that any leak through the walls shows. */
    private static List<Check> slatted(ValidationContext context) {
        double[] flows = massFlows(context.run(SLATTED).get(0));
        String source = "conservation of mass";
        return List.of(
                Check.relative("fan flow further aft", 250, flows[2], 0.01, source),
                Check.relative("door flow further aft", 60, flows[3], 0.01, source),
                Check.relative("flow through the main lip", 190, flows[4], 0.01, source));
    }

    private static double[] massFlows(Result result) {
        return result.table("flux-sections").orElseThrow().numbers("massFlow");
    }

    /** Four rings divide a cowl into five passages, at rest and in a yawed stream. Each flow is measured behind where it is set. */
    private static List<Check> fiveFlows(ValidationContext context) {
        double[] wanted = {55, 40, 32, 20, 9};
        List<String> parts = new ArrayList<>();
        List<String> set = new ArrayList<>();
        List<String> measured = new ArrayList<>();
        for (int k = 0; k < wanted.length; k++) {
            parts.add(
                    "ring" + k + ": {type: revolution, airfoil: naca0008, chord: 1, chordwise: 12, around: 12, radius: "
                            + (1.25 - 0.25 * k) + "}");
            String passage = "{duct: ring" + k + (k + 1 < wanted.length ? ", inner: ring" + (k + 1) : "");
            set.add(passage + ", x: 0.35, massFlow: " + wanted[k] + "}");
            measured.add(passage + ", x: 0.7}");
        }
        List<Result> points = context.run("geometry: {" + String.join(", ", parts)
                + "}\nmethod: panel.inlet\noptions: {massFlows: " + set + ", fluxSections: " + measured
                + "}\nsweep: [{flow.mach: 0}, {flow.mach: 0.08, flow.alpha: 10, flow.beta: 10}]");
        return IntStream.range(0, 2 * wanted.length)
                .mapToObj(k -> Check.relative(
                        "flow in passage " + (k % wanted.length + 1)
                                + (k < wanted.length ? ", at rest" : ", in flight"),
                        wanted[k % wanted.length],
                        massFlows(points.get(k / wanted.length))[wanted.length + k % wanted.length],
                        0.01,
                        "conservation of mass"))
                .toList();
    }
}
