package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.viscous.core.Tables;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate viscous.duct} gives. */
@Component(service = ValidationSuite.class)
public final class DuctValidation implements ValidationSuite {
    private static final String LAMINAR = "turbulence: turbulence.laminar";
    private static final String PIPE = "outer: [[0, 0.5], [100, 0.5]]";
    private static final String ANNULUS = "inner: [[0, 0.5], [4, 0.5]], outer: [[0, 1], [4, 1]]";

    @Override
    public List<ValidationCase> cases() {
        String id = DuctSolver.ID;
        return List.of(
                new ValidationCase(id, "Developed laminar flow", DuctValidation::laminar),
                new ValidationCase(id, "Turbulent pipe, Re 1e5", DuctValidation::turbulent),
                new ValidationCase(id, "Heated laminar pipe", DuctValidation::heated),
                new ValidationCase(id, "External flow on a plate", DuctValidation::plate),
                new ValidationCase(id, "Nearly loss-free flow", DuctValidation::lossFree),
                new ValidationCase(id, "Stream surface round a sphere", DuctValidation::sphere),
                new ValidationCase(id, "Rotor and stator", DuctValidation::stage),
                new ValidationCase(id, "Struts", DuctValidation::struts),
                new ValidationCase(id, "Swirling conical diffuser", DuctValidation::conical));
    }

    private static List<Check> laminar(ValidationContext context) {
        String floor = "inner: [[0, 0.5], [100, 0.5]], outer: [[0, 1], [100, 1]]";
        return List.of(
                developed(context, "pipe", PIPE, 64),
                developed(context, "channel", floor + ", planar: true", 96),
                developed(context, "annulus", floor, 95.25));
    }

    private static Check developed(ValidationContext context, String name, String duct, double exact) {
        Result result = run(context, duct, "mach: 0.01, reynolds: 500", LAMINAR);
        return Check.relative(
                "f Re, " + name, exact, result.value("frictionFactor") * result.value("ductReynolds"), 0.01, "Exact");
    }

    private static List<Check> turbulent(ValidationContext context) {
        List<Check> checks = new ArrayList<>();
        for (String model : List.of("turbulence.sst", "turbulence.two-layer", "turbulence.spalart-allmaras")) {
            Result pipe =
                    run(context, PIPE, "mach: 0.05, reynolds: 1e5", "inlet: {displacement: 0}, turbulence: " + model);
            checks.add(Check.relative("f, " + model, 0.0180, pipe.value("frictionFactor"), 0.07, "Prandtl's law"));
        }
        return checks;
    }

    private static List<Check> heated(ValidationContext context) {
        Result pipe = run(
                context,
                PIPE,
                "mach: 0.001, reynolds: 500, temperature: 300",
                LAMINAR + ", inlet: {displacement: 0}, wallTemperature: {outer: 303}");
        double bulk = 300 * pipe.value("totalTemperatureRatio");
        double heatCapacity = 1004.7;
        double viscosity = 4 * pipe.value("massFlow") / (Math.PI * pipe.value("ductReynolds"));
        double nusselt = last(pipe, "walls", "heatFlux") / ((303 - bulk) * viscosity * heatCapacity / 0.72);
        double gained = pipe.value("massFlow") * heatCapacity * (bulk - 300);
        return List.of(
                Check.relative("Nusselt number", 3.657, nusselt, 0.01, "Graetz"),
                Check.relative("heat", gained, pipe.value("heat"), 0.005, "The gas's gain of enthalpy"));
    }

    private static List<Check> plate(ValidationContext context) {
        Result plate = run(context, "inner: [[0, 0], [1, 0]], planar: true", "mach: 0.05, reynolds: 1e6", LAMINAR);
        return List.of(
                Check.relative("Cf", 0.664e-3, last(plate, "walls", "Cf"), 0.02, "Blasius"),
                Check.relative("theta", 0.664e-3, last(plate, "walls", "theta"), 0.02, "Blasius"));
    }

