package org.kutta.viscous.marching;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.viscous.core.Tables;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate viscous.marching} gives. */
@Component(service = ValidationSuite.class)
public final class MarchingValidation implements ValidationSuite {
    private static final String PLATE = "planar: true, inner: [[0, 0], [1, 0]]";

    @Override
    public List<ValidationCase> cases() {
        String id = MarchingSolver.ID;
        return List.of(
                new ValidationCase(id, "Mach 3 inlet, 7° and 14° ramps", MarchingValidation::inlet),
                new ValidationCase(id, "Mach 2.5 square duct", MarchingValidation::square),
                new ValidationCase(id, "Supersonic laminar plate", MarchingValidation::laminar),
                new ValidationCase(id, "Supersonic turbulent plate", MarchingValidation::turbulent),
                new ValidationCase(id, "Mach 3 bend, in orthogonal coordinates", MarchingValidation::bend),
                new ValidationCase(id, "10° cone at Mach 2", MarchingValidation::cone));
    }

    /** Both ramp shocks pass ahead of the lip, so the cowl turns the flow of the second ramp back by 14°. */
    private static List<Check> inlet(ValidationContext context) {
        String walls = "planar: true, inner: [[0, 0], [1, 0.122785], [2.9, 0.596508]], outer: [[2.4, 0.9], [2.9, 0.9]]";
        Result inlet = run(context, walls, "mach: 3, reynolds: 7.2e6", "");
        String source = "Oblique shocks";
        double[] x = IntStream.rangeClosed(1, 57).mapToDouble(n -> 0.05 * n).toArray();
        double[] ramp = Arrays.stream(x)
                .map(at -> wall(inlet, "inner", "pressureRatio", at))
                .toArray();
        context.show(Figure.of("pressure on the ramps", "x", "p/p∞")
                .computed("Kutta", x, ramp)
                .reference(
                        "oblique shocks", new double[] {0.4, 0.8, 1.5, 2}, new double[] {1.675, 1.675, 2.670, 2.670}));
        return List.of(
                Check.relative("p/p∞, first ramp", 1.675, wall(inlet, "inner", "pressureRatio", 0.8), 0.03, source),
                Check.relative("p/p∞, second ramp", 2.670, wall(inlet, "inner", "pressureRatio", 2), 0.03, source),
                Check.relative("p/p∞, cowl", 6.01, wall(inlet, "outer", "pressureRatio", 2.8), 0.05, source),
                // ρu behind both shocks, through the gap under the lip, over the frontal height.
                Check.relative(
                        "captureRatio", 1.7544 * (0.9 - 0.47184) / 0.9, inlet.value("captureRatio"), 0.03, source));
    }

    /** A quarter of the duct is solved, between two planes of symmetry. */
    private static List<Check> square(ValidationContext context) {
        String walls = "planar: true, outer: [[0, 0.5], [2.2, 0.5]]";
        String flow = "mach: 2.5, reynolds: 5000";
        String options = "layers: laminar, viscosity: constant, sideWalls: 0, steps: ";
        Result full = run(context, walls, flow, options + 200);
        Result halved = run(context, walls, flow, options + 400);
        double branching = 0;
        for (int i = 2; i <= 22; i++) {
            branching = Math.max(
                    branching,
                    Math.abs(wall(halved, "outer", "pressureRatio", i / 10.0)
                                    / wall(full, "outer", "pressureRatio", i / 10.0)
                            - 1));
        }
        double[] u = full.table("exit").orElseThrow().numbers("u");
        int n = (int) Math.round(Math.sqrt(u.length));
        double asymmetry = IntStream.range(0, u.length)
                .mapToDouble(i -> Math.abs(u[i] - u[i % n * n + i / n]))
                .max()
                .orElseThrow();
        return List.of(
                new Check("change of wall pressure at half the step", 0, branching, 0.01, "No branching"),
                new Check("massError", 0, full.value("massError"), 0.01, "Conservation"),
                new Check("asymmetry of u about the diagonal", 0, asymmetry, 1e-3, "Symmetry"));
    }

    private static List<Check> laminar(ValidationContext context) {
        Result plate = run(context, PLATE, "mach: 2, reynolds: 1e6", "layers: laminar, viscosity: linear");
        return List.of(
                Check.relative("Cf √Re", 0.664, 1000 * wall(plate, "inner", "Cf", 1), 0.03, "Blasius, with μ ∝ T"));
    }

