package org.kutta.euler.core.cells;

import java.util.function.Consumer;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.mesh.State;

/** The flow in the cells of a mesh: density, velocity and pressure, each linear within a cell. */
public final class CellFlow implements FlowCells {
    /** Threads take cells in runs of this many. */
    static final int RUN = 512;

    /** A cell holds five values, and then their derivatives along x, along y and along z. */
    static final int WIDTH = 20;

    static final int PRESSURE = 4;
    private static final int SIDEWAYS = 2;

    /** Departures from the linear flow, relative to the pressure or the density, that count as smooth. */
    private static final double SMOOTH = 0.008;

    /** The departures that halve the slopes: in a shock, at a contact surface, and anywhere. */
    private static final double SHOCK = 0.02;

    private static final double CONTACT = 0.06;
    private static final double ANYWHERE = 0.2;

    final CellMesh mesh;
    final double gamma;
    final double[] values;
    private final Stencils[] stencils;

    /** The share of its slopes that each cell keeps. */
    private final float[] limits;

    public CellFlow(CellMesh mesh, double gamma, RunContext run) {
        this.mesh = mesh;
        this.gamma = gamma;
        values = new double[WIDTH * mesh.cells];
        limits = new float[mesh.cells];
        Stencils[] made = new Stencils[(mesh.cells + RUN - 1) / RUN];
        run.parallel(made.length, n -> made[n] = new Stencils(mesh, RUN * n, Math.min(mesh.cells, RUN * n + RUN)));
        stencils = made;
    }

    int runs() {
        return stencils.length;
    }

    int end(int run) {
        return Math.min(mesh.cells, RUN * run + RUN);
    }

    public CellMesh mesh() {
        return mesh;
    }

    @Override
    public int[] shape() {
        return new int[] {mesh.cells, 1, 1};
    }

    @Override
    public void visit(Consumer<State> visitor, boolean changes) {
        State state = new State();
        for (int cell = 0; cell < mesh.cells; cell++) {
            get(cell, state);
            visitor.accept(state);
            if (changes) {
                set(cell, state);
            }
        }
    }

    public void set(int cell, State state) {
        int at = WIDTH * cell;
        values[at] = state.density;
        values[at + 1] = state.u;
        values[at + 2] = state.v;
        values[at + 3] = state.w;
        values[at + PRESSURE] = state.pressure;
        limits[cell] = 1;
    }

    /** Sets a state to a cell's mean flow. */
    public void get(int cell, State state) {
        get(cell, mesh.centroid(cell), state);
    }

    /** Sets a state to a cell's flow at a point. */
    public void get(int cell, Vec3 point, State state) {
        reconstruct(values, WIDTH * cell, point.minus(mesh.centroid(cell)), gamma, state);
    }

    /** Takes from the values and slopes of another cell those by which one of this flow's departs from the free stream, at a point. */
    public void subtractDisturbance(int cell, Vec3 point, State free, double[] other) {
        State state = new State();
        get(cell, point, state);
        double[] departures = {
            state.density - free.density,
            state.u - free.u,
            state.v - free.v,
            state.w - free.w,
            state.pressure - free.pressure
        };
        for (int n = 0; n < WIDTH; n++) {
            other[n] -= n < departures.length ? departures[n] : values[WIDTH * cell + n];
        }
    }

    static void reconstruct(double[] values, int at, Vec3 arm, double gamma, State state) {
        double x = arm.x();
        double y = arm.y();
        double z = arm.z();
        state.density = positive(values, at, x, y, z);
        state.u = linear(values, at + 1, x, y, z);
        state.v = linear(values, at + 2, x, y, z);
        state.w = linear(values, at + 3, x, y, z);
        state.pressure = positive(values, at + PRESSURE, x, y, z);
        state.enthalpy = gamma / (gamma - 1) * state.pressure / state.density + 0.5 * state.speedSquared();
    }

    static double linear(double[] values, int at, double x, double y, double z) {
        return values[at] + x * values[at + 5] + y * values[at + 10] + z * values[at + 15];
    }

    /** Keeps at least half of the cell's own value. */
    static double positive(double[] values, int at, double x, double y, double z) {
        double value = linear(values, at, x, y, z);
        return value > 0.5 * values[at] ? value : 0.5 * values[at];
    }

