package org.kutta.viscous.marching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.SparseSystem;

/** A turbulence model over one step. In a corner, each cell belongs to the line that stands on its nearer wall. */
final class Turbulence {
    private static final double GREATEST_FALL = 0.1;

    /** A value is held by a pull that is so many times all others. */
    private static final double FIRM = 1e6;

    private final Layout layout;
    private final List<Face> faces;
    private final Plane now;
    private final Plane last;
    private final Shear shear;
    private final SparseSystem matrix;
    private final List<Line> lines = new ArrayList<>();

    /** With wall functions, the unknowns that the cells on the walls are held at: those of local equilibrium. */
    private final double[][] held;

    /** Takes faces that have been placed on the new plane. */
    Turbulence(List<Face> faces, Plane now, Plane last, SparseSystem matrix) {
        this.faces = faces;
        this.now = now;
        this.last = last;
        this.matrix = matrix;
        layout = now.layout;
        shear = new Shear(now, faces);
        for (int d = 0; d < layout.directions(); d++) {
            for (int n = 0; n < layout.count[1 - d] && (now.isWall(d, 0) || now.isWall(d, 1)); n++) {
                lines.add(new Line(now, shear, d, n));
            }
        }
        held = new double[layout.layers == Layout.Layers.WALL_FUNCTION ? now.unknowns.length : 0][layout.cells];
        if (held.length > 0) {
            shear.refresh();
            for (Line line : lines) {
                double[][] own = layout.model.start(line, Plane.FLUCTUATION, new double[line.cells()]);
                for (int n = 0; n < held.length; n++) {
                    line.scatter(own[n], held[n]);
                }
            }
        }
    }

    /** Takes the unknowns and the eddy viscosity one iteration further. */
    void update(double[] volumes) {
        shear.refresh();
        if (now.unknowns.length > 0) {
            List<List<TurbulenceModel.Balance>> balances = lines.stream()
                    .map(line -> layout.model.balances(line, unknowns(line), line.gather(now.eddy)))
                    .toList();
            for (int n = 0; n < now.unknowns.length; n++) {
                int unknown = n;
                transport(n, balances.stream().map(all -> all.get(unknown)).toList(), volumes);
            }
        }
        double[] eddy = new double[layout.cells];
        for (Line line : lines) {
            double[] own = line.gather(now.eddy);
            layout.model.improve(line, unknowns(line), own);
            line.scatter(own, eddy);
        }
        System.arraycopy(eddy, 0, now.eddy, 0, eddy.length);
    }

    /** Returns a face's eddy viscosity. The logarithmic mean is exact where it grows in proportion to the distance. */
    double eddy(Face face) {
        double a = now.eddy[face.cell] + shear.viscosity[face.cell];
        double b = now.eddy[face.other] + shear.viscosity[face.other];
        double mean = Math.abs(a - b) < 1e-6 * a ? a : (a - b) / Math.log(a / b);
        return mean - 0.5 * (shear.viscosity[face.cell] + shear.viscosity[face.other]);
    }

    private double[][] unknowns(Line line) {
        return Arrays.stream(now.unknowns).map(line::gather).toArray(double[][]::new);
    }

    /** It is upwind across the duct and of first order along it, which keeps the unknown positive. */
    private void transport(int n, List<TurbulenceModel.Balance> balances, double[] volumes) {
        double[] source = new double[layout.cells];
        double[] sink = new double[layout.cells];
        double[] diffusivity = new double[layout.cells];
        double[] atWall = new double[layout.cells];
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            TurbulenceModel.Balance balance = balances.get(k);
            double[] ends = new double[line.cells()];
            Arrays.setAll(ends, j -> balance.atWalls()[line.nearestWall(j)]);
            line.scatter(balance.source(), source);
            line.scatter(balance.sink(), sink);
            line.scatter(balance.diffusivity(), diffusivity);
            line.scatter(ends, atWall);
        }
        double molecular = balances.get(0).molecular();
        double[] values = now.unknowns[n];
        double[] residual = new double[layout.cells];
        for (int cell = 0; cell < layout.cells; cell++) {
            matrix.diagonal[cell] = volumes[cell] * sink[cell];
            residual[cell] = volumes[cell] * (source[cell] - sink[cell] * values[cell]);
            pull(cell, last.unknowns[n][cell] - values[cell], last.mass(cell) / (now.s - last.s), residual);
        }
        for (Face face : faces) {
            double own = molecular * shear.viscosity[face.cell];
            double entering = Math.max(0, -face.mass);
            if (face.other >= 0) {
                double other = molecular * shear.viscosity[face.other] + diffusivity[face.other];
                double inward = 0.5 * (own + diffusivity[face.cell] + other) * face.area / face.gap + entering;
                pull(face.cell, values[face.other] - values[face.cell], inward, residual);
                pull(face.other, values[face.cell] - values[face.other], inward + face.mass, residual);
                matrix.couplings[layout.sparsity.entry(face.cell, face.other)] = -inward;
                matrix.couplings[layout.sparsity.entry(face.other, face.cell)] = -(inward + face.mass);
            } else if (face.edge == Layout.Edge.WALL && held.length > 0) {
                pull(face.cell, held[n][face.cell] - values[face.cell], FIRM * matrix.diagonal[face.cell], residual);
            } else if (face.edge == Layout.Edge.WALL) {
                pull(face.cell, atWall[face.cell] - values[face.cell], own * face.area / face.gap, residual);
            }
        }
        matrix.factor();
        double[] correction = new double[layout.cells];
        matrix.solve(residual, correction);
        Arrays.setAll(values, cell -> Math.max(GREATEST_FALL * values[cell], values[cell] + correction[cell]));
    }

    private void pull(int cell, double difference, double strength, double[] residual) {
        matrix.diagonal[cell] += strength;
        residual[cell] += strength * difference;
    }
}
