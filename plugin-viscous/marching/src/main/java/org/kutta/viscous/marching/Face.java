package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.MASS;
import static org.kutta.viscous.marching.Gas.P;
import static org.kutta.viscous.marching.Gas.SIZE;

/** A face between two cells, or between a cell and a boundary. Its normal points out of the first cell. */
final class Face {
    /**
     * Gas enters a cell at no more than this multiple of the cell's own u. Faster gas would act as an ejector, raising the
     * cell's mass flow by more than it brings, and pressure waves would grow. It matters only in an unresolved layer.
     */
    private static final double GREATEST_RATIO = 1.3;

    final int direction;
    final int cell;
    /** The next cell in the direction, or −1 at a boundary. */
    final int other;
    /** Which side of its cell it is on: 0 or 1. */
    final int side;
    /** The derivatives of the flux by the two cells' states, row by row. */
    final double[] byCell = new double[SIZE * SIZE];

    final double[] byOther = new double[SIZE * SIZE];
    final double[] normal = new double[3];
    /** Per unit of s. */
    double area;
    /** The normal distance between the two centres, or to the boundary. */
    double gap;

    /** Of the angle between its normal and the grid line through it. */
    double cosine;

    /** The mass flow through it, as last found. */
    double mass;

    double viscosity;
    Layout.Edge edge = Layout.Edge.FREE;

    Face(int direction, int cell, int other, int side) {
        this.direction = direction;
        this.cell = cell;
        this.other = other;
        this.side = side;
    }

    /** Fits it to a plane, given its area vector per unit of s and of its length along the other direction. */
    void place(Plane plane, double axial, double lateral) {
        double sign = 2 * side - 1;
        double length = Math.hypot(axial, lateral);
        normal[0] = length > 0 ? sign * axial / length : 0;
        normal[1 + direction] = length > 0 ? sign * lateral / length : sign;
        area = length * plane.size(1 - direction, cell);
        double along = normal[1] * plane.heading(0, cell) - normal[0] * plane.heading(1, cell);
        cosine = direction == 0 ? Math.max(0.1, Math.abs(along)) : 1;
        gap = 0.5 * (plane.size(direction, cell) + (other < 0 ? 0 : plane.size(direction, other))) * cosine;
        edge = other < 0 ? plane.layout.edge(direction, side, plane.s) : Layout.Edge.FREE;
    }

    /** Sets the inviscid flux between two states. */
    void convect(Plane plane, double[] left, double[] right, double[] out) {
        Gas gas = plane.layout.gas;
        if (edge == Layout.Edge.FREE) {
            gas.flux(left, right, normal, out);
            double own = plane.forward(left, 0, cell);
            double beyond = plane.forward(right, 0, cell);
            double excess =
                    out[MASS] * Math.max(0, (out[MASS] > 0 ? own : beyond) - GREATEST_RATIO * Math.min(own, beyond));
            out[0] -= excess * plane.heading(0, cell);
            out[1] -= excess * plane.heading(1, cell);
        } else {
            // The boundary's pressure is what an acoustic wave needs to give the flow its normal speed.
            double density = gas.density(left, 0);
            double outflow =
                    edge == Layout.Edge.WALL ? plane.layout.leaks.outflow(direction, side, plane.s, left[P]) : 0;
            double pressure = left[P]
                    + Math.sqrt(gas.gamma() * left[P] / density) * (density * Gas.along(left, normal) - outflow);
            for (int i = 0; i < 3; i++) {
                out[i] = pressure * normal[i] + outflow * (outflow > 0 ? left[i] : outflow / density * normal[i]);
            }
            out[MASS] = outflow;
        }
        for (int i = 0; i < SIZE; i++) {
            out[i] *= area;
        }
    }

    /** Returns the viscous flux of one component of momentum, per unit difference of another's velocity. */
    double friction(int component, int velocity) {
        return ((component == velocity ? 1 : 0) + normal[component] * normal[velocity] / 3) * viscosity * area / gap;
    }
}
