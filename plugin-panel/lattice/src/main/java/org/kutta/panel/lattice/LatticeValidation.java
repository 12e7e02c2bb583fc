package org.kutta.panel.lattice;

import java.util.List;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.panel.core.validation.ThinWings;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.lattice} gives. */
@Component(service = ValidationSuite.class)
public final class LatticeValidation implements ValidationSuite {
    @Override
    public List<ValidationCase> cases() {
        return ThinWings.cases(LatticeSolver.ID);
    }
}
