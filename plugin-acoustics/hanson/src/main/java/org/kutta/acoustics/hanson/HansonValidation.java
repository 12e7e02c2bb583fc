package org.kutta.acoustics.hanson;

import java.util.List;
import org.kutta.acoustics.core.validation.KnownNoise;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate acoustics.hanson} gives. */
@Component(service = ValidationSuite.class)
public final class HansonValidation implements ValidationSuite {
    @Override
    public List<ValidationCase> cases() {
        return KnownNoise.common(new HansonSolver());
    }
}
