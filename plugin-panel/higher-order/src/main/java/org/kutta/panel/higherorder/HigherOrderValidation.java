package org.kutta.panel.higherorder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.kutta.api.Vec3;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.panel.core.validation.ThinWings;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.higher-order} gives. */
@Component(service = ValidationSuite.class)
public final class HigherOrderValidation implements ValidationSuite {
    static final String A502 = "PAN AIR A502 version 15";
    private static final String NACA_0012_WING = """
            geometry:
              wing:
                type: wing
                airfoil: naca0012
                sections:
                  - {leadingEdge: [0, 0, 0], chord: 1}
                  - {leadingEdge: [0, 3, 0], chord: 1}
            flow: {mach: 0.2, alpha: 6}
            method: panel.higher-order
            """;
    private static final String WING_BODY = """
            geometry:
              wing:
                type: wing
                airfoil: naca2412
                sections:
                  - {leadingEdge: [3.4, 0, HEIGHT], chord: 1.8}
                  - {leadingEdge: [4.6, 5, HEIGHT], chord: 0.8}
              body:
                type: body
                profile: [[0, 0], [0.2, 0.25], [0.8, 0.48], [2, 0.6], [6.5, 0.6], [8.5, 0.35], [10, 0]]
            flow: {mach: 0.3, alpha: 4}
            method: panel.higher-order
            sweep: {options.resolution: [medium, fine]}
            """;

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>(ThinWings.cases(HigherOrderSolver.ID));
        cases.addAll(List.of(
                named("sphere", HigherOrderValidation::sphere),
                named("NACA 0012 wing, deck and case file", HigherOrderValidation::naca0012),
                deck("pdas/ellip.inp", 2.18466, 0.02),
                named("pdas/swb.inp", HigherOrderValidation::simpleWingBody),
                named("pynastran/M100.inp", HigherOrderValidation::transport),
                deck("timing/wing-4140.inp", 0.48000, 0.005),
                named("wing-body, high wing", context -> wingBody(context, 0.35)),
                named("wing-body, mid wing", context -> wingBody(context, 0)),
                named("wing-body, low wing", context -> wingBody(context, -0.4)),
                named("triangle mesh of a wing", HigherOrderValidation::triangleWing)));
        return cases;
    }

    /** Returns the largest error in Cp at the panel centres of a sphere about the origin, in a stream along x. */
    static double worstSphereError(Result result) {
        return spherePressures(result).stream()
                .mapToDouble(row -> Math.abs(row[1] - row[2]))
                .max()
                .orElseThrow();
    }

    /** Returns each panel's angle from the nose in degrees, its Cp and the exact one, in order of angle. */
    private static List<double[]> spherePressures(Result result) {
        FieldMesh mesh = result.meshes().get(0);
        double[] cp = mesh.field("Cp").orElseThrow().values();
        double[] points = mesh.points();
        int[] offsets = mesh.offsets();
        int[] corners = mesh.corners();
        List<double[]> rows = new ArrayList<>();
        for (int cell = 0; cell < cp.length; cell++) {
            Vec3 centre = Vec3.ZERO;
            for (int k = offsets[cell]; k < offsets[cell + 1]; k++) {
                centre = centre.plus(Vec3.at(points, corners[k]));
            }
            double cosine = centre.unit().x();
            rows.add(new double[] {Math.toDegrees(Math.acos(-cosine)), cp[cell], 1 - 2.25 * (1 - cosine * cosine)});
        }
        rows.sort(Comparator.comparingDouble(row -> row[0]));
        return rows;
    }

    static ValidationCase named(String name, Function<ValidationContext, List<Check>> body) {
        return new ValidationCase(HigherOrderSolver.ID, name, body);
    }

    private static ValidationCase deck(String file, double lift, double tolerance) {
        return named(
                file,
                context -> List.of(
                        Check.relative("CL", lift, runDeck(context, file).value("CL"), tolerance, A502)));
    }

    /** Returns one coefficient of one surface. */
    static double load(Result result, String tag, String coefficient) {
        Table table = result.table("component-loads").orElseThrow();
        return table.numbers(coefficient)[table.labels("surface").indexOf(tag)];
    }

    static Result runDeck(ValidationContext context, String file) {
        return context.run(context.data("panel/" + file)).get(0);
    }

    private static List<Check> sphere(ValidationContext context) {
        double coarse = worstSphereError(runDeck(context, "exact/sphere16.inp"));
        Result sphere = runDeck(context, "exact/sphere32.inp");
        List<double[]> rows = spherePressures(sphere);
        context.show(Figure.of("pressure", "degrees from the nose", "Cp")
                .computed("Kutta", rows, 0, 1)
                .reference("exact", rows, 0, 2));
        double fine = worstSphereError(sphere);
        return List.of(
                new Check("worst Cp error, 1,024 panels", 0, fine, 0.006, "exact: Cp = 1 - 2.25 sin² θ"),
                new Check(
                        "observed order", 2, Math.log(coarse / fine) / Math.log(2), 0.2, "the method's formal order"));
    }

    private static List<Check> naca0012(ValidationContext context) {
        Result deck = runDeck(context, "pypanair/naca0012/a502.in");
        double fromCase = context.run(NACA_0012_WING).get(0).value("CL");
        return List.of(
                Check.relative("CL", 0.47895, deck.value("CL"), 0.02, A502),
                new Check("CD", 0.01268, deck.value("CD"), 0.001, A502),
                new Check("Cm", 0.00196, deck.value("Cm"), 0.005, A502),
                Check.relative("CL from the case file", deck.value("CL"), fromCase, 0.02, "the deck"));
    }

    private static List<Check> simpleWingBody(ValidationContext context) {
        Result result = runDeck(context, "pdas/swb.inp");
        return List.of(
                Check.relative("CL", 0.1628, result.value("CL"), 0.08, A502),
                new Check("Cm", 0.02731, result.value("Cm"), 0.005, A502));
    }

    private static List<Check> transport(ValidationContext context) {
        Result result = runDeck(context, "pynastran/M100.inp");
        return List.of(
                Check.relative("CL", 42.71864, result.value("CL"), 0.03, A502),
                Check.relative("CLwake", 43.9440, result.value("CLwake"), 0.03, A502),
                Check.relative("CDi", 1.06392, result.value("CDi"), 0.05, A502));
    }

    /** Without its carry-over, the span load would fall to zero at the junction. */
    private static List<Check> wingBody(ValidationContext context, double height) {
        List<Result> results = context.run(WING_BODY.replace("HEIGHT", Double.toString(height)));
        Result medium = results.get(0);
        Table table = medium.table("span-load").orElseThrow();

        double[] load = table.numbers("load");
        int root = load.length / 2;

        return List.of(
                Check.relative("CL, medium", results.get(1).value("CL"), medium.value("CL"), 0.015, "fine resolution"),
                Check.relative("span load at the junction", load[root + 1], load[root], 0.05, "the next strip"),
                Check.relative("CL", medium.value("CLwake"), medium.value("CL"), 0.02, "the Trefftz plane"));
    }

    private static List<Check> triangleWing(ValidationContext context) {
        Path file = context.data("panel/meshes/naca_0010_AR_10_half_medium.stl");
        String rest = "}}\nflow: {mach: 0, alpha: 5}\nreference: {area: 8}\nmethod: panel.higher-order";
        Result mesh = context.run("geometry: {wing: {type: mesh, mirror: true, file: " + DataFiles.quoted(file) + rest)
                .get(0);
        Result networks = context.run("geometry: {wing: {type: wing, airfoil: naca0010, sections: "
                        + "[{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 4, 0], chord: 1}]" + rest)
                .get(0);
        return List.of(Check.relative("CL", networks.value("CL"), mesh.value("CL"), 0.02, "the same wing as networks"));
    }
}
