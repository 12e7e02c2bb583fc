package org.kutta.euler.core.boundary;

import java.util.List;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.State;

/**
 * A wall along which the air slips. Air may transpire through it, and then carries the momentum and enthalpy of the flow beside
 * the wall (NASA CR-3954).
 *
 * <p>Its pressure is extrapolated from the cells, plus a share of the ρcu that would stop their extrapolated velocity into it.
 * That term is of second order in a steady flow, and damps the sound that would otherwise ring between the wall and flat cells.
 */
public final class Wall implements Condition {
    /** Where a face's mass flux into the flow is {@link BoundaryFace#given}. */
    public static final int BLOWING = 0;

    /** Where the further mass flux of a design is given. */
    public static final int DESIGN = 1;

    private static final double DAMPING = 0.5;

    private final double blowing;
    private final double gamma;
    private final double damping;

    /** Takes the mass flux into the flow, in units of the free stream's density and speed of sound. */
    public Wall(double blowing, double gamma) {
        this(blowing, gamma, DAMPING);
    }

    private Wall(double blowing, double gamma, double damping) {
        this.blowing = blowing;
        this.gamma = gamma;
        this.damping = damping;
    }

    /** Returns a plane of symmetry. With the whole of ρcu, its flux is the upwind one between a flow and its image. */
    public static Wall mirror(double gamma) {
        return new Wall(0, gamma, 1);
    }

    @Override
    public void prepare(List<BoundaryFace> faces) {
        faces.forEach(face -> face.given[BLOWING] = blowing);
    }

    @Override
    public void apply(BoundaryFace face, double[][] cells) {
        if (blowing(face) != 0) {
            describe(face, cells);
            face.setFlux();
            return;
        }
        face.state.pressure = pressure(face, cells);
        double force = face.state.pressure * face.area;
        face.flux[0] = 0;
        face.flux[1] = force * face.nx;
        face.flux[2] = force * face.ny;
        face.flux[3] = force * face.nz;
        face.flux[4] = 0;
    }

    @Override
    public void describe(BoundaryFace face, double[][] cells) {
        face.state.extrapolate(cells, face);
        face.state.pressure = pressure(face, cells);
        face.state.setOutward(face, -blowing(face) / face.state.density);
    }

    private static double blowing(BoundaryFace face) {
        return face.given[BLOWING] + face.given[DESIGN];
    }

    private double pressure(BoundaryFace face, double[][] cells) {
        int near = face.cell;
        int far = near + face.inward;
        double[] pressures = cells[State.PRESSURE];
        double reach = face.reach();
        double pressure = State.positive(pressures[near], pressures[far], reach);
        double excess = (1 + reach) * massFlux(face, cells, near) - reach * massFlux(face, cells, far) + blowing(face);
        double damped = pressure + damping * excess * Math.sqrt(gamma * pressures[near] / cells[State.DENSITY][near]);
        return damped > DAMPING * pressure ? damped : DAMPING * pressure;
    }

    private static double massFlux(BoundaryFace face, double[][] cells, int cell) {
        return cells[1][cell] * face.nx + cells[2][cell] * face.ny + cells[3][cell] * face.nz;
    }
}
