package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.Window;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.scheme.Cycles;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.scheme.Trouble;

/**
 * Defect correction: each cycle solves the first-order equations, linearised and with a pseudo-time step, for the change that would
 * cancel the second-order residual. Being implicit, it is not slowed by small cells.
 */
public final class ImplicitCycles implements Cycles {
    /** The paces to try in turn. The relaxation is the share of each change that is applied. */
    public static final List<Pace> PACES = List.of(
            new Pace(300, 10, 2, 0.9, false),
            new Pace(50, 10, 1, 0.6, false),
            new Pace(20, 3, 1, 0.4, false),
            new Pace(4, 1, 1, 0.4, false));

    /** The first Courant number, as a share of the pace's, and its growth in a cycle. */
    private static final double FIRST_SHARE = 0.02;

    private static final double RAMP = 1.4;

    /** The matrix follows the flow for this many cycles, and is then renewed only every few. */
    private static final int EARLY_CYCLES = 14;

    private static final int RENEWAL = 4;

    /** A cycle changes density, pressure and velocity by at most this share of themselves or of the speed of sound. */
    private static final double GREATEST_CHANGE = 0.25;

    private static final int WINDOW = 10;
    private static final int PATIENCE = 50;

    /** Meshes with fewer cells are solved before the vector kernels could be compiled. */
    private static final int LEAST_VECTOR_CELLS = 12_000;

    /** A local cycle reaches this far beyond its faces, in units of their extent along x. */
    private static final double LOCAL_REACH = 0.35;

    private final CellFlow flow;
    private final CellMesh mesh;
    private final State free;
    private final double leastReference;
    private final RunContext run;
    private final Balance balance;
    private final BlockMatrix matrix;
    private final BlockMultigrid multigrid;
    private final int[] allRuns;
    private Pace pace = PACES.get(0);
    private double share;
    private double reference;
    private int age;
    private double work;
    private Trouble trouble = Trouble.NONE;

    public ImplicitCycles(CellFlow flow, State freeStream, Iteration.Limits limits, RunContext run) {
        this.flow = flow;
        this.free = freeStream;
        this.run = run;
        mesh = flow.mesh;
        leastReference = limits.leastReference();
        boolean vectors = mesh.cells >= LEAST_VECTOR_CELLS;
        balance = new Balance(flow, vectors, run);
        matrix = new BlockMatrix(mesh.links, vectors ? BlockKernels.vector() : BlockKernels.SCALAR, run);
        multigrid = new BlockMultigrid(matrix, run);
        allRuns = IntStream.range(0, flow.runs()).toArray();
    }

    @Override
    public boolean start(Pace first, Runnable afterCycle) {
        pace = first;
        share = FIRST_SHARE;
        age = 0;
        for (int cell = 0; cell < mesh.cells; cell++) {
            flow.set(cell, free);
        }
        clearSources();
        mesh.border().facesByCondition().forEach(Condition::reset);
        measure();
        reference = Math.max(balance.residual(), leastReference);
        return true;
    }

    @Override
    public boolean resume(Pace first, BooleanSupplier load) {
        start(first, () -> {});
        share = Math.sqrt(FIRST_SHARE);
        return load.getAsBoolean();
    }

    @Override
    public void setPace(Pace next) {
        pace = next;
        age = 0;
    }

    public void clearSources() {
        Arrays.fill(balance.sources, 0);
    }

    /** Adds mass to a cell at a steady rate, on top of what it has. */
    public void addSource(int cell, double rate) {
        balance.sources[cell] += (float) rate;
    }

    @Override
    public double cycle() {
        matrix.frozen.clear();
        return cycle(allRuns, allRuns);
    }

    @Override
    public double cycleNear(List<BoundaryFace> faces) {
        Window window = Window.around(faces.stream().map(face -> face.centre).toList());
        Window near =
                window.widened(LOCAL_REACH * (window.high().x() - window.low().x()) / window.size());
        BitSet runs = new BitSet();
        BitSet reached = new BitSet();
        for (int cell = 0; cell < mesh.cells; cell++) {
            if (near.holds(mesh.centroid(cell))) {
                runs.set(cell / CellFlow.RUN);
            }
        }
        matrix.frozen.set(0, mesh.cells);
        runs.stream().forEach(own -> {
            matrix.frozen.clear(CellFlow.RUN * own, flow.end(own));
            for (int link = mesh.links.start()[CellFlow.RUN * own];
                    link < mesh.links.start()[flow.end(own)];
                    link++) {
                reached.set(mesh.links.columns()[link] / CellFlow.RUN);
            }
        });
        return cycle(runs.stream().toArray(), reached.stream().toArray());
    }

