package org.kutta.api.structure;

import java.util.Optional;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.solver.Port;

/** The input port {@code loads} of a structural method. Transfers fill it from the loads on wings or on blades. */
public record BeamLoads(Optional<SurfaceLoads> surfaces, Optional<BladeLoads> blades) {
    public static final Port PORT = new Port("loads", BeamLoads.class, "The air loads on wings or blades.");
}