    /** At a very high Reynolds number the layers are thin, and the core is the inviscid flow. */
    private static List<Check> lossFree(ValidationContext context) {
        String thin = "inlet: {displacement: 0}";
        String nozzle = "outer: [[0, 1.41421356], [3, 1.41421356], [6, 1], [9, 1]], smooth: true";
        Result contraction = run(context, nozzle, "mach: 0.1382, reynolds: 1e8", thin);
        StringJoiner inner = new StringJoiner(", ", "[[-3, 1], ", ", [-3, -1]]");
        StringJoiner outer = new StringJoiner(", ", "[[-3, 2], ", ", [-3, -2]]");
        for (int degrees = 0; degrees <= 180; degrees += 3) {
            double angle = Math.toRadians(degrees);
            inner.add(List.of(Math.sin(angle), Math.cos(angle)).toString());
            outer.add(List.of(2 * Math.sin(angle), 2 * Math.cos(angle)).toString());
        }
        Result bend = run(
                context,
                "planar: true, inner: " + inner + ", outer: " + outer,
                "mach: 0.01, reynolds: 1e9",
                thin + ", stop: 2");
        double[] cp = bend.table("profiles").orElseThrow().numbers("Cp");
        return List.of(
                Check.relative(
                        "Mach after halving the area", 0.287, contraction.value("meanMach"), 0.01, "Isentropic flow"),
                Check.relative(
                        "Cp across a U-bend of radius ratio 2",
                        0.75 / Math.pow(Math.log(2), 2),
                        cp[cp.length - 1] - cp[cp.length / 2],
                        0.02,
                        "The free vortex"));
    }

    /** The wall is the surface r²(1 − 1/R³) = 1 of the potential flow round a unit sphere, which plane coordinates miss. */
    private static List<Check> sphere(ValidationContext context) {
        DoubleUnaryOperator radius = x -> Tables.invert(r -> r * r * (1 - Math.pow(x * x + r * r, -1.5)), 1, 1, 2);
        StringJoiner wall = new StringJoiner(", ", "inner: [", "]");
        for (int i = -160; i <= 160; i++) {
            wall.add(List.of(i / 20.0, radius.applyAsDouble(i / 20.0)).toString());
        }
        Result body = run(
                context,
                wall.toString(),
                "mach: 0.05, reynolds: 1e9",
                "smoothing: 0.05, stop: 0, layerDisplacement: false");
        double speed = 1 + 0.5 / Math.pow(radius.applyAsDouble(0), 3);
        return List.of(Check.relative("Cp at the crest", 1 - speed * speed, last(body, "walls", "Cp"), 0.03, "Exact"));
    }

    private static List<Check> stage(ValidationContext context) {
        String rotor = "{from: 1, to: 1.4, rpm: 1000, exitAngle: [-15, -28, -38]}";
        String flow = "mach: 0.3, reynolds: 1e8";
        Result turned = run(context, ANNULUS, flow, "inlet: {displacement: 0}, stop: 1.5, blades: [" + rotor + "]");
        Result stage = run(
                context,
                ANNULUS,
                flow,
                "inlet: {displacement: 0}, stop: 2.5, blades: [" + rotor + ", {from: 2, to: 2.4, exitAngle: 0}]");
        double rise = stage.value("totalTemperatureRatio") - 1;
        double totalTemperature = 288.15 * (1 + 0.2 * 0.3 * 0.3);
        // The wall layers lose by friction, so the blades' own efficiency shows only between them.
        Table exit = stage.table("profiles").orElseThrow();
        int middle = 3 * exit.rows().size() / 4;
        double[] pt = exit.numbers("pt");
        double ideal = Math.pow(pt[middle] / pt[middle / 3], 2 / 7.0) - 1;
        double efficiency = ideal / (exit.numbers("Tt")[middle] / totalTemperature - 1);
        return List.of(
                Check.relative(
                        "power",
                        stage.value("massFlow") * 1004.7 * totalTemperature * rise,
                        turned.value("power"),
                        0.005,
                        "The gas's gain of enthalpy"),
                new Check("efficiency at mid-span", 1, efficiency, 0.03, "Isentropic compression"),
                new Check("swirl behind the stator", 0, stage.value("swirl"), 0.1, "Its exit angle"));
    }

