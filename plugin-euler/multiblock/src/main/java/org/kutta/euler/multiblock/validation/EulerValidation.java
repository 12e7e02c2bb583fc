package org.kutta.euler.multiblock.validation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.boundary.Air;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.flux.RoeFlux;
import org.osgi.service.component.annotations.Component;

/** The cases of {@code kutta validate euler.multiblock}. */
@Component(service = ValidationSuite.class)
public final class EulerValidation implements ValidationSuite {
    static final String METHOD = "euler.multiblock";

    private static final String VASSBERG = "Vassberg and Jameson, J. Aircraft 47, 2010, widened for the grid";
    private static final String AIRFOIL = """
            geometry: {foil: {type: airfoil, airfoil: %s}}
            flow: {mach: %s, alpha: %s}
            method: euler.multiblock
            options: {%s}
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                named("uniform flow on distorted blocks", BlockCases::uniformFlow),
                named("supersonic vortex", context -> SupersonicVortex.checks()),
                named("NACA 0012, Mach 0.8", context -> transonic(context, JamesonFlux.ID)),
                named("NACA 0012, Mach 0.8, upwind", context -> transonic(context, RoeFlux.ID)),
                named("NACA 0012, Mach 0.5", EulerValidation::subsonic),
                named("ONERA M6", WingCases::inviscid),
                named("ONERA M6, viscous", WingCases::viscous),
                named("ONERA M6 by five methods", WingCases::compared),
                named("one block against six", BlockCases::sixBlocks),
                named("half model against whole", BlockCases::halfModel),
                named("lightly loaded disk", EulerValidation::disk),
                named("cone at Mach 2", EulerValidation::cone),
                named("slender body at incidence", EulerValidation::slenderBody),
                named("impulsive start", EulerValidation::impulsiveStart),
                named("100 random wings", RandomWings::checks));
    }

    private static ValidationCase named(String name, Function<ValidationContext, List<Check>> body) {
        return new ValidationCase(METHOD, name, body);
    }

    private static List<Check> transonic(ValidationContext context, String flux) {
        Result result = context.run(AIRFOIL.formatted("naca0012", 0.8, 1.25, "resolution: fine, flux: " + flux))
                .get(0);
        return List.of(
                new Check("CL", 0.35, result.value("CL"), 0.015, VASSBERG),
                new Check("CD", 0.0225, result.value("CD"), 0.0008, VASSBERG));
    }

    private static List<Check> subsonic(ValidationContext context) {
        Result result = context.run(AIRFOIL.formatted("naca0012", 0.5, 1.25, "resolution: fine"))
                .get(0);
        return List.of(
                Check.relative("CL", 0.180, result.value("CL"), 0.02, VASSBERG),
                new Check("CD", 0, result.value("CD"), 0.0003, "d'Alembert"));
    }

    /** To first order in the load, compressibility changes neither the mass flow nor the power of momentum theory. */
    private static List<Check> disk(ValidationContext context) {
        double thrust = 1000;
        Result result = context.run("""
                geometry: {fan: {type: disk, diameter: 2}}
                boundaries: {fan: {type: actuator-disk, thrust: %s}}
                flow: {speed: 100}
                method: euler.multiblock
                """.formatted(thrust)).get(0);
        double densityTimesArea = Air.SEA_LEVEL.density() * Math.PI;
        double induced = Math.sqrt(50 * 50 + thrust / (2 * densityTimesArea)) - 50;
        String source = "momentum theory";
        return List.of(
                Check.relative(
                        "induced velocity", induced, result.value("massFlow") / densityTimesArea - 100, 0.02, source),
                Check.relative("induced power", thrust * induced, result.value("power") - 100 * thrust, 0.02, source),
                new Check("mass imbalance", 0, result.value("massImbalance"), 0.001, "conservation"));
    }

    /** On its base area, a cone's drag coefficient is its pressure coefficient. */
    private static List<Check> cone(ValidationContext context) {
        Result result = context.run("""
                geometry: {cone: {type: body, profile: [[0, 0], [1, %s]]}}
                flow: {mach: 2}
                method: euler.multiblock
                """.formatted(Math.tan(Math.toRadians(10)))).get(0);
        return List.of(Check.relative("Cp", 0.1045, result.value("CD"), 0.01, "Taylor and Maccoll, 10° half angle"));
    }

    private static List<Check> slenderBody(ValidationContext context) {
        Result result = context.run("""
                geometry: {body: {type: body, profile: [[0, 0], [0.3, 0.25], [1.2, 0.45], [2, 0.5], [4, 0.5]]}}
                flow: {mach: 0.5, alpha: 4}
                method: euler.multiblock
                """).get(0);
        return List.of(Check.relative("CL", 2 * Math.toRadians(4), result.value("CL"), 0.05, "slender-body theory"));
    }

    /** Wagner's function is for incompressible flow, which Mach 0.2 approaches once sound has crossed the chord many times. */
    private static List<Check> impulsiveStart(ValidationContext context) {
        String options = "refinement: 0.5";
        double steady = context.run(AIRFOIL.formatted("naca0004", 0.2, 1, options))
                .get(0)
                .value("CL");
        int perHalfChord = 5;
        double step = 0.5 / perHalfChord / (0.2 * Air.SEA_LEVEL.soundSpeed());
        double[] lift = context.run(
                        AIRFOIL.formatted("naca0004", 0.2, 1, options + ", time: {steps: 50, step: " + step + "}"))
                .get(0)
                .table("time-history")
                .orElseThrow()
                .numbers("CL");
        return IntStream.of(4, 10)
                .mapToObj(s -> Check.relative(
                        "share of the lift after " + s + " half chords",
                        1 - 0.165 * Math.exp(-0.0455 * s) - 0.335 * Math.exp(-0.3 * s),
                        lift[perHalfChord * s - 1] / steady,
                        0.04,
                        "Wagner's function, as fitted by R. T. Jones"))
                .toList();
    }
}