    /** Finds the limited slopes of a run of cells. */
    void differentiate(int run) {
        Stencils stencil = stencils[run];
        for (int cell = RUN * run, n = 0; cell < end(run); cell++, n++) {
            int from = stencil.start[n];
            int to = stencil.start[n + 1];
            double spread = differentiate(stencil, from, to, WIDTH * cell, 0) / values[WIDTH * cell];
            for (int quantity = 1; quantity < PRESSURE; quantity++) {
                differentiate(stencil, from, to, WIDTH * cell, quantity);
            }
            spread += differentiate(stencil, from, to, WIDTH * cell, PRESSURE) / values[WIDTH * cell + PRESSURE];
            // The limit follows the flow with a lag, or it would flicker at shocks.
            limits[cell] += 0.5f * ((spread < 2 * SMOOTH ? 1 : (float) limit(stencil, from, to, cell)) - limits[cell]);
            if (limits[cell] < 1) {
                for (int at = WIDTH * cell + 5; at < WIDTH * cell + WIDTH; at++) {
                    values[at] *= limits[cell];
                }
            }
        }
    }

    /** Sets one quantity's slopes, and returns the length of the vector of its differences. */
    private double differentiate(Stencils stencil, int from, int to, int at, int quantity) {
        double own = values[at + quantity];
        double image = quantity == SIDEWAYS ? -1 : 1;
        double x = 0;
        double y = 0;
        double z = 0;
        double squares = 0;
        for (int n = from; n < to; n++) {
            int other = stencil.others[n];
            double difference =
                    (other < 0 ? image * values[WIDTH * ~other + quantity] : values[WIDTH * other + quantity]) - own;
            x += stencil.weights[3 * n] * difference;
            y += stencil.weights[3 * n + 1] * difference;
            z += stencil.weights[3 * n + 2] * difference;
            squares += difference * difference;
        }
        values[at + 5 + quantity] = x;
        values[at + 10 + quantity] = y;
        values[at + 15 + quantity] = z;
        return Math.sqrt(squares);
    }

    /**
     * Returns the share of its slopes that a cell may keep. It falls as the neighbours depart from the cell's linear flow: soon where
     * supersonic air is compressed, and late elsewhere, so that the expansion round a nose makes no entropy.
     */
    private double limit(Stencils stencil, int from, int to, int cell) {
        int at = WIDTH * cell;
        double pressure = 0;
        double entropy = 0;
        double fastest = machSquared(at);
        for (int n = from; n < to; n++) {
            boolean isImage = stencil.others[n] < 0;
            int other = isImage ? ~stencil.others[n] : stencil.others[n];
            double x = mesh.centroids[3 * other] - mesh.centroids[3 * cell];
            double y = (isImage ? -1 : 1) * mesh.centroids[3 * other + 1] - mesh.centroids[3 * cell + 1];
            double z = mesh.centroids[3 * other + 2] - mesh.centroids[3 * cell + 2];
            double p = departure(at + PRESSURE, WIDTH * other + PRESSURE, x, y, z);
            double s = departure(at, WIDTH * other, x, y, z) - p / gamma;
            double mach = machSquared(WIDTH * other);
            pressure = p * p > pressure ? p * p : pressure;
            entropy = s * s > entropy ? s * s : entropy;
            fastest = mach > fastest ? mach : fastest;
        }
        pressure = Math.max(0, Math.sqrt(pressure) - SMOOTH);
        entropy = Math.max(0, Math.sqrt(entropy) - SMOOTH) / CONTACT;
        double rise =
                (values[at + 1] * values[at + 9] + values[at + 2] * values[at + 14] + values[at + 3] * values[at + 19])
                        * mesh.width(cell)
                        / values[at + PRESSURE];
        double shock = ramp((fastest - 0.9) / 0.5) * ramp(rise / 0.05 + 0.2) * pressure * pressure / (SHOCK * SHOCK);
        double any = pressure * pressure / (ANYWHERE * ANYWHERE);
        return 1 / (1 + shock + entropy * entropy + any * any);
    }

    private double departure(int at, int other, double x, double y, double z) {
        return (values[other] - linear(values, at, x, y, z)) / (values[other] + values[at]);
    }

    private double machSquared(int at) {
        return (values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2] + values[at + 3] * values[at + 3])
                * values[at]
                / (gamma * values[at + PRESSURE]);
    }

    private static double ramp(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
    }
}
