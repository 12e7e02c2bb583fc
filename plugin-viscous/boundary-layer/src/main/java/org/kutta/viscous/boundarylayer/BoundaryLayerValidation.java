package org.kutta.viscous.boundarylayer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate viscous.boundary-layer} gives. */
@Component(service = ValidationSuite.class)
public final class BoundaryLayerValidation implements ValidationSuite {
    private static final String PLATE = "edgeSpeed: [[0, 1], [1, 1]]";
    private static final String TRIPPED = PLATE + ", transition: {upper: 0}";

    @Override
    public List<ValidationCase> cases() {
        String id = BoundaryLayerSolver.ID;
        return List.of(
                new ValidationCase(id, "Blasius plate", BoundaryLayerValidation::blasius),
                new ValidationCase(id, "Hiemenz and Howarth flows", BoundaryLayerValidation::gradients),
                new ValidationCase(id, "Plate with suction", BoundaryLayerValidation::suction),
                new ValidationCase(id, "Turbulent plate, Re 1e7", BoundaryLayerValidation::turbulent));
    }

    private static List<Check> blasius(ValidationContext context) {
        Result plate = run(context, "reynolds: 1e4", PLATE);
        double[] s = IntStream.rangeClosed(1, 10).mapToDouble(n -> 0.1 * n).toArray();
        context.show(Figure.of("displacement thickness", "s", "deltaStar")
                .computed("Kutta", plate.tables().get(0))
                .reference(
                        "Blasius",
                        s,
                        Arrays.stream(s).map(at -> 0.017208 * Math.sqrt(at)).toArray()));
        return List.of(
                Check.relative("CDf", 0.01328, plate.value("CDf"), 0.02, "Blasius"),
                Check.relative("Cf", 0.00664, plate.value("Cf"), 0.02, "Blasius"),
                Check.relative("deltaStar", 0.017208, plate.value("deltaStar"), 0.02, "Blasius"));
    }

    private static List<Check> gradients(ValidationContext context) {
        Result stagnation = run(context, "reynolds: 1e4", "edgeSpeed: [[0, 0], [1, 1]]");
        Result retarded = run(context, "reynolds: 1e4", "edgeSpeed: [[0, 1], [0.2, 0.8]]");
        return List.of(
                Check.relative("theta", 0.002923, stagnation.value("theta"), 0.02, "Hiemenz"),
                Check.relative("Cf", 0.024652, stagnation.value("Cf"), 0.02, "Hiemenz"),
                Check.relative("separation", 0.1198, retarded.value("separation"), 0.05, "Howarth"));
    }

    private static List<Check> suction(ValidationContext context) {
        Result plate = run(context, "reynolds: 1e6", PLATE + ", wallFlow: [[0, -0.005], [1, -0.005]]");
        return List.of(Check.relative("Cf", 0.01, plate.value("Cf"), 0.02, "The asymptotic suction profile"));
    }

    private static List<Check> turbulent(ValidationContext context) {
        return Stream.of("layer.lag-entrainment", "layer.bradshaw")
                .map(id -> Check.relative(
                        "CDf, " + id,
                        0.0030,
                        run(context, "reynolds: 1e7", TRIPPED + ", boundaryLayer: " + id)
                                .value("CDf"),
                        0.05,
                        "Prandtl-Schlichting"))
                .toList();
    }

    private static Result run(ValidationContext context, String flow, String options) {
        return context.run("flow: {" + flow + "}\nmethod: " + BoundaryLayerSolver.ID + "\noptions: {" + options + "}\n")
                .get(0);
    }
}