    private double cycle(int[] runs, int[] reached) {
        run.checkCancelled();
        balance.evaluate(runs, reached, matrix.right);
        double residual = balance.residual() / reference;
        if (!Double.isFinite(residual)) {
            return residual;
        }
        noteTrouble();
        if (age < EARLY_CYCLES || age % RENEWAL == 0) {
            linearise(runs, reached);
        }
        age++;
        share = Math.min(1, share * RAMP);
        multigrid.solve(pace);
        run.parallel(runs.length, n -> update(runs[n]));
        work += 0.5 * CellFlow.RUN * (runs.length + reached.length);
        return residual;
    }

    private void linearise(int[] runs, int[] reached) {
        run.parallel(reached.length, n -> new Jacobians(flow, matrix).setCouplings(reached[n]));
        run.parallel(reached.length, n -> {
            if (Arrays.binarySearch(runs, reached[n]) >= 0) {
                new Jacobians(flow, matrix).setDiagonals(reached[n], share * pace.courant());
                matrix.invert(CellFlow.RUN * reached[n], flow.end(reached[n]));
            }
        });
        multigrid.refresh();
    }

    /** Turns the changes of the conserved quantities into those of density, velocity and pressure, and limits them. */
    private void update(int cells) {
        double[] q = flow.values;
        float[] change = matrix.solution;
        for (int cell = CellFlow.RUN * cells; cell < flow.end(cells); cell++) {
            int at = CellFlow.WIDTH * cell;
            int d = BlockKernels.STRIDE * cell;
            double volume = 1 / q[at];
            double u = (change[d + 1] - q[at + 1] * change[d]) * volume;
            double v = (change[d + 2] - q[at + 2] * change[d]) * volume;
            double w = (change[d + 3] - q[at + 3] * change[d]) * volume;
            double kinetic = 0.5 * (q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2] + q[at + 3] * q[at + 3]);
            double pressure = (flow.gamma - 1)
                    * (change[d + 4]
                            + kinetic * change[d]
                            - q[at + 1] * change[d + 1]
                            - q[at + 2] * change[d + 2]
                            - q[at + 3] * change[d + 3]);
            double ofPressure = pressure / q[at + CellFlow.PRESSURE];
            double size = Math.sqrt(
                    0.5 * (change[d] * change[d] * volume * volume + ofPressure * ofPressure) + u * u + v * v + w * w);
            double taken = size * pace.relaxation() > GREATEST_CHANGE ? GREATEST_CHANGE / size : pace.relaxation();
            q[at] += taken * change[d];
            q[at + 1] += taken * u;
            q[at + 2] += taken * v;
            q[at + 3] += taken * w;
            q[at + CellFlow.PRESSURE] += taken * pressure;
        }
    }

    private void noteTrouble() {
        int cell = balance.worstCell();
        State state = new State();
        flow.get(cell, state);
        Optional<BoundaryFace> nearby = IntStream.concat(
                        IntStream.of(cell),
                        Arrays.stream(
                                mesh.links.columns(),
                                mesh.links.start()[cell],
                                mesh.links.start()[cell + 1]))
                .flatMap(own -> IntStream.range(mesh.firstBoundary[own], mesh.firstBoundary[own + 1]))
                .<BoundaryFace>mapToObj(n -> mesh.boundary[n])
                .filter(BoundaryFace::isOnVehicle)
                .findFirst();
        trouble = new Trouble(mesh.centroid(cell).toString(), nearby, state);
    }

    @Override
    public double patience() {
        return PATIENCE * Math.sqrt(PACES.get(0).courant() / pace.courant());
    }

    @Override
    public int window() {
        return WINDOW;
    }

    @Override
    public Border border() {
        return mesh.border();
    }

    @Override
    public void measure() {
        balance.evaluate(allRuns, allRuns, matrix.right);
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public Trouble trouble() {
        return trouble;
    }
}
