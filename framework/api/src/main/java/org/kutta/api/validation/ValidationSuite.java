package org.kutta.api.validation;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that lists a bundle's validation cases. */
@ConsumerType
public interface ValidationSuite {
    /** Lists the cases, without running them. */
    List<ValidationCase> cases();
}
