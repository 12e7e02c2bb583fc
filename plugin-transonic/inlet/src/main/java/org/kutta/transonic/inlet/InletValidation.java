package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.transonic.core.Cases;
import org.osgi.service.component.annotations.Component;

/** The inlet method against exact solutions, the report's airfoil and the Euler method. */
@Component(service = ValidationSuite.class)
public final class InletValidation implements ValidationSuite {
    /** The mesh of NASA CR-3814's sample case of the NACA 0012. */
    private static final String AIRFOIL = """
            geometry: {foil: {type: airfoil, airfoil: naca0012}}
            flow: {mach: 0.75, alpha: 1}
            method: transonic.inlet
            options:
              mesh:
                x: [-3, -2.75, -2.5, -2.25, -2, -1.75, -1.5, -1.25, -1, -0.85, -0.7, -0.55, -0.4, -0.35, -0.3, -0.25, -0.2,
                    -0.175, -0.15, -0.125, -0.1, -0.075, -0.05, -0.025, 0, 0.025, 0.05, 0.075, 0.1, 0.1375, 0.175, 0.2125, 0.25,
                    0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.8844, 0.9188, 0.9531, 0.9875, 1.0125,
                    1.0375, 1.0625, 1.0875, 1.1031, 1.1188, 1.1344, 1.15, 1.1875, 1.225, 1.2625, 1.3, 1.375, 1.45, 1.525, 1.6]
                y: [-0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.15, 0.2]
                z: [-6, -5.5, -5, -4.5, -4, -3.5, -3, -2.5, -2, -1.75, -1.5, -1.25, -1, -0.9, -0.8, -0.7, -0.6, -0.525, -0.45,
                    -0.375, -0.3, -0.2625, -0.225, -0.1875, -0.15, -0.1219, -0.0938, -0.0656, -0.0375, -0.0125, 0.0125, 0.0375,
                    0.0625, 0.0844, 0.1063, 0.1281, 0.15, 0.1875, 0.225, 0.2625, 0.3, 0.375, 0.45, 0.525, 0.6, 0.7, 0.8, 0.9,
                    1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6]
            """;

    private static final String SPHERE = """
            geometry: {ball: {type: body, profile: %s, origin: [%s, 0, %s]}}
            flow: {mach: 0, alpha: %s}
            method: transonic.inlet
            options: {mesh: {%s}}
            """;

    /** The sphere's mesh has cells of this width over it, in diameters. */
    private static final double STEP = 0.04;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(InletSolver.ID, "Sphere, Cartesian mesh", context -> sphere(context, false)),
                new ValidationCase(InletSolver.ID, "Sphere, cylindrical mesh", context -> sphere(context, true)),
                new ValidationCase(InletSolver.ID, "NACA 0012 on the report's mesh", InletValidation::airfoil),
                new ValidationCase(InletSolver.ID, "NACA 1-series inlet, 0 to 30 degrees", NacaInlet::incidence),
                new ValidationCase(
                        InletSolver.ID, "NACA 1-series inlet, at rest and in a crosswind", NacaInlet::onTheGround),
                new ValidationCase(InletSolver.ID, "NACA 1-series inlet against Euler", NacaInlet::againstEuler));
    }

    private static List<Check> airfoil(ValidationContext context) {
        Result result = context.run(AIRFOIL).get(0);
        String source = "NASA CR-3814, sample case";
        return List.of(
                Check.relative(
                        "circulation, in chords times a∞", 0.0646, 0.75 * result.value("circulation"), 0.1, source),
                new Check("peak Mach number", 1.174, result.value("MachMax"), 0.04, source),
                new Check("work units", 0, result.value("workUnits"), 250, "at most 250; the report took 103"));
    }

    private static List<Check> sphere(ValidationContext context, boolean cylindrical) {
        double peak = peak(context, cylindrical, 3, 0, 0);
        return List.of(
                Check.relative("peak speed", 1.5, peak, 0.03, "exact"),
                Check.relative("peak speed at 40 degrees", 1.5, peak(context, cylindrical, 3, 0, 40), 0.03, "exact"),
                Check.relative(
                        "peak speed, mesh shifted",
                        peak,
                        peak(context, cylindrical, 3, STEP, 0),
                        0.01,
                        "the first run"),
                Check.relative(
                        "peak speed, box doubled", peak, peak(context, cylindrical, 6, 0, 0), 0.01, "the first run"));
    }

    private static double peak(
            ValidationContext context, boolean cylindrical, double reach, double shift, double alpha) {
        List<Double> half = new ArrayList<>(List.of(0.0));
        double place = 0;
        while (place < reach) {
            place = Math.min(reach, place + STEP + 0.3 * Math.max(0, place - 0.6));
            half.add(place > 0.9 * reach ? reach : place);
            place = half.get(half.size() - 1);
        }
        List<Double> whole = Stream.concat(half.stream(), half.stream().skip(1).map(value -> -value))
                .toList();
        String mesh =
                "x: " + whole + (cylindrical ? ", axis: [0, 0, 0], r: " + half : ", y: " + half + ", z: " + whole);
        String text = SPHERE.formatted(Cases.spheroid(1, 1), 0.37 * shift - 0.5, 0.61 * shift, alpha, mesh);
        return Cases.peakSpeed(context.run(text).get(0));
    }
}
