package org.kutta.api.geometry;

import java.util.List;
import java.util.Optional;

/** A vehicle: its components, in the order of the case. It equals only itself, so it is a cheap key. */
public final class Geometry {
    private final List<Part> parts;

    public Geometry(List<? extends Part> parts) {
        this.parts = List.copyOf(parts);
    }

    public static Geometry of(Part... parts) {
        return new Geometry(List.of(parts));
    }

    public List<Part> parts() {
        return parts;
    }

    /** Returns the components of a Java type, such as {@code Propeller}. */
    public <P extends Part> List<P> parts(Class<P> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public Optional<Part> part(String name) {
        return parts.stream().filter(part -> part.name().equals(name)).findFirst();
    }
}
