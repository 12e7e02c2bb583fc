package org.kutta.panel.vortex;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/** Validation beyond the flat delta wing: other planforms, camber, a body, sideslip and continuation. */
final class Planforms {
    private static final double ALPHA = Math.toRadians(18);
    private static final String FLOW = "flow: {alpha: 18}\n";
    private static final String ROOT = "{leadingEdge: [0, 0, 0], chord: 1}, ";
    private static final String DELTA = ROOT + "{leadingEdge: [1, 0.25, 0], chord: 0}";

    private Planforms() {}

    static List<ValidationCase> cases() {
        String gothic = IntStream.rangeClosed(0, 8)
                .mapToDouble(k -> k / 8.0)
                .mapToObj(x -> String.format(
                        Locale.ROOT, "{leadingEdge: [%f, %f, 0], chord: %f}", x, 0.25 * x * (2 - x), 1 - x))
                .collect(Collectors.joining(", "));
        return List.of(
                pointed("arrow wing", 1.25),
                pointed("diamond wing", 0.8),
                refined("cropped delta wing", ROOT + "{leadingEdge: [0.7, 0.25, 0], chord: 0.3}"),
                refined("gothic wing", gothic),
                refined("rectangular wing", ROOT + "{leadingEdge: [0, 0.25, 0], chord: 1}"),
                new ValidationCase(VortexSolver.ID, "camber and a body", Planforms::camberAndBody),
                new ValidationCase(VortexSolver.ID, "sideslip and continuation", Planforms::sideslip));
    }

    private static String wing(String sections, String more) {
        return "method: panel.vortex\ngeometry: {wing: {type: wing, sections: [" + sections + "]}" + more + "}\n";
    }

    /** The suction analogy takes the attached lift slope, with the induced drag of an elliptic span load. */
    private static ValidationCase pointed(String name, double tipX) {
        return new ValidationCase(VortexSolver.ID, name, context -> {
            List<Result> points = context.run(wing(ROOT + "{leadingEdge: [" + tipX + ", 0.25, 0], chord: 0}", "")
                    + "sweep: [{flow.alpha: 1, options.separation: none}, {flow.alpha: 18}]");
            double potential = points.get(0).value("CL") / Math.toRadians(1);
            double vortex = (potential - potential * potential / Math.PI) * Math.hypot(tipX, 0.25) / 0.25;
            double sine = Math.sin(ALPHA);
            return List.of(Check.relative(
                    "CN",
                    sine * (potential * Math.cos(ALPHA) + vortex * sine),
                    points.get(1).value("CN"),
                    0.1,
                    "Polhamus's suction analogy"));
        });
    }

    private static ValidationCase refined(String name, String sections) {
        return new ValidationCase(VortexSolver.ID, name, context -> {
            List<Result> points =
                    context.run(wing(sections, "") + FLOW + "sweep: {options.resolution: [coarse, medium]}");
            return List.of(Check.relative(
                    "CN, coarse", points.get(1).value("CN"), points.get(0).value("CN"), 0.03, "medium resolution"));
        });
    }

    /** A plate whose sections are all inclined is the flat one at more incidence, and a needle of a body changes little. */
    private static List<Check> camberAndBody(ValidationContext context) {
        double flat = context.run(wing(DELTA, "") + FLOW).get(0).value("CL");
        double turn = Math.toRadians(4);
        String inclined = String.format(
                Locale.ROOT,
                "{leadingEdge: [0, 0, 0], chord: 1, twist: 4}, {leadingEdge: [%f, 0.25, %f], chord: 0, twist: 4}",
                Math.cos(turn),
                -Math.sin(turn));
        String needle =
                ", body: {type: body, profile: [[-0.2, 0], [-0.1, 0.008], [0.1, 0.012], [0.9, 0.012], [1.3, 0]]}";
        return List.of(
                Check.relative(
                        "CL, with 4 of the 18 degrees in the sections",
                        flat,
                        context.run(wing(inclined, "") + "flow: {alpha: 14}")
                                .get(0)
                                .value("CL"),
                        0.02,
                        "the flat wing"),
                Check.relative(
                        "CL on a body of a twentieth of the span",
                        flat,
                        context.run(wing(DELTA, needle) + FLOW).get(0).value("CL"),
                        0.05,
                        "the wing alone"));
    }

    private static List<Check> sideslip(ValidationContext context) {
        String coarse = wing(DELTA, "") + "options: {resolution: coarse";
        List<Result> yawed = context.run(coarse + "}\n" + FLOW + "sweep: {flow.beta: [-6, 0, 0.01, 6]}");
        Result continued = context.run(coarse + ", continueFrom: 28}\n" + FLOW).get(0);
        double symmetric = yawed.get(1).value("CN");
        return List.of(
                Check.relative("CN with two vortices", symmetric, yawed.get(2).value("CN"), 0.002, "the half model"),
                Check.relative(
                        "rolling moment at 6 degrees",
                        -yawed.get(0).value("Croll"),
                        yawed.get(3).value("Croll"),
                        0.005,
                        "the opposite sideslip"),
                Check.relative("CN by continuation", symmetric, continued.value("CN"), 0.002, "a direct solution"));
    }
}
