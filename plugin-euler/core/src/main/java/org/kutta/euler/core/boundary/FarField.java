package org.kutta.euler.core.boundary;

import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Vec3;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.State;

/**
 * The edge of the grid. Sound waves leave through it: the incoming one comes from the outer flow and the outgoing one from the cell,
 * while entropy, enthalpy and tangential velocity come from upstream.
 *
 * <p>About a lifting airfoil the outer flow includes the far field of its circulation (Thomas and Salas, AIAA J. 24, 1986).
 */
public final class FarField implements Condition {
    private final State free;
    private final double gamma;
    private final Consumer<BoundaryFace> outer;
    private final boolean isExit;

    public FarField(State freeStream, double gamma) {
        this(freeStream, gamma, face -> face.beyond.copy(freeStream), false);
    }

    /**
     * Creates an edge with any flow beyond it.
     *
     * @param outer sets {@link BoundaryFace#beyond}
     * @param isExit whether air that leaves takes only its pressure from the outer flow, as a jet must
     */
    public FarField(State freeStream, double gamma, Consumer<BoundaryFace> outer, boolean isExit) {
        this.free = freeStream;
        this.gamma = gamma;
        this.outer = outer;
        this.isExit = isExit;
    }

    @Override
    public boolean looksBeyond() {
        return true;
    }

    @Override
    public void reset(List<BoundaryFace> faces) {
        faces.forEach(outer);
    }

    /**
     * Puts a compressible vortex in the outer flow of a planar grid.
     *
     * @param circulation positive with lift
     */
    public void setVortex(List<BoundaryFace> faces, Vec3 centre, double circulation) {
        double mach = Math.sqrt(free.speedSquared());
        Vec3 stream = free.velocity().unit();
        for (BoundaryFace face : faces) {
            Vec3 arm = face.centre.minus(centre);
            double across = arm.cross(stream).y();
            double strength = circulation
                    * Math.sqrt(1 - mach * mach)
                    / (2 * Math.PI)
                    / (arm.dot(arm) - mach * mach * across * across);
            double drop = strength * (free.u * arm.z() - free.w * arm.x());
            face.beyond.u = free.u + strength * arm.z();
            face.beyond.w = free.w - strength * arm.x();
            face.beyond.pressure = free.pressure - drop;
            face.beyond.density = free.density - drop;
        }
    }

    @Override
    public void apply(BoundaryFace face, double[][] cells) {
        State state = face.state;
        state.load(cells, face.cell);
        double sound = state.soundSpeed(gamma);
        double inner = state.outward(face);
        if (inner < sound) {
            double beyond = isExit && inner > 0 ? inner : face.beyond.outward(face);
            double impedance = state.density * sound;
            double pressure = face.beyond.pressure;
            double velocity = beyond;
            if (beyond > -face.beyond.soundSpeed(gamma)) {
                velocity = 0.5 * (beyond + inner + (state.pressure - pressure) / impedance);
                pressure = Math.max(pressure + impedance * (velocity - beyond), 0.1 * state.pressure);
            }
            if (velocity < 0) {
                state.copy(face.beyond);
            }
            state.density *= 1 + (pressure / state.pressure - 1) / gamma;
            state.pressure = pressure;
            state.setOutward(face, velocity);
        }
        face.setFlux();
    }
}
