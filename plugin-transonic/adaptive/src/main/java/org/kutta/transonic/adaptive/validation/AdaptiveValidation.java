package org.kutta.transonic.adaptive.validation;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.transonic.core.Cases;
import org.osgi.service.component.annotations.Component;

/** The adaptive method against exact solutions, measurements and the other methods. */
@Component(service = ValidationSuite.class)
public final class AdaptiveValidation implements ValidationSuite {
    private static final String ID = "transonic.adaptive";

    private static final String SPHERE = """
            geometry: {ball: {type: body, profile: %s}}
            flow: {mach: 0}
            method: transonic.adaptive
            options: {resolution: coarse, grid: {%s}}
            """;

    private static final String WING_BODY = """
            geometry:
              wing:
                type: wing
                sections:
                  - {leadingEdge: [3.4, 0, -0.3], chord: 1.9, twist: 2, airfoil: naca2415}
                  - {leadingEdge: [3.8, 1.9, -0.2], chord: 1.45, twist: 1.5, airfoil: naca2412}
                  - {leadingEdge: [4.7, 5.5, 0.1], chord: 0.7, twist: -1, airfoil: naca2410}
              fuselage:
                type: body
                profile: [[0, 0], [0.15, 0.22], [0.7, 0.48], [2, 0.65], [6, 0.65], [8.3, 0.38], [10, 0]]
            flow: {mach: 0.3, alpha: 4}
            method:\s""";

    /** The cone's radius is tan 10°. */
    private static final String CONE = """
            geometry: {cone: {type: body, profile: [[0, 0], [1, 0.176327]]}}
            flow: {mach: 2}
            method: transonic.adaptive
            options: {resolution: coarse}
            """;

    private static final String PLUME = """
            geometry: {jet: {type: body, profile: [[0, 0], [1, 0.12], [2, 0.2], [3, 0.24], [4, 0.25], [10, 0.25]]}}
            boundaries: {jet.base: {type: exhaust, totalPressureRatio: 1.5, totalTemperatureRatio: 2}}
            flow: {mach: 0.8}
            method: transonic.adaptive
            options: {cells: 15000, points: [[11, 0.05, 0.1], [11, 0.4, 0.1]]}
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(ID, "Sphere", AdaptiveValidation::sphere),
                new ValidationCase(ID, "Subcritical wing-body", AdaptiveValidation::wingBody),
                new ValidationCase(ID, "ONERA M6, Mach 0.8395", Wings::onera),
                new ValidationCase(ID, "Adaptation on a slender cambered wing", Wings::slender),
                new ValidationCase(ID, "10 degree cone, Mach 2", AdaptiveValidation::cone),
                new ValidationCase(ID, "Pressure-matched plume", AdaptiveValidation::plume),
                new ValidationCase(ID, "Powered transport", Transport::solve),
                new ValidationCase(ID, "Powered transport, turned and shifted", Transport::grids),
                new ValidationCase(ID, "Installed cowl design", Transport::design));
    }

    private static List<Check> sphere(ValidationContext context) {
        ToDoubleFunction<String> peak = grid -> Cases.peakSpeed(
                context.run(SPHERE.formatted(Cases.spheroid(1, 1), grid)).get(0));
        double first = peak.applyAsDouble("farField: 16");
        return List.of(
                Check.relative("peak speed", 1.5, first, 0.02, "exact"),
                Check.relative(
                        "peak speed, grid shifted",
                        first,
                        peak.applyAsDouble("origin: [0.137, 0, 0.071]"),
                        0.01,
                        "the first run"),
                Check.relative(
                        "peak speed, box doubled", first, peak.applyAsDouble("farField: 32"), 0.01, "the first run"));
    }

    private static List<Check> wingBody(ValidationContext context) {
        double panels = context.run(WING_BODY + "panel.higher-order\noptions: {resolution: fine}")
                .get(0)
                .value("CL");
        return List.of(Check.relative(
                "CL", panels, context.run(WING_BODY + ID).get(0).value("CL"), 0.03, "panel.higher-order, fine"));
    }

    /** On its base's area, a cone's drag coefficient is its mean Cp. */
    private static List<Check> cone(ValidationContext context) {
        Result result = context.run(CONE).get(0);
        Table cut = result.table("section-pressures").orElseThrow();
        double[] x = cut.numbers("x");
        double[] cp = cut.numbers("Cp");
        double furthest = IntStream.range(0, x.length)
                .filter(n -> x[n] > 0.25 && x[n] < 0.9)
                .mapToObj(n -> cp[n])
                .max(Comparator.comparingDouble(value -> Math.abs(value - 0.1045)))
                .orElseThrow();
        return List.of(
                Check.relative("mean Cp", 0.1045, result.value("CD"), 0.05, "Taylor and Maccoll"),
                Check.relative("worst Cp from 25% to 90% of the length", 0.1045, furthest, 0.05, "Taylor and Maccoll"));
    }

    private static List<Check> plume(ValidationContext context) {
        Table points = context.run(PLUME).get(0).table("field-points").orElseThrow();
        double[] speed = points.numbers("u");
        String source = "isentropic expansion to the ambient pressure";
        return List.of(
                Check.relative("speed ratio", 1.926, speed[0] / speed[1], 0.01, source),
                Check.relative("Mach number in the jet", 1.154, points.numbers("Mach")[0], 0.01, source));
    }
}