    /** Struts that fill 30% of a planar channel speed it up by 1/0.7, and lose what their coefficient says. */
    private static List<Check> struts(ValidationContext context) {
        String channel = "planar: true, inner: [[0, 0], [2, 0]], outer: [[0, 1], [2, 1]]";
        String flow = "mach: 0.01, reynolds: 1e9";
        String options = "inlet: {displacement: 0}, blades: [{from: 0.5, to: 1.5, count: 3, thickness: 0.1, loss: %s}]";
        Result clean = run(context, channel, flow, options.formatted(0));
        Result lossy = run(context, channel, flow, options.formatted(0.05));
        Table walls = clean.table("walls").orElseThrow();
        double least = Arrays.stream(walls.numbers("Cp")).min().orElseThrow();
        // The loss is on the local dynamic pressure, whose mean along a blockage b sin² is (1 − b/2)/(1 − b)^1.5.
        double expected = 0.05 * 0.85 / Math.pow(0.7, 1.5);
        return List.of(
                Check.relative("Cp between them", 1 - 1 / 0.49, least, 0.02, "Bernoulli"),
                Check.relative(
                        "added loss", expected, lossy.value("loss") - clean.value("loss"), 0.02, "Its definition"));
    }

    /**
     * ERCOFTAC case 60, whose taps are placed along the wall from the corner. The march ends at the last traverse, 405 mm,
     * where the measured core has a tenth of its speed left. The computed core comes to rest before the one tap beyond.
     */
    private static List<Check> conical(ValidationContext context) {
        double radius = 0.13;
        double speed = 11.6;
        double angle = Math.toRadians(10);
        TreeMap<Double, List<Double>> profile = new TreeMap<>();
        for (double[] row : rows(context, "Mm-25.dat")) {
            double fraction = Math.max(0, 1 - row[0] / (1000 * radius));
            profile.put(fraction, List.of(fraction, row[1] / speed, row[2] / speed, 1.0));
        }
        List<double[]> taps = rows(context, "Cp.dat");
        DoubleUnaryOperator axial = millimetres -> millimetres / 1000 * (millimetres > 0 ? Math.cos(angle) : 1);
        double[] first = taps.get(0);
        double[] last = taps.get(taps.size() - 2);
        List<List<Double>> wall = List.of(
                List.of(axial.applyAsDouble(first[0]), radius),
                List.of(0.0, radius),
                List.of(0.51, radius + 0.51 * Math.tan(angle)));
        Table walls = run(
                        context,
                        "outer: " + wall,
                        "speed: " + speed,
                        "inlet: {profile: " + profile.values() + "}, stop: " + axial.applyAsDouble(last[0]))
                .table("walls")
                .orElseThrow();
        double[] cp = walls.numbers("Cp");
        context.show(Figure.of("wall pressure", "x", "rise of Cp")
                .computed(
                        "Kutta",
                        walls.numbers("x"),
                        Arrays.stream(cp).map(value -> value - cp[0]).toArray())
                .reference(
                        "measured",
                        taps.stream()
                                .map(tap -> new double[] {axial.applyAsDouble(tap[0]), first[1] - tap[1]})
                                .toList(),
                        0,
                        1));
        List<Check> checks = new ArrayList<>();
        for (double[] tap : List.of(taps.get(taps.size() / 2), last)) {
            double rise = Tables.linear(walls.numbers("x"), cp, axial.applyAsDouble(tap[0])) - cp[0];
            checks.add(Check.relative(
                    "wall recovery to " + tap[0] + " mm", first[1] - tap[1], rise, 0.1, "Clausen, Koh and Wood, 1993"));
        }
        return checks;
    }

    private static List<double[]> rows(ValidationContext context, String file) {
        return DataFiles.rows(context.data("ducts/conical-diffuser/" + file));
    }

    private static double last(Result result, String table, String column) {
        double[] values = result.table(table).orElseThrow().numbers(column);
        return values[values.length - 1];
    }

    private static Result run(ValidationContext context, String duct, String flow, String options) {
        return context.run("geometry: {duct: {type: duct, " + duct + "}}\nflow: {" + flow + "}\nmethod: "
                        + DuctSolver.ID + "\noptions: {" + options + "}\n")
                .get(0);
    }
}
