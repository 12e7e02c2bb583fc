package org.kutta.transonic.smalldisturbance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kutta.api.result.Point;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.numerics.validation.OneraM6;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate transonic.small-disturbance} gives. */
@Component(service = ValidationSuite.class)
public final class SmallDisturbanceValidation implements ValidationSuite {
    private static final String METHOD = "method: " + SmallDisturbanceSolver.ID + "\n";
    private static final String TUNNEL = "Schmitt and Charpin, AGARD AR-138";

    /** The sonic Cp at Mach 0.84, and the least rise from below it that counts as a shock. */
    private static final double SONIC = -0.33;

    private static final double SHOCK_RISE = 0.3;

    @Override
    public List<ValidationCase> cases() {
        String id = SmallDisturbanceSolver.ID;
        return List.of(
                new ValidationCase(id, "Parabolic body", SmallDisturbanceValidation::body),
                new ValidationCase(id, "ONERA M6, Mach 0.699", SmallDisturbanceValidation::subsonic),
                new ValidationCase(id, "ONERA M6, Mach 0.84", SmallDisturbanceValidation::transonic),
                new ValidationCase(id, "ONERA M6, viscous", context -> OneraM6.checkViscous(context, id)),
                new ValidationCase(id, "Wing design example", SmallDisturbanceValidation::design));
    }

    /** A flat wing at no incidence does not disturb the body's flow. */
    private static List<Check> body(ValidationContext context) {
        List<List<Double>> profile = IntStream.rangeClosed(0, 40)
                .mapToObj(i -> List.of(i / 40.0, 0.2 * i / 40 * (1 - i / 40.0)))
                .toList();
        Table table = context.run(
                        METHOD + "flow: {mach: 0.6}\ngeometry:\n  body: {type: body, profile: " + profile + "}\n"
                                + "  wing: {type: wing, sections: [{leadingEdge: [0.4, 0, 0], chord: 0.2}, {leadingEdge: [0.4, 0.3, 0], chord: 0.2}]}")
                .get(0)
                .table("body-pressure")
                .orElseThrow();
        double[] x = table.numbers("x");
        int middle = IntStream.range(0, x.length)
                .filter(i -> x[i] > 0.499)
                .findFirst()
                .orElseThrow();
        double exact = -0.02 * (2 * Math.log(2 / (0.8 * 0.1)) - 3);
        context.show(Figure.of("pressure", "x", "Cp")
                .computed("Kutta", table)
                .reference("slender-body theory", new double[] {0.5}, new double[] {exact}));
        return List.of(
                Check.relative("Cp at the middle", exact, table.numbers("Cp")[middle], 0.1, "Slender-body theory"));
    }

    private static List<Check> subsonic(ValidationContext context) {
        return List.of(
                Check.relative("CL", 0.216, m6(context, "mach: 0.699", "").value("CL"), 0.08, "AVL 3.32"));
    }

    private static List<Check> transonic(ValidationContext context) {
        Result result = m6(context, "mach: 0.84", OneraM6.SECTIONS);
        OneraM6.show(context, result);
        return List.of(
                Check.relative("CL", 0.286, result.value("CL"), 0.12, "SU2 6.2, Euler"),
                new Check("upper shocks at 44% of the span", 2, shocks(result, OneraM6.STATIONS.get(0)), 0, TUNNEL),
                new Check("upper shocks at 90% of the span", 1, shocks(result, OneraM6.STATIONS.get(2)), 0, TUNNEL));
    }

    /** Counts the separate steep rises from supersonic flow on the upper surface, whose rows come first, tail to nose. */
    private static int shocks(Result result, OneraM6.Station station) {
        double[] cp = station.pressures(result, false).stream()
                .mapToDouble(row -> row[1])
                .toArray();
        int count = 0;
        double foot = 0;
        for (int i = cp.length / 2 - 2; i >= 0; i--) {
            if (cp[i] < cp[i + 1]) {
                foot = cp[i];
            } else if (foot < SONIC && cp[i] - foot > SHOCK_RISE) {
                count++;
                foot = 0;
            }
        }
        return count;
    }

    private static Result m6(ValidationContext context, String flow, String options) {
        return OneraM6.run(context, flow, SmallDisturbanceSolver.ID, options).get(0);
    }

    /** Runs the example, and then its first and last designs on the fine grid. */
    private static List<Check> design(ValidationContext context) {
        String text = example();
        List<Point> points = context.record(text).points();
        Result start = points.get(0).result();
        Result optimum = points.get(1).result();
        List<Result> fine = new ArrayList<>();
        for (Point point : points) {
            String analysis = text.substring(0, text.indexOf("\noptimize:"))
                    .replace("resolution: coarse, tolerance: 2e-8", "resolution: fine");
            for (Map.Entry<String, ?> input : point.inputs().entrySet()) {
                String name = input.getKey().replace("parameters.", "");
                analysis = analysis.replaceFirst("(?m)^  " + name + ": .*$", "  " + name + ": " + input.getValue());
            }
            fine.add(context.run(analysis.replace(
                            "alpha: 3.4", "alpha: " + point.inputs().get("flow.alpha")))
                    .get(0));
        }
        String goal = "The example's goal";
        return List.of(
                new Check("wave drag left", 0, optimum.value("CDw") / start.value("CDw"), 0.5, goal),
                new Check(
                        "wave drag left, fine grid",
                        0,
                        fine.get(1).value("CDw") / fine.get(0).value("CDw"),
                        0.5,
                        goal),
                Check.relative("CL, fine grid", 0.37, fine.get(1).value("CL"), 0.01, goal),
                new Check("CL short of 0.37", 0, Math.max(0, 0.37 - optimum.value("CL")), 0.001 * 0.37, goal),
                new Check("Cm", 0, optimum.value("Cm"), 0.0101, goal),
                new Check(
                        "thickness short of 0.1", 0, Math.max(0, 0.1 - optimum.value("thickness")), 0.001 * 0.1, goal));
    }

    private static String example() {
        try (InputStream stream = Objects.requireNonNull(
                SmallDisturbanceValidation.class.getResourceAsStream("transonic-wing-design.yaml"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
