package org.kutta.coupling.schemes;

import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** Runs each scheme on a linear loop whose plain iteration diverges. */
@Component(service = ValidationSuite.class)
public final class SchemeValidation implements ValidationSuite {
    /** A pass multiplies an error by −3. */
    private static final String LOOP = """
            parameters: {x: 0}
            steps:
              a: {method: formula, inputs: {x: b.x}, options: {outputs: {y: 2*x + 1}}}
              b: {method: formula, options: {outputs: {x: 7 - 1.5*a.y}}}
            coupling: {scheme: %s, tolerance: 1e-10, relaxation: %s}
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(loop(FixedPoint.ID, 0.3), loop(Aitken.ID, 0.9), loop(QuasiNewton.ID, 0.9));
    }

    private static ValidationCase loop(String scheme, double relaxation) {
        return new ValidationCase(scheme, "linear loop of gain -3", context -> {
            Result result = context.run(LOOP.formatted(scheme, relaxation)).get(0);
            return List.of(
                    Check.relative("x", 1.375, result.value("b.x"), 1e-9, "exact"),
                    Check.relative("y", 3.75, result.value("a.y"), 1e-9, "exact"));
        });
    }
}
