package org.kutta.propfan.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.propfan.core.validation.Goldstein;
import org.kutta.propfan.core.validation.Sr2;
import org.kutta.propfan.core.validation.Tunnel;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate propfan.lattice} gives. */
@Component(service = ValidationSuite.class)
public final class PropellerLatticeValidation implements ValidationSuite {
    private static final String ID = PropellerLatticeSolver.ID;

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>(Goldstein.cases(ID, true));
        cases.addAll(Tunnel.casesWithGoals(ID));
        cases.add(Sr2.cruise(ID));
        cases.add(new ValidationCase(ID, "SR-2 with a rigid wake", PropellerLatticeValidation::rigidWake));
        return cases;
    }

    private static List<Check> rigidWake(ValidationContext context) {
        DoubleFunction<Result> withLength = length -> context.run(Sr2.text(
                        context,
                        ID,
                        0.3,
                        60,
                        "lift: camber-line, wake: wake.rigid, hubWall: true, wakeLength: " + length))
                .get(0);
        Result usual = withLength.apply(4);
        return List.of(Check.relative(
                "CT beside that with ten turns of wake",
                withLength.apply(61).value("CT"),
                usual.value("CT"),
                0.001,
                "Convergence; the report's one turn is within 0.08%"));
    }
}
