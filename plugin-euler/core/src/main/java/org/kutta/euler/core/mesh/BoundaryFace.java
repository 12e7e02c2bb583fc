package org.kutta.euler.core.mesh;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;

/** A face on the boundary of a mesh, and the flow through it. */
public abstract class BoundaryFace {
    /** The tag of a disk that is the mirror image of its component's own. */
    public static final String IMAGE = "image";

    /** How many numbers may be given on a face. */
    private static final int GIVEN = 4;

    /** Where the flow inside is among its border's cells, and the step from there to the next. */
    public final int cell;

    public final int inward;

    /** The area and the unit normal out of the flow. Both are zero on a collapsed face. */
    public final double area;

    public final double nx;
    public final double ny;
    public final double nz;
    public final Vec3 centre;
    public final Patch.Label label;
    public final @Nullable Condition condition;

    /** What the condition prescribes here. A coarser face takes the mean by area. */
    public final double[] given = new double[GIVEN];

    /** The flow on the face, and the mass, momenta and energy that leave through it, as the condition last set them. */
    public final State state = new State();

    public final double[] flux = new double[State.EQUATIONS];

    /** Room for the flow on the other side of a disk or of the far field. On any other face it is {@link #state}. */
    public final State beyond;

    /** Whether it is on a disk that would draw more air than can pass. */
    public boolean isChoked;

    @Nullable
    BoundaryFace partner;

    /** Says what a face is. */
    public record Kind(Patch.Label label, @Nullable Condition condition) {}

    /** Takes the area times the normal out of the flow. */
    protected BoundaryFace(int cell, int inward, Vec3 vector, Vec3 centre, Kind kind) {
        this.cell = cell;
        this.inward = inward;
        this.centre = centre;
        label = kind.label;
        condition = kind.condition;
        beyond = condition != null && condition.looksBeyond() ? new State() : state;
        area = vector.length();
        Vec3 normal = vector.unit();
        nx = normal.x();
        ny = normal.y();
        nz = normal.z();
    }

    /** Returns how far to extrapolate: its distance from the cell's centre over that between the two nearest centres. */
    public abstract double reach();

    /** Returns its corners, counter-clockwise seen from the flow; two if the grid is flat. Only on the finest level. */
    public abstract List<Vec3> corners();

    public Vec3 normal() {
        return new Vec3(nx, ny, nz);
    }

    /** Tells whether it belongs to a component. */
    public boolean isOnVehicle() {
        return !label.part().isEmpty() && label.role() != Patch.Role.CENTRELINE;
    }

    /** Makes this and another face the two sides of a disk. */
    public void pair(BoundaryFace other) {
        partner = other;
        other.partner = this;
    }

    /** Returns the face on the other side of a joint or a disk. */
    public BoundaryFace partner() {
        return Objects.requireNonNull(partner);
    }

    /** Sets the flux from the state. */
    public void setFlux() {
        setFlux(state);
    }

    public void setFlux(State flow) {
        double mass = flow.density * flow.outward(this) * area;
        double force = flow.pressure * area;
        flux[0] = mass;
        flux[1] = mass * flow.u + force * nx;
        flux[2] = mass * flow.v + force * ny;
        flux[3] = mass * flow.w + force * nz;
        flux[4] = mass * flow.enthalpy;
    }
}
