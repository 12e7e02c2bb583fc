package org.kutta.viscous.airfoil;

import java.util.Arrays;
import org.kutta.api.solver.RunContext;
import org.kutta.viscous.core.SparseSystem;

/** The finite-volume Navier-Stokes equations: their residual, and the matrix of their first-order form. */
final class Equations {
    /** The relative second difference of pressure at which the slopes are halved. Smooth flow has far less. */
    private static final double SHOCK = 0.03;

    /** A thread is given at least so many faces or cells. */
    private static final int LEAST_SHARE = 3000;

    /** Works on a range of faces or cells. */
    @FunctionalInterface
    private interface Pass {
        void run(int from, int to);
    }

    /** Through each face, along its normal. */
    final double[] fluxes;

    /** On each face of the wall. */
    final double[] wallPressures;

    /** Each cell's volume over its step in pseudo-time. */
    final double[] inertia;

    private final State flow;
    private final Mesh mesh;
    private final Metrics metrics;
    private final ViscousFlux viscous;
    private final RunContext run;

    Equations(State flow, RunContext run) {
        this.flow = flow;
        this.run = run;
        mesh = flow.mesh;
        metrics = flow.metrics;
        viscous = new ViscousFlux(flow);
        fluxes = new double[4 * mesh.faces];
        wallPressures = new double[mesh.wallFaces()];
        inertia = new double[mesh.cells];
    }

    /** Sets the rate at which each cell loses mass, momenta and energy beyond what its time derivative accounts for. */
    void residual(TimeDerivative time, double[] out) {
        viscous.refresh();
        share(mesh.faces, this::setFluxes);
        for (int cell = 0; cell < mesh.cells; cell++) {
            int at = 4 * cell;
            for (int k = 0; k < 4; k++) {
                out[at + k] = metrics.volumes[cell] * time.flow()[at + k];
            }
            TimeDerivative.addConserved(time.weight() * metrics.volumes[cell], flow.q, at, flow.stream.gamma(), out);
            for (int side = 0; side < 4; side++) {
                int face = mesh.sides[at + side];
                double sign = face < 0 ? -1 : 1;
                int from = 4 * Math.max(face, ~face);
                for (int k = 0; k < 4; k++) {
                    out[at + k] += sign * fluxes[from + k];
                }
            }
        }
    }

    /** Brings the wall's fluxes and pressures up to date. */
    void refreshWall() {
        viscous.refresh();
        setFluxes(mesh.firstWall, mesh.firstFar);
    }

    private void setFluxes(int from, int to) {
        RoeFlux roe = new RoeFlux(flow.stream);
        double[] pair = new double[8];
        for (int face = from; face < to; face++) {
            reconstruct(face, pair);
            roe.select(metrics, face);
            roe.flux(pair, fluxes, 4 * face);
            if (face < mesh.firstFar) {
                if (face >= mesh.firstWall) {
                    wallPressures[face - mesh.firstWall] = (fluxes[4 * face + 1] * metrics.normals[2 * face]
                                    + fluxes[4 * face + 2] * metrics.normals[2 * face + 1])
                            / metrics.areas[face];
                }
                viscous.add(face, fluxes);
            }
        }
    }

    /** Van Leer's upwind-biased interpolation with κ = 1/3, which fades smoothly to first order at a shock. */
    private void reconstruct(int face, double[] pair) {
        double[] q = flow.q;
        int a = 4 * mesh.stencils[Mesh.STENCIL * face];
        int b = 4 * mesh.stencils[Mesh.STENCIL * face + 1];
        int c = 4 * mesh.stencils[Mesh.STENCIL * face + 2];
        int d = 4 * mesh.stencils[Mesh.STENCIL * face + 3];
        double first = q[a + 3] - 2 * q[b + 3] + q[c + 3];
        double second = q[b + 3] - 2 * q[c + 3] + q[d + 3];
        double level = 2 * SHOCK * (q[b + 3] + q[c + 3]);
        double share =
                face < mesh.firstFar ? level * level / (6 * (level * level + first * first + second * second)) : 0;
        for (int k = 0; k < 4; k++) {
            double jump = 2 * (q[c + k] - q[b + k]);
            pair[k] = q[b + k] + share * (q[b + k] - q[a + k] + jump);
            pair[4 + k] = q[c + k] - share * (q[d + k] - q[c + k] + jump);
        }
    }

