package org.kutta.api.boundary;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kutta.api.input.Settings;

/**
 * A condition on a component or on one of its surfaces. A mirror image has the condition of its original.
 *
 * @param surface a surface tag, or empty for the whole component
 * @param type the id of a {@link BoundaryType}
 */
public record Boundary(String part, String surface, String type, Settings settings) {
    /** Returns the condition on a surface: its own if it has one, else its component's. */
    public static Optional<Boundary> find(List<Boundary> boundaries, String part, String surface) {
        return boundaries.stream()
                .filter(boundary -> boundary.part.equals(part))
                .filter(boundary -> boundary.surface.isEmpty() || boundary.surface.equals(surface))
                .max(Comparator.comparingInt(boundary -> boundary.surface.length()));
    }

    /** Returns its key in the case. */
    public String key() {
        return surface.isEmpty() ? part : part + "." + surface;
    }
}
