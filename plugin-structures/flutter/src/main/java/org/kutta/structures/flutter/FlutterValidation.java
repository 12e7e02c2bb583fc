package org.kutta.structures.flutter;

import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate structures.flutter} gives. */
@Component(service = ValidationSuite.class)
public final class FlutterValidation implements ValidationSuite {
    private static final String PROPERTIES =
            "massPerLength: 35.71, flapStiffness: 9.77e6, lagStiffness: 1e9, torsionStiffness: 0.987e6,"
                    + " torsionInertia: 8.64, elasticAxis: 0.33, massCentre: 0.43";

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                goland(
                        "Goland wing",
                        "geometry: {wing: {type: beam, length: 6.096, chord: 1.8288, " + PROPERTIES + "}}"),
                goland(
                        "Goland wing, from its planform",
                        "geometry: {wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1.8288}, {leadingEdge: [0, 6.096, 0], chord: 1.8288}]}}\n"
                                + "options: {properties: {" + PROPERTIES + "}}"));
    }

    private static ValidationCase goland(String name, String geometry) {
        String source = "M. Goland and Y. L. Luke, J. Appl. Mech. 15, 1948, rounded";
        double pressure = Math.pow(Math.PI / (2 * 6.096 * 1.8288), 2) * 0.987e6 / (2 * Math.PI * (0.33 - 0.25));
        return new ValidationCase(FlutterSolver.ID, name, context -> {
            Result result =
                    context.run(geometry + "\nmethod: " + FlutterSolver.ID).get(0);
            return List.of(
                    Check.relative("flutterSpeed", 137, result.value("flutterSpeed"), 0.02, source),
                    Check.relative("flutterOmega", 70, result.value("flutterOmega"), 0.02, source),
                    Check.relative(
                            "divergenceSpeed",
                            Math.sqrt(2 * pressure / 1.225),
                            result.value("divergenceSpeed"),
                            0.005,
                            "Exact for strip theory"));
        });
    }
}
