package org.kutta.euler.embedded.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The cases of {@code kutta validate euler.embedded}. */
@Component(service = ValidationSuite.class)
public final class EmbeddedValidation implements ValidationSuite {
    private static final String METHOD = "euler.embedded";

    private static final String STEPS = """
            steps:
              global: {method: %s}
              local: {method: euler.embedded, inputs: {outer: global.field}}
            """;

    private static final String INSTALLED = """
            geometry:
              wing:
                type: wing
                airfoil: naca64a210
                sections: [{leadingEdge: [0, 0, 0], chord: 4.5}, {leadingEdge: [3.4, 8, 0], chord: 2}]
              engine:
                type: nacelle
                origin: [-0.9, 3.5, -1.35]
                diameter: 1.5
                chord: 2.8
                airfoil: naca4410
                pylon: {leadingEdge: [1.9, 3.5, 0], chord: 2}
            flow: {mach: 0.77, alpha: 2}
            options: {sections: [3.1, 3.9]}
            """;

    private static final String POWERED = """
            geometry:
              engine:
                type: nacelle
                diameter: 2
                chord: 3
                airfoil: naca2410
                twist: 3
                nozzle: 0.8
                centreBody: {profile: [[0.6, 0], [0.7, 0.17], [1, 0.3], [1.4, 0.36], [2.4, 0.5], [3, 0.52], [3.6, 0.4], [4.1, 0.28]]}
            boundaries:
              engine.fan: {type: fan-face, massFlow: 170}
              engine.exhaust: {type: exhaust, totalPressureRatio: 1.4, totalTemperatureRatio: 1.12}
              engine.base: {type: exhaust, totalPressureRatio: 1.25, totalTemperatureRatio: 2.8}
            flow: {mach: 0.78, altitude: 35000 ft}
            options: {resolution: coarse}
            """;

    private static final String DOMED = """
            geometry:
              engine: {type: body, profile: [[0, 0], [0.15, 0.22], [0.7, 0.46], [1.8, 0.58], [3.6, 0.56], [4.8, 0.38], [6.2, 0]]}
              prop: {type: disk, origin: [4.4, 0, 0], diameter: 3}
            boundaries: {prop: {type: actuator-disk, thrust: 8000}}
            flow: {mach: 0.75, altitude: 35000 ft, alpha: 2}
            options: {resolution: coarse}
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(
                        METHOD,
                        "flow-through nacelle under a wing",
                        context -> against(context, INSTALLED, "euler.cut-cell")),
                new ValidationCase(METHOD, "powered nacelle", context -> against(context, POWERED, "euler.multiblock")),
                new ValidationCase(
                        METHOD, "domed nacelle with a pusher", context -> against(context, DOMED, "euler.cut-cell")),
                new ValidationCase(METHOD, "NACA 1-85-100 cowl", OneSeriesCowl::checks));
    }

    private static List<Check> against(ValidationContext context, String problem, String global) {
        Result result = context.run(problem + STEPS.formatted(global)).get(0);
        List<Check> checks =
                new ArrayList<>(List.of(new Check("rms Cp difference", 0, difference(result), 0.05, global)));
        if (result.values().containsKey("local.thrust")) {
            checks.add(Check.relative(
                    "mass flow", result.value("global.massFlow"), result.value("local.massFlow"), 0.01, global));
        }
        return checks;
    }

    /** A cell of a surface mesh. */
    private record Cell(Vec3 centre, Vec3 area, double cp) {}

    /** Compares each local face, by its area, with the nearest global one that faces the same way. Disks count too. */
    private static double difference(Result result) {
        List<Cell> local = cells(result, "local-surface");
        List<Cell> global = cells(result, "global-surface");
        double sum = 0;
        double area = 0;
        for (Cell own : local) {
            Cell nearest = own;
            double least = Double.POSITIVE_INFINITY;
            for (Cell other : global) {
                if (Math.abs(other.centre.x() - own.centre.x()) < least
                        && other.area.dot(own.area) > 0
                        && other.centre.distance(own.centre) < least) {
                    least = other.centre.distance(own.centre);
                    nearest = other;
                }
            }
            sum += own.area.length() * (own.cp - nearest.cp) * (own.cp - nearest.cp);
            area += own.area.length();
        }
        return Math.sqrt(sum / area);
    }

    private static List<Cell> cells(Result result, String name) {
        FieldMesh mesh = result.meshes().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
        double[] points = mesh.points();
        int[] corners = mesh.corners();
        double[] cp = mesh.fields().get(0).values();
        return IntStream.range(0, cp.length)
                .mapToObj(n -> {
                    Vec3[] c = IntStream.range(4 * n, 4 * n + 4)
                            .mapToObj(at -> Vec3.at(points, corners[at]))
                            .toArray(Vec3[]::new);
                    return new Cell(
                            c[0].plus(c[1]).plus(c[2]).plus(c[3]).times(0.25),
                            c[2].minus(c[0]).cross(c[3].minus(c[1])),
                            cp[n]);
                })
                .toList();
    }
}
