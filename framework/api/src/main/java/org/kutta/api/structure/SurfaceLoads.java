package org.kutta.api.structure;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Port;

/** The air loads on a whole vehicle: the output port {@code loads} of a flow method. */
public record SurfaceLoads(List<PointLoad> loads) {
    public static final Port PORT = new Port("loads", SurfaceLoads.class, "The air loads on the surface.");

    public SurfaceLoads {
        loads = List.copyOf(loads);
    }

    /**
     * The load on a small piece of a component.
     *
     * @param point where the piece is when the component is unloaded; see {@link SurfaceDeflection#origin}
     * @param force which acts where the deflection has taken that point
     * @param moment about that place
     */
    public record PointLoad(String part, Vec3 point, Vec3 force, Vec3 moment) {}
}