    /** The reference is 0.455/ln²(0.06 Re), transformed for an adiabatic wall at Mach 2 and 288 K. */
    private static List<Check> turbulent(ValidationContext context) {
        double heating = 1 + 0.89 * 0.2 * 4;
        double factor = (heating - 1) / Math.pow(Math.asin(Math.sqrt(1 - 1 / heating)), 2);
        double viscosity = Math.pow(heating, 1.5) * (288.15 + 110.4) / (288.15 * heating + 110.4);
        double friction = 0.455 / (factor * Math.pow(Math.log(0.06 * 1e7 / (viscosity * factor)), 2));
        return Stream.of("mixing-length", "spalart-allmaras", "sst")
                .flatMap(model -> Stream.of("wall-function", "resolved").map(layers -> {
                    String options = "layers: " + layers + ", turbulence: turbulence." + model;
                    double computed = wall(run(context, PLATE, "mach: 2, reynolds: 1e7", options), "inner", "Cf", 1);
                    return Check.relative("Cf, " + model + ", " + layers, friction, computed, 0.1, "van Driest II");
                }))
                .toList();
    }

    /** Until the first wave has crossed the duct, each wall has a simple wave. Planes of x could not follow so long a bend. */
    private static List<Check> bend(ValidationContext context) {
        StringJoiner inner = new StringJoiner(", ", "[[-1, 0], ", "]");
        StringJoiner outer = new StringJoiner(", ", "[[-1, 1], ", "]");
        for (int n = 0; n <= 180; n++) {
            double angle = Math.toRadians(n / 2.0);
            inner.add(List.of(11 * Math.sin(angle), 11 - 11 * Math.cos(angle)).toString());
            outer.add(List.of(10 * Math.sin(angle), 11 - 10 * Math.cos(angle)).toString());
        }
        Result bend = run(
                context,
                "planar: true, inner: " + inner + ", outer: " + outer,
                "mach: 3, reynolds: 1e11",
                "coordinates: orthogonal, steps: 400");
        double sine = Math.sin(Math.toRadians(8));
        String source = "Prandtl and Meyer";
        return List.of(
                Check.relative(
                        "p/p∞ after expanding 8°",
                        turned(8),
                        wall(bend, "outer", "pressureRatio", 10 * sine),
                        0.03,
                        source),
                Check.relative(
                        "p/p∞ after compressing 8°",
                        turned(-8),
                        wall(bend, "inner", "pressureRatio", 11 * sine),
                        0.03,
                        source),
                new Check("massError after 90°", 0, bend.value("massError"), 0.01, "Conservation"));
    }

    /** Returns the pressure ratio of a simple wave that turns Mach 3 air outward by some degrees. */
    private static double turned(double degrees) {
        DoubleUnaryOperator turn = mach ->
                Math.sqrt(6) * Math.atan(Math.sqrt((mach * mach - 1) / 6)) - Math.atan(Math.sqrt(mach * mach - 1));
        double mach = Tables.invert(turn, turn.applyAsDouble(3) + Math.toRadians(degrees), 1, 10);
        return Math.pow(2.8 / (1 + 0.2 * mach * mach), 3.5);
    }

    private static List<Check> cone(ValidationContext context) {
        Result cone = run(context, "inner: [[0, 0], [1, 0.176327]]", "mach: 2, reynolds: 3e7", "");
        return List.of(Check.relative("p/p∞", 1.2925, wall(cone, "inner", "pressureRatio", 1), 0.01, "Taylor-Maccoll"));
    }

    private static double wall(Result result, String wall, String column, double x) {
        Table table = result.table("walls").orElseThrow();
        List<String> labels = table.labels("wall");
        int[] rows = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).equals(wall))
                .toArray();
        double[] positions = table.numbers("x");
        double[] values = table.numbers(column);
        return Tables.linear(
                IntStream.of(rows).mapToDouble(i -> positions[i]).toArray(),
                IntStream.of(rows).mapToDouble(i -> values[i]).toArray(),
                x);
    }

    private static Result run(ValidationContext context, String duct, String flow, String options) {
        return context.run("geometry: {duct: {type: duct, " + duct + "}}\nreference: {chord: 1}\nflow: {" + flow
                        + "}\nmethod: " + MarchingSolver.ID + "\noptions: {" + options + "}\n")
                .get(0);
    }
}
