package org.kutta.structures.section;

import java.util.List;
import org.kutta.api.geometry.Part;
import org.kutta.structures.core.section.Region;

/** A component of type {@code section}: a cross-section in x and z. */
record SectionPart(String name, Region region) implements Part {
    static final String TYPE = "section";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> surfaces() {
        return List.of();
    }
}
