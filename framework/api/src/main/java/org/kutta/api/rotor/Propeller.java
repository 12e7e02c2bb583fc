package org.kutta.api.rotor;

import java.util.List;
import java.util.Optional;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;

/**
 * A component of type {@code propeller}. A method finds them with {@code geometry.parts(Propeller.class)}.
 *
 * @param rotor unloaded, at the pitch that the case gives
 * @param sections where the blade's lift and drag come from, root to tip. They are blended linearly in between, and the
 *     first and last hold to the ends.
 * @param mirrored whether the flow about the vehicle has its image in y = 0 too. Its own loads are those of the one rotor.
 */
public record Propeller(Rotor rotor, List<SectionData.Source> sections, boolean mirrored) implements Part {
    public static final String TYPE = "propeller";

    public Propeller {
        sections = List.copyOf(sections);
    }

    public Propeller(Rotor rotor, List<SectionData.Source> sections) {
        this(rotor, sections, false);
    }

    @Override
    public String name() {
        return rotor.name();
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> surfaces() {
        return List.of();
    }

    /** Offers the disk's area, its diameter and its centre. */
    @Override
    public Optional<Reference> reference() {
        double radius = rotor.radius();
        return Optional.of(new Reference(Math.PI * radius * radius, 2 * radius, 2 * radius, rotor.centre()));
    }
}
