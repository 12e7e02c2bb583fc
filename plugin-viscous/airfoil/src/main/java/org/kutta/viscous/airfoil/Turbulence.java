package org.kutta.viscous.airfoil;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.SparseSystem;

/** Carries a turbulence model's unknowns over the mesh, by upwind differences and one implicit step at a time. */
final class Turbulence {
    // In one iteration an unknown changes by a factor between these, and so stays positive.
    private static final double GREATEST_FALL = 0.2;
    private static final double GREATEST_RISE = 10;

    /** The mean flow answers a change of viscosity only in the next iteration, so the change is damped. */
    private static final double RELAXATION = 0.8;

    /** The terms of one unknown's equation in every cell. A ghost under the wall holds the wall's value as its source. */
    private static final class Terms {
        final double[] diffusivity;
        final double[] source;
        final double[] sink;

        Terms(int cells) {
            diffusivity = new double[cells];
            source = new double[cells];
            sink = new double[cells];
        }
    }

    final List<Line> lines;
    /** Keeps transition where it is. At a laminar separation it can otherwise wander between cells without end. */
    boolean holdsTransition;

    private double[] onsets = new double[2];
    private final State flow;
    private final Mesh mesh;
    private final TurbulenceModel model;
    private final Transition transition;
    private final Terms[] terms;
    private final SparseSystem matrix;
    private final double[] residual;
    private final double[] correction;

    Turbulence(State flow, TurbulenceModel model, Transition transition) {
        this.flow = flow;
        this.model = model;
        mesh = flow.mesh;
        lines = Line.all(flow);
        this.transition = transition;
        terms = new Terms[flow.unknowns.length];
        Arrays.setAll(terms, n -> new Terms(mesh.allCells));
        matrix = SparseSystem.scalar(mesh.sparsity);
        residual = new double[mesh.cells];
        correction = new double[mesh.cells];
    }

    /** Takes the unknowns one iteration further. */
    void advance(TimeDerivative time, double[] inertia) {
        lines.forEach(this::collect);
        for (int n = 0; n < terms.length; n++) {
            double[] values = flow.unknowns[n];
            for (int cell = 0; cell < mesh.cells; cell++) {
                double volume = flow.metrics.volumes[cell];
                double density = flow.q[4 * cell];
                double rate = terms[n].sink[cell] + density * time.weight();
                matrix.diagonal[cell] = volume * rate + density * inertia[cell];
                residual[cell] =
                        volume * (terms[n].source[cell] - rate * values[cell] - density * time.unknowns()[n][cell]);
            }
            for (int face = 0; face < mesh.faces; face++) {
                addFace(face, n);
            }
            matrix.factor();
            matrix.solve(residual, correction);
            for (int cell = 0; cell < mesh.cells; cell++) {
                double next = values[cell] + RELAXATION * correction[cell];
                values[cell] = Math.max(GREATEST_FALL * values[cell], Math.min(GREATEST_RISE * values[cell], next));
            }
        }
    }

    /** Finds the stagnation point and sets the intermittency. Returns the chord fractions of upper and lower transition. */
    double[] followLayers() {
        List<Line> wall = lines.subList(0, mesh.wallFaces());
        int first = Line.orient(wall);
        if (!holdsTransition) {
            onsets = transition.apply(wall, first);
        }
        return onsets.clone();
    }

    /** Brings the eddy viscosity into line with the flow and the unknowns. */
    void updateViscosity() {
        followLayers();
        for (Line line : lines) {
            double intermittency = line.intermittency(0);
            double[] eddy = line.gather(flow.eddy);
            if (intermittency > 0) {
                scale(eddy, 1 / intermittency);
                model.improve(line, unknowns(line), eddy);
            }
            scale(eddy, intermittency);
            line.scatter(eddy, flow.eddy);
        }
    }

    void setGhosts() {
        for (int face = mesh.firstWall; face < mesh.faces; face++) {
            int cell = mesh.left(face);
            int ghost = mesh.right(face);
            flow.eddy[ghost] = -flow.eddy[cell];
            for (int n = 0; n < terms.length; n++) {
                double own = flow.unknowns[n][cell];
                flow.unknowns[n][ghost] = face < mesh.firstFar ? 2 * terms[n].source[ghost] - own : own;
            }
        }
    }

    private static void scale(double[] values, double factor) {
        for (int j = 0; j < values.length; j++) {
            values[j] *= factor;
        }
    }

    private double[][] unknowns(Line line) {
        double[][] own = new double[terms.length][];
        Arrays.setAll(own, n -> line.gather(flow.unknowns[n]));
        return own;
    }

    private void collect(Line line) {
        List<TurbulenceModel.Balance> balances = model.balances(line, unknowns(line), line.gather(flow.eddy));
        for (int n = 0; n < terms.length; n++) {
            TurbulenceModel.Balance balance = balances.get(n);
            line.scatter(balance.source(), terms[n].source);
            line.scatter(balance.sink(), terms[n].sink);
            for (int j = 0; j < line.cells(); j++) {
                terms[n].diffusivity[line.members[j]] =
                        balance.molecular() * line.viscosity(j) + balance.diffusivity()[j];
            }
            if (line.isWall(0)) {
                int ghost = mesh.neighbours[4 * line.members[0] + 2];
                terms[n].diffusivity[ghost] = balance.molecular() * line.viscosity(0);
                terms[n].source[ghost] = balance.atWalls()[0];
            }
        }
    }

    private void addFace(int face, int n) {
        Metrics metrics = flow.metrics;
        double[] q = flow.q;
        double[] values = flow.unknowns[n];
        double[] diffusivity = terms[n].diffusivity;
        int left = mesh.left(face);
        int right = mesh.right(face);
        double through = 0.5
                        * ((q[4 * left + 1] + q[4 * right + 1]) * metrics.normals[2 * face]
                                + (q[4 * left + 2] + q[4 * right + 2]) * metrics.normals[2 * face + 1])
                - metrics.speeds[face];
        double mass = 0.5 * (q[4 * left] + q[4 * right]) * through * metrics.areas[face];
        double entering = 0.5 * (Math.abs(mass) - mass);
        if (face < mesh.firstWall) {
            double diffusion = 0.5 * (diffusivity[left] + diffusivity[right]) * metrics.conductance(face);
            pull(left, values[right] - values[left], diffusion + entering);
            pull(right, values[left] - values[right], diffusion + entering + mass);
            matrix.couplings[mesh.entries[2 * face]] = -(diffusion + entering);
            matrix.couplings[mesh.entries[2 * face + 1]] = -(diffusion + entering + mass);
        } else if (face < mesh.firstFar) {
            pull(left, terms[n].source[right] - values[left], 2 * diffusivity[right] * metrics.conductance(face));
        } else {
            pull(left, flow.ambient[n] - values[left], entering);
        }
    }

    /** Draws a cell's value towards one that differs from it. */
    private void pull(int cell, double difference, double strength) {
        matrix.diagonal[cell] += strength;
        residual[cell] += strength * difference;
    }
}
