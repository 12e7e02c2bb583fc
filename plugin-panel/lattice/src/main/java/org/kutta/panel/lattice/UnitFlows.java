package org.kutta.panel.lattice;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.numerics.vortex.VortexSegments;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.SolveFailure;
import org.kutta.panel.lattice.Lattice.Cell;

/** A lattice's solution for each of the six {@link Onset} components. Every flight condition is a sum of these. */
final class UnitFlows {
    /** With more cells than this, it pays to have the linear solver compiled while the influences are found. */
    private static final int LARGE = 1000;

    private final Lattice lattice;
    private final LinearSolver.Solution solution;
    /** For each cell and component, the induced velocity at its bound vortex. */
    private final Vec3[][] atVortex;
    /** The same in the Trefftz plane, for the first cell of each strip. */
    private final Vec3[][] farDownstream;

    /**
     * Makes the flow tangent at every control point.
     *
     * @throws SolveFailure if the linear solver fails
     */
    UnitFlows(Lattice lattice, LinearSolver solver, RunContext run) {
        this.lattice = lattice;
        List<Cell> cells = lattice.cells();
        double[][] matrix = new double[cells.size()][];
        double[][] rightSides = new double[Onset.COMPONENTS][cells.size()];
        run.progress("influences", 0);
        if (cells.size() > LARGE) {
            LuFactors.warmUp();
        }
        run.parallel(cells.size(), i -> {
            Cell cell = cells.get(i);
            // Scaling by the cell's size brings all equations to one magnitude.
            Vec3 normal = cell.strip().normal(cell.index()).times(size(cell));
            matrix[i] = along(normal, lattice.velocities(cell.controlPoint(), cell));
            double[] onset = Onset.projections(cell.controlPoint(), normal);
            for (int component = 0; component < onset.length; component++) {
                rightSides[component][i] = -onset[component];
            }
        });
        solution = DenseSystem.solve(
                solver, matrix, cells.stream().map(Cell::controlPoint).toList(), List.of(rightSides), run);
        atVortex = new Vec3[cells.size()][];
        farDownstream = new Vec3[cells.size()][];
        run.progress("velocities", 0);
        run.parallel(cells.size(), i -> {
            Cell cell = cells.get(i);
            atVortex[i] = induced(cell.vortexPoint(), cell);
            farDownstream[i] = cell.index() == 0 ? induced(lattice.farDownstream(cell.strip()), cell) : new Vec3[0];
        });
    }

    Lattice lattice() {
        return lattice;
    }

    List<Double> residuals() {
        return solution.residuals();
    }

    double circulation(int cell, double[] components) {
        double sum = 0;
        for (int component = 0; component < components.length; component++) {
            sum += components[component] * solution.solutions().get(component)[cell];
        }
        return sum;
    }

    /** Returns the flow around the vehicle, for other steps to sample. */
    FlowField field(Onset onset) {
        double[] components = onset.components();
        return lattice.field(onset, cell -> circulation(cell, components));
    }

    Vec3 inducedAtVortex(int cell, double[] components) {
        return combine(atVortex[cell], components);
    }

    /** Returns the induced velocity in the Trefftz plane behind the strip that starts with a cell. */
    Vec3 inducedFarDownstream(int firstCell, double[] components) {
        return combine(farDownstream[firstCell], components);
    }

    private static double size(Cell cell) {
        return Math.min(cell.strip().width(), cell.controlPoint().distance(cell.vortexPoint()));
    }

    private static double[] along(Vec3 direction, double[][] vectors) {
        double[] row = vectors[0];
        for (int k = 0; k < row.length; k++) {
            row[k] = direction.x() * row[k] + direction.y() * vectors[1][k] + direction.z() * vectors[2][k];
        }
        return row;
    }

    private Vec3[] induced(Vec3 point, Cell cell) {
        double[][] velocities = lattice.velocities(point, cell);
        return solution.solutions().stream()
                .map(circulations -> VortexSegments.sum(velocities, circulations))
                .toArray(Vec3[]::new);
    }

    private static Vec3 combine(Vec3[] vectors, double[] weights) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(weights[k], vectors[k]);
        }
        return sum;
    }
}
