package org.kutta.viscous.airfoil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.RestartFile;

/** The state of every cell and ghost on one mesh. Velocities are those in the frame in which the pivot is at rest. */
final class State {
    /** The root-mean-square turbulent velocity of the free stream. */
    private static final double FLUCTUATION = 1e-3;

    /** In chords: the height over which a cold start brings the stream to rest on the wall. */
    private static final double FIRST_LAYER = 1e-3;

    final Mesh mesh;
    final Metrics metrics;
    /** ρ, u, w and p. */
    final double[] q;

    final double[] eddy;

    /** The turbulence model's, by number and cell. */
    final double[][] unknowns;

    final double[] ambient;

    /** p/ρ. */
    final double[] theta;

    final double[] viscosity;

    FreeStream stream;

    /** Of the vortex that stands for the airfoil in the far field, clockwise. */
    double circulation;

    State(Metrics metrics, FreeStream stream, TurbulenceModel model) {
        this.metrics = metrics;
        this.stream = stream;
        mesh = metrics.mesh;
        q = new double[4 * mesh.allCells];
        eddy = new double[mesh.allCells];
        theta = new double[mesh.allCells];
        viscosity = new double[mesh.allCells];
        ambient = model.ambient(stream.viscosity(), FLUCTUATION);
        unknowns = new double[ambient.length][mesh.allCells];
    }

    /** Sets the free stream, blended to rest on the wall. */
    void startAfresh() {
        double[] free = {1, Math.cos(stream.alpha()), Math.sin(stream.alpha()), stream.pressure()};
        Arrays.setAll(q, n -> free[n % 4]);
        Arrays.fill(eddy, 0);
        for (int n = 0; n < ambient.length; n++) {
            Arrays.fill(unknowns[n], ambient[n]);
        }
        circulation = 0;
        double layer = Math.max(FIRST_LAYER, Math.sqrt(stream.viscosity()));
        for (int cell = 0; cell < mesh.cells; cell++) {
            double fraction = -Math.expm1(-metrics.wallDistances[cell] / layer);
            q[4 * cell + 1] *= fraction;
            q[4 * cell + 2] *= fraction;
        }
    }

    /** Takes another free stream, and suits the flow to it: shifts its pressure, and turns it far from the airfoil. */
    void enter(FreeStream next) {
        double turn = next.alpha() - stream.alpha();
        double ratio = next.pressure() / stream.pressure();
        for (int cell = 0; cell < mesh.cells; cell++) {
            double angle = turn * metrics.wallDistances[cell] / (1 + metrics.wallDistances[cell]);
            double u = q[4 * cell + 1];
            double w = q[4 * cell + 2];
            q[4 * cell + 1] = u * Math.cos(angle) - w * Math.sin(angle);
            q[4 * cell + 2] = u * Math.sin(angle) + w * Math.cos(angle);
            double old = q[4 * cell + 3];
            // Cp is kept at a lower Mach number, and p/p∞ at a higher, so that the pressure stays positive.
            q[4 * cell + 3] = ratio > 1 ? old + next.pressure() - stream.pressure() : old * ratio;
        }
        stream = next;
    }

    boolean isFinite() {
        double sum = 0;
        for (double[] field : fields()) {
            for (double value : field) {
                sum += value;
            }
        }
        return Double.isFinite(sum);
    }

    /** Interpolates the flow on the grid of every other point. */
    void refine(State coarse) {
        stream = coarse.stream;
        circulation = coarse.circulation;
        List<double[]> from = coarse.fields();
        List<double[]> to = fields();
        for (int i = 0; i < mesh.ni; i++) {
            for (int j = 0; j < mesh.nj; j++) {
                int nextI = Math.max(0, Math.min(coarse.mesh.ni - 1, i / 2 + 2 * (i % 2) - 1));
                int nextJ = Math.max(0, Math.min(coarse.mesh.nj - 1, j / 2 + 2 * (j % 2) - 1));
                int own = coarse.mesh.cell(i / 2, j / 2);
                int beside = coarse.mesh.cell(nextI, j / 2);
                int above = coarse.mesh.cell(i / 2, nextJ);
                for (int n = 0; n < to.size(); n++) {
                    double[] values = from.get(n);
                    int width = n == 0 ? 4 : 1;
                    for (int k = 0; k < width; k++) {
                        to.get(n)[width * mesh.cell(i, j) + k] = 0.5 * values[width * own + k]
                                + 0.25 * (values[width * beside + k] + values[width * above + k]);
                    }
                }
            }
        }
    }

    /** Returns the arrays that make up the state: the mean flow, the eddy viscosity and the model's unknowns. */
    List<double[]> fields() {
        return Stream.concat(Stream.of(q, eddy), Arrays.stream(unknowns)).toList();
    }

    List<double[]> save() {
        return fields().stream().map(double[]::clone).toList();
    }

    /** Takes saved fields, and tells whether they fit. */
    boolean load(List<double[]> saved) {
        return RestartFile.fill(saved, fields());
    }

    /** Sets the ghosts, the temperature and the viscosity. The wall is adiabatic, and moves with the mesh. */
    void refresh() {
        for (int face = mesh.firstWall; face < mesh.firstFar; face++) {
            for (int depth = 0; depth < 2; depth++) {
                int cell = 4 * mesh.stencils[Mesh.STENCIL * face + 1 - depth];
                int ghost = 4 * mesh.stencils[Mesh.STENCIL * face + 2 + depth];
                q[ghost] = q[cell];
                q[ghost + 1] = 2 * metrics.rate * metrics.middle(face, 1) - q[cell + 1];
                q[ghost + 2] = -2 * metrics.rate * metrics.middle(face, 0) - q[cell + 2];
                q[ghost + 3] = q[cell + 3];
            }
        }
        for (int face = mesh.firstFar; face < mesh.faces; face++) {
            stream.farState(metrics.middle(face, 0), metrics.middle(face, 1), circulation, q, 4 * mesh.right(face));
        }
        for (int cell = 0; cell < mesh.allCells; cell++) {
            theta[cell] = q[4 * cell + 3] / q[4 * cell];
            viscosity[cell] = stream.viscosityAt(theta[cell]);
        }
    }

    /** Returns the velocity along x or z relative to the mesh. */
    double relative(int cell, int axis) {
        return q[4 * cell + 1 + axis] + (2 * axis - 1) * metrics.rate * metrics.centres[2 * cell + 1 - axis];
    }

    double derivative(int component, int axis, int cell) {
        return metrics.derivative(q, 1 + component, 4, cell, axis);
    }

    /** Returns the vorticity, clockwise. */
    double vorticity(int cell) {
        return derivative(0, 1, cell) - derivative(1, 0, cell);
    }

    double mach(int cell) {
        return Math.hypot(q[4 * cell + 1], q[4 * cell + 2]) / Math.sqrt(stream.gamma() * theta[cell]);
    }

    double pressureCoefficient(int cell) {
        return 2 * (q[4 * cell + 3] - stream.pressure());
    }
}