    /** Sets and factors the matrix, with a step in pseudo-time of the given Courant number. */
    void linearise(SparseSystem matrix, double timeWeight, double courant) {
        share(mesh.firstWall, (from, to) -> setCouplings(matrix, from, to));
        share(mesh.cells, (from, to) -> setDiagonals(matrix, from, to, timeWeight, courant));
        RoeFlux roe = new RoeFlux(flow.stream);
        double[] byLeft = new double[16];
        double[] byRight = new double[16];
        for (int face = mesh.firstWall; face < mesh.faces; face++) {
            lineariseFace(face, roe, byLeft, byRight);
            for (int n = 0; n < 16; n++) {
                // Under the wall, a ghost has its cell's density and pressure and the opposite velocity.
                double image = face >= mesh.firstFar ? 0 : n % 4 == 1 || n % 4 == 2 ? -1 : 1;
                matrix.diagonal[16 * mesh.left(face) + n] += byLeft[n] + image * byRight[n];
            }
        }
        matrix.factor();
    }

    private void lineariseFace(int face, RoeFlux roe, double[] byLeft, double[] byRight) {
        roe.select(metrics, face);
        roe.linearise(flow.q, 4 * mesh.left(face), 4 * mesh.right(face), byLeft, byRight);
        if (face < mesh.firstFar) {
            viscous.linearise(face, byLeft, byRight);
        }
    }

    private void setCouplings(SparseSystem matrix, int from, int to) {
        RoeFlux roe = new RoeFlux(flow.stream);
        double[] byLeft = new double[16];
        double[] byRight = new double[16];
        for (int face = from; face < to; face++) {
            lineariseFace(face, roe, byLeft, byRight);
            System.arraycopy(byRight, 0, matrix.couplings, 16 * mesh.entries[2 * face], 16);
            int at = 16 * mesh.entries[2 * face + 1];
            for (int n = 0; n < 16; n++) {
                matrix.couplings[at + n] = -byLeft[n];
            }
        }
    }

    /** What one cell loses through a face its neighbour gains, so each column of the fluxes' matrix sums to zero. */
    private void setDiagonals(SparseSystem matrix, int from, int to, double timeWeight, double courant) {
        for (int cell = from; cell < to; cell++) {
            inertia[cell] = signalRate(cell) / courant;
            setMass(matrix.diagonal, cell, inertia[cell] + timeWeight * metrics.volumes[cell]);
            for (int side = 0; side < 4; side++) {
                int face = mesh.sides[4 * cell + side];
                if (face < mesh.firstWall) {
                    int at = 16 * mesh.entries[face < 0 ? 2 * ~face : 2 * face + 1];
                    for (int n = 0; n < 16; n++) {
                        matrix.diagonal[16 * cell + n] -= matrix.couplings[at + n];
                    }
                }
            }
        }
    }

    /** Returns a cell's volume over the time that sound needs to cross it the long way, roughly, so thin cells do not lag. */
    private double signalRate(int cell) {
        int first = mesh.sides[4 * cell];
        int second = mesh.sides[4 * cell + 2];
        double thickness = Math.min(metrics.areas[Math.max(first, ~first)], metrics.areas[Math.max(second, ~second)]);
        return (1 + 1 / flow.stream.mach()) * 0.5 * (Math.sqrt(metrics.volumes[cell]) + thickness);
    }

    /** Sets a block to a multiple of the derivative of mass, momenta and energy by the state. */
    private void setMass(double[] blocks, int cell, double factor) {
        int at = 16 * cell;
        double mass = factor * flow.q[4 * cell];
        double u = flow.q[4 * cell + 1];
        double w = flow.q[4 * cell + 2];
        Arrays.fill(blocks, at, at + 16, 0);
        blocks[at] = factor;
        blocks[at + 4] = factor * u;
        blocks[at + 5] = mass;
        blocks[at + 8] = factor * w;
        blocks[at + 10] = mass;
        blocks[at + 12] = 0.5 * factor * (u * u + w * w);
        blocks[at + 13] = mass * u;
        blocks[at + 14] = mass * w;
        blocks[at + 15] = factor / (flow.stream.gamma() - 1);
    }

    private void share(int count, Pass pass) {
        int pieces = Math.max(1, Math.min(run.threads(), count / LEAST_SHARE));
        run.parallel(pieces, n -> pass.run((int) ((long) count * n / pieces), (int) ((long) count * (n + 1) / pieces)));
    }
}
