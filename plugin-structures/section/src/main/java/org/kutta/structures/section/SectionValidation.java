package org.kutta.structures.section;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate structures.section} gives. */
@Component(service = ValidationSuite.class)
public final class SectionValidation implements ValidationSuite {
    private static final String SERIES = "Saint-Venant's series; Timoshenko and Goodier, Theory of Elasticity";
    private static final String EXACT = "Exact; Timoshenko and Goodier, Theory of Elasticity";
    private static final String THIN = "Thin-wall theory";
    private static final String TORSION = "torsionConstant";

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                section(
                        "square",
                        "shape: rectangle, width: 1",
                        result -> List.of(check(result, TORSION, 0.1406, 0.005, SERIES))),
                section(
                        "2:1 rectangle",
                        "shape: rectangle, width: 2, height: 1",
                        result -> List.of(check(result, TORSION, 0.2287 * 2, 0.005, SERIES))),
                section(
                        "3:1 ellipse",
                        "shape: ellipse, width: 6, height: 2",
                        result -> List.of(
                                check(result, TORSION, Math.PI * 27 / 10, 0.005, EXACT),
                                check(result, "flapInertia", Math.PI * 3 / 4, 0.005, EXACT),
                                check(result, "warpingConstant", 0.8 * 0.8 * Math.PI * 27 / 24, 0.005, EXACT))),
                section(
                        "thick tube",
                        "shape: ellipse, width: 2, skin: 0.4",
                        result -> List.of(check(result, TORSION, Math.PI / 2 * (1 - Math.pow(0.6, 4)), 0.005, EXACT))),
                section(
                        "thin semicircular arc",
                        "outline: " + arc(0.02),
                        result -> List.of(
                                check(result, "shearCentreX", 4 / Math.PI, 0.005, THIN),
                                check(result, TORSION, Math.PI * Math.pow(0.02, 3) / 3, 0.01, THIN),
                                check(
                                        result,
                                        "warpingConstant",
                                        0.02 * (Math.pow(Math.PI, 3) / 12 - 8 / Math.PI),
                                        0.01,
                                        THIN))),
                // Cells of 1 x 1 and 2 x 1 between the middles of their walls: J = 2(q₁ + 2q₂)t with q = (16, 18)/23.
                section(
                        "two-cell box",
                        "shape: rectangle, width: 3.005, height: 1.005, skin: 0.005, webs: " + 1.0025 / 3.005,
                        result -> List.of(check(result, TORSION, 104.0 / 23 * 0.005, 0.005, "Bredt-Batho"))));
    }

    private static ValidationCase section(String name, String keys, Function<Result, List<Check>> checks) {
        String text = "geometry: {section: {type: section, " + keys + "}}\nmethod: " + SectionSolver.ID;
        return new ValidationCase(
                SectionSolver.ID,
                name,
                context -> checks.apply(context.run(text).get(0)));
    }

    private static Check check(Result result, String quantity, double reference, double fraction, String source) {
        return Check.relative(quantity, reference, result.value(quantity), fraction, source);
    }

    /** Returns the half of a ring of mean radius 1 that lies at positive x. */
    private static List<List<Double>> arc(double thickness) {
        int steps = 90;
        return IntStream.rangeClosed(0, 2 * steps + 1)
                .mapToObj(i -> {
                    double angle = Math.PI * Math.min(i, 2 * steps + 1 - i) / steps;
                    double radius = i <= steps ? 1 + thickness / 2 : 1 - thickness / 2;
                    return List.of(radius * Math.sin(angle), radius * Math.cos(angle));
                })
                .toList();
    }
}
