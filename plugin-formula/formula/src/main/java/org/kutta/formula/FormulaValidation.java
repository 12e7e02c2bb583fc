package org.kutta.formula;

import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** Checks the arithmetic against a published analysis. */
@Component(service = ValidationSuite.class)
public final class FormulaValidation implements ValidationSuite {
    private static final String CANTILEVER = """
            parameters: {b: 2, h: 18, length: 200, load: 10000, modulus: 3e7}
            method: formula
            options:
              outputs:
                volume: length*b*h
                shear: 1.5*load/(b*h)
                deflection: 4*load*length^3/(modulus*b*h^3)
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(new ValidationCase(FormulaSolver.ID, "cantilever", context -> {
            Result result = context.run(CANTILEVER).get(0);
            String source = "printed to six digits in AFWAL-TR-81-3091, volume III";
            return List.of(
                    Check.relative("volume", 7200, result.value("volume"), 1e-6, source),
                    Check.relative("shear", 416.667, result.value("shear"), 1e-6, source),
                    Check.relative("deflection", 0.914495, result.value("deflection"), 1e-6, source));
        }));
    }
}
