package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.mesh.State;

/** The net outflow of mass, momenta and energy from each cell. */
final class Balance {
    private final CellFlow flow;
    private final CellMesh mesh;
    private final boolean vectors;
    private final RunContext run;
    private final double[] fluxes;
    private final Queue<FaceRun> rooms = new ConcurrentLinkedQueue<>();

    /** The mass that is added to each cell in unit time. */
    final float[] sources;

    /** For each run of cells, the sum and the greatest of the squares of outflow over surface, and the cell with that. */
    private final double[] sums;

    private final double[] peaks;
    private final int[] peakCells;

    Balance(CellFlow flow, boolean vectors, RunContext run) {
        this.flow = flow;
        this.vectors = vectors;
        this.run = run;
        mesh = flow.mesh;
        fluxes = new double[5 * mesh.lower.length];
        sources = new float[mesh.cells];
        sums = new double[flow.runs()];
        peaks = new double[flow.runs()];
        peakCells = new int[flow.runs()];
    }

    /**
     * Writes the net inflow of some runs of cells, in the layout of a {@link BlockMatrix}'s vectors.
     *
     * @param reached those runs and every run that borders on them
     */
    void evaluate(int[] runs, int[] reached, float[] inflow) {
        run.parallel(reached.length, n -> {
            flow.differentiate(reached[n]);
            reconstructBoundary(reached[n]);
        });
        run.parallel(reached.length, n -> {
            FaceRun room = Objects.requireNonNullElseGet(rooms.poll(), () -> new FaceRun(flow, vectors));
            room.evaluate(mesh.firstFace[CellFlow.RUN * reached[n]], mesh.firstFace[flow.end(reached[n])], fluxes);
            rooms.add(room);
        });
        run.parallel(runs.length, n -> sum(runs[n], inflow));
    }

    private void reconstructBoundary(int cells) {
        State state = new State();
        for (int n = mesh.firstBoundary[CellFlow.RUN * cells]; n < mesh.firstBoundary[flow.end(cells)]; n++) {
            CellFace face = mesh.boundary[n];
            flow.get(face.owner, face.centre, state);
            state.store(mesh.border().cells(), face.cell);
        }
    }

    private void sum(int cells, float[] inflow) {
        double[] net = new double[State.EQUATIONS];
        sums[cells] = 0;
        peaks[cells] = 0;
        for (int cell = CellFlow.RUN * cells; cell < flow.end(cells); cell++) {
            sumInner(cell, net);
            for (int n = mesh.firstBoundary[cell]; n < mesh.firstBoundary[cell + 1]; n++) {
                CellFace face = mesh.boundary[n];
                Objects.requireNonNull(face.condition).apply(face, mesh.border().cells());
                for (int equation = 0; equation < net.length; equation++) {
                    net[equation] -= face.flux[equation];
                }
            }
            if (sources[cell] != 0) {
                addSource(cell, net);
            }
            double square = 0;
            for (int equation = 0; equation < net.length; equation++) {
                inflow[BlockKernels.STRIDE * cell + equation] = (float) net[equation];
                square += net[equation] * net[equation];
            }
            square /= (double) mesh.surfaces[cell] * mesh.surfaces[cell];
            sums[cells] += square;
            if (square > peaks[cells]) {
                peaks[cells] = square;
                peakCells[cells] = cell;
            }
        }
    }

    private void sumInner(int cell, double[] net) {
        double mass = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        double energy = 0;
        int upper = mesh.links.upper()[cell];
        for (int link = mesh.links.start()[cell], end = mesh.links.start()[cell + 1]; link < end; link++) {
            int at = 5 * mesh.faceOf[link];
            double sign = link < upper ? 1 : -1;
            mass += sign * fluxes[at];
            x += sign * fluxes[at + 1];
            y += sign * fluxes[at + 2];
            z += sign * fluxes[at + 3];
            energy += sign * fluxes[at + 4];
        }
        net[0] = mass;
        net[1] = x;
        net[2] = y;
        net[3] = z;
        net[4] = energy;
    }

    /** The added air has the velocity and the enthalpy of the cell. */
    private void addSource(int cell, double[] net) {
        State state = new State();
        flow.get(cell, state);
        net[0] += sources[cell];
        net[1] += sources[cell] * state.u;
        net[2] += sources[cell] * state.v;
        net[3] += sources[cell] * state.w;
        net[4] += sources[cell] * state.enthalpy;
    }

    /** Returns the root mean square of outflow over surface. */
    double residual() {
        return Math.sqrt(Arrays.stream(sums).sum() / mesh.cells);
    }

    int worstCell() {
        int worst = 0;
        for (int n = 1; n < peaks.length; n++) {
            worst = peaks[n] > peaks[worst] ? n : worst;
        }
        return peakCells[worst];
    }
}
