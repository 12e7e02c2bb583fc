package org.kutta.api.structure;

import java.util.List;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.rotor.BladeStation;

/** The wings of a geometry as rows of solid sections, each from the place where it is held to its tip. */
public record WingSections(List<Cantilever> cantilevers) {
    public WingSections {
        cantilevers = List.copyOf(cantilevers);
    }

    /**
     * One side of a wing, or a whole fin. A wing's starboard side comes first.
     *
     * @param stations in vehicle axes, from span 0 at the root to 1 at the tip, with outlines of one size. The root is
     *     where the wing is clear of the body that carries it. A thin wing has the thickness of its airfoils here.
     */
    public record Cantilever(String part, List<BladeStation> stations) {
        public Cantilever {
            stations = List.copyOf(stations);
        }
    }

    /** Asks for the sections of every wing. Other components are passed over. */
    public record Request() implements ViewRequest<WingSections> {
        @Override
        public Class<WingSections> viewType() {
            return WingSections.class;
        }
    }
}
