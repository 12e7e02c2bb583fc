package org.kutta.euler.core.cells;

import java.util.Arrays;
import org.kutta.api.grid.Flux;
import org.kutta.euler.core.flux.RoeFlux;
import org.kutta.euler.core.mesh.State;

/** One thread's room for the fluxes through a run of faces, which it hands to Roe's flux. */
final class FaceRun {
    private static final int LENGTH = 256;
    private static final int WORK_ARRAYS = 16;

    private final CellFlow flow;
    private final CellMesh mesh;
    private final boolean vectors;
    private final double[][] work = new double[WORK_ARRAYS][LENGTH];
    private final double[][] out = new double[State.EQUATIONS][LENGTH];
    private int first;
    private int count;

    FaceRun(CellFlow flow, boolean vectors) {
        this.flow = flow;
        this.vectors = vectors;
        mesh = flow.mesh;
    }

    /** Writes the five fluxes through each of a range of faces, towards the higher cell. */
    void evaluate(int from, int to, double[] fluxes) {
        for (first = from; first < to; first += LENGTH) {
            int real = Math.min(LENGTH, to - first);
            count = real + Math.floorMod(-real, Flux.Faces.MULTIPLE);
            gather(mesh.lower, 0, RoeFlux.LEFT, real);
            gather(mesh.higher, 3, RoeFlux.RIGHT, real);
            for (double[] values : out) {
                Arrays.fill(values, 0);
            }
            RoeFlux.subtractFlux(new RoeFlux.Run(work, mesh.areas, first, count, flow.gamma, 1, vectors), out);
            scatter(real, fluxes);
        }
        for (int face = mesh.disks.nextSetBit(from); face >= 0 && face < to; face = mesh.disks.nextSetBit(face + 1)) {
            Arrays.fill(fluxes, 5 * face, 5 * face + 5, 0);
        }
    }

    private void gather(int[] cells, int arm, int side, int real) {
        double[] values = flow.values;
        double[] densities = work[side];
        double[] alongX = work[side + 1];
        double[] alongY = work[side + 2];
        double[] alongZ = work[side + 3];
        double[] pressures = work[side + State.PRESSURE];
        for (int n = 0; n < count; n++) {
            int face = first + (n < real ? n : 0);
            int at = CellFlow.WIDTH * cells[face];
            double x = mesh.arms[6 * face + arm];
            double y = mesh.arms[6 * face + arm + 1];
            double z = mesh.arms[6 * face + arm + 2];
            double density = CellFlow.positive(values, at, x, y, z);
            densities[n] = density;
            alongX[n] = density * CellFlow.linear(values, at + 1, x, y, z);
            alongY[n] = density * CellFlow.linear(values, at + 2, x, y, z);
            alongZ[n] = density * CellFlow.linear(values, at + 3, x, y, z);
            pressures[n] = CellFlow.positive(values, at + CellFlow.PRESSURE, x, y, z);
        }
    }

    private void scatter(int real, double[] fluxes) {
        for (int equation = 0; equation < State.EQUATIONS; equation++) {
            double[] negated = out[equation];
            for (int n = 0; n < real; n++) {
                fluxes[5 * (first + n) + equation] = -negated[n];
            }
        }
    }
}
