package org.kutta.api.geometry;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** One named component of a vehicle. Bundles add kinds through {@link PartType}. */
@ConsumerType
public interface Part {
    /** Returns its key in the case. */
    String name();

    /** Returns the id of its {@link PartType}, such as {@code wing}. */
    String type();

    /** Returns the tags of its surfaces, which boundary conditions address as {@code component.surface}. */
    List<String> surfaces();

    /** Returns the reference quantities that it offers when the case gives none. */
    default Optional<Reference> reference() {
        return Optional.empty();
    }
}
