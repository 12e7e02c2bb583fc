package org.kutta.api.geometry;

import java.util.Optional;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/** Generates sections from names such as {@code naca2412}. */
@ConsumerType
public interface AirfoilFamily extends Variant {
    /**
     * Returns the section, or nothing if the name is not of this family.
     *
     * @throws InputException if the name is of this family but describes no section
     */
    Optional<Airfoil> generate(String name);
}
