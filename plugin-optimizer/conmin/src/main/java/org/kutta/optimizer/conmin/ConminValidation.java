package org.kutta.optimizer.conmin;

import java.util.List;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.optimizer.core.validation.KnownProblems;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate optimizer.conmin} gives. */
@Component(service = ValidationSuite.class)
public final class ConminValidation implements ValidationSuite {
    @Override
    public List<ValidationCase> cases() {
        return KnownProblems.cases(new Conmin().id(), "");
    }
}
