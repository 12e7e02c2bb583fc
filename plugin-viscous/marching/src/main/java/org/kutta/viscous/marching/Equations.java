package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.MASS;
import static org.kutta.viscous.marching.Gas.P;
import static org.kutta.viscous.marching.Gas.SIZE;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kutta.viscous.core.SparseSystem;

/** The parabolised Navier-Stokes equations for one step: finite volumes in the plane, and backward differences along s. */
final class Equations {
    /** Keeps Vigneron's fraction clear of the value at which the march becomes ill-posed. */
    private static final double SAFETY = 0.85;

    private static final double PERTURBATION = 1e-7;

    private final Layout layout;
    private final Gas gas;
    private final List<Face> faces;
    private final Plane now;
    private final Plane[] planes;
    /** The weights of the three planes in d/ds. */
    private final double[] weights;

    private final double[] history;
    private final double[] pressureHistory;
    private final double[] volumes;

    /** The area on which a cell's own pressure pushes outward, because a ring's two cut ends are not parallel. */
    private final double[] hoops;

    private final @Nullable Turbulence turbulence;
    private final double[][] slopes;
    private final double[] left = new double[SIZE];
    private final double[] right = new double[SIZE];
    private final double[] flux = new double[SIZE];
    private final double[] changed = new double[SIZE];

    /** Takes the same plane as {@code last} and {@code before} for a step of first order. */
    Equations(List<Face> faces, Plane now, Plane last, Plane before, SparseSystem transport) {
        this.faces = faces;
        this.now = now;
        layout = now.layout;
        gas = layout.gas;
        planes = new Plane[] {now, last, before};
        double step = now.s - last.s;
        double ratio = before.s == last.s ? 0 : step / (last.s - before.s);
        weights = new double[] {
            (1 + 2 * ratio) / ((1 + ratio) * step), -(1 + ratio) / step, ratio * ratio / ((1 + ratio) * step)
        };
        history = new double[now.q.length];
        pressureHistory = new double[layout.cells];
        slopes = new double[2][now.q.length];
        volumes = new double[layout.cells];
        hoops = new double[layout.cells];
        remember(1);
        remember(2);
        placeFaces();
        turbulence = layout.model.isTurbulent() ? new Turbulence(faces, now, last, transport) : null;
    }

    /** Taking the faces' motion from the same differences as the flow's keeps a uniform stream exact. */
    private void placeFaces() {
        for (int n = 0; n < layout.cells; n++) {
            int cell = n;
            volumes[cell] = now.area(cell)
                    * (now.heading(0, cell) * rate(plane -> plane.place(0, cell))
                            + now.heading(1, cell) * rate(plane -> plane.place(1, cell)));
            hoops[cell] = rate(plane -> plane.area(cell) * plane.heading(1, cell));
        }
        for (Face face : faces) {
            int j = layout.index(0, face.cell) + face.side;
            if (face.direction == 0) {
                face.place(
                        now,
                        -rate(plane -> plane.areaBelow(j)),
                        now.girth(now.points[1][j]) * rate(plane -> plane.points[0][j]));
                hoops[face.cell] += face.area * face.normal[1];
                if (face.other >= 0) {
                    hoops[face.other] -= face.area * face.normal[1];
                }
            } else {
                face.place(now, 0, volumes[face.cell] / now.area(face.cell));
            }
        }
    }

    private double rate(ToDoubleFunction<Plane> value) {
        double present = value.applyAsDouble(now);
        return weights[1] * (value.applyAsDouble(planes[1]) - present)
                + weights[2] * (value.applyAsDouble(planes[2]) - present);
    }

    private void remember(int level) {
        Plane plane = planes[level];
        for (int cell = 0; cell < layout.cells; cell++) {
            int at = SIZE * cell;
            double mass = weights[level] * plane.mass(cell);
            for (int i = 0; i < SIZE; i++) {
                history[at + i] += i == MASS ? mass : mass * plane.q[at + i];
            }
            for (int axis = 0; axis < 2; axis++) {
                history[at + axis] += weights[level] * plane.q[at + P] * plane.area(cell) * plane.heading(axis, cell);
            }
            pressureHistory[cell] += weights[level] * plane.q[at + P];
        }
    }

    /** Takes the viscosities, and van Albada's limited slopes, from the present iterate. */
    void refresh() {
        double[] q = now.q;
        for (int d = 0; d < layout.directions(); d++) {
            int stride = SIZE * layout.stride(d);
            for (int i = 0; i < q.length; i++) {
                int index = layout.index(d, i / SIZE);
                if (index > 0 && index < layout.count[d] - 1) {
                    double a = q[i] - q[i - stride];
                    double b = q[i + stride] - q[i];
                    slopes[d][i] = a * b > 0 ? a * b * (a + b) / (a * a + b * b + 1e-14) : 0;
                }
            }
        }
        Turbulence model = turbulence;
        if (model != null) {
            model.update(volumes);
        }
        for (Face face : faces) {
            if (face.other >= 0) {
                double squared = 0.5 * (Gas.speedSquared(q, SIZE * face.cell) + Gas.speedSquared(q, SIZE * face.other));
                face.viscosity = gas.viscosityAt(squared) + (model == null ? 0 : model.eddy(face));
            } else if (face.edge != Layout.Edge.WALL) {
                face.viscosity = 0;
            } else {
                face.viscosity = model == null
                        ? gas.viscosityAt(0)
                        : WallFunction.of(now, face.cell, face.gap).viscosity();
            }
        }
    }

    /** Sets a cell's streamwise terms. Where u is subsonic only Vigneron's fraction of dp/dx acts, which stops branching. */
    private void streamwise(int cell, double[] state, double[] out) {
        double area = now.area(cell);
        double soundSquared = gas.soundSquared(Gas.speedSquared(state, 0));
        double mass = weights[0] * gas.gamma() * state[P] / soundSquared * now.forward(state, 0, cell) * area;
        for (int i = 0; i < SIZE; i++) {
            out[i] = history[SIZE * cell + i] + (i == MASS ? mass : mass * state[i]);
        }
        double fraction = Math.min(fraction(state, 0, cell), fraction(planes[1].q, SIZE * cell, cell));
        double push = area * (fraction * weights[0] * state[P] - (1 - fraction) * pressureHistory[cell]);
        out[0] += push * now.heading(0, cell);
        out[1] += push * now.heading(1, cell) - state[P] * hoops[cell];
    }

    private double fraction(double[] q, int at, int cell) {
        double forward = now.forward(q, at, cell);
        double squared = forward * forward;
        return Math.min(
                1,
                SAFETY
                        * gas.gamma()
                        * squared
                        / (gas.soundSquared(Gas.speedSquared(q, at)) + (gas.gamma() - 1) * squared));
    }

    /** Loads the states on both sides of a face, moved to it by this fraction of their slopes. */
    private void load(Face face, double reach) {
        double[] slope = slopes[face.direction];
        for (int i = 0; i < SIZE; i++) {
            int a = SIZE * face.cell + i;
            int b = SIZE * face.other + i;
            left[i] = now.q[a] + reach * slope[a];
            right[i] =
                    face.other < 0 ? now.outside[SIZE * layout.index(1, face.cell) + i] : now.q[b] - reach * slope[b];
        }
    }

    void residual(double[] out) {
        for (int cell = 0; cell < layout.cells; cell++) {
            System.arraycopy(now.q, SIZE * cell, left, 0, SIZE);
            streamwise(cell, left, flux);
            System.arraycopy(flux, 0, out, SIZE * cell, SIZE);
        }
        for (Face face : faces) {
            load(face, face.other < 0 ? 0 : 0.5);
            face.convect(now, left, right, flux);
            face.mass = flux[MASS];
            for (int k = 0; k < MASS; k++) {
                double jump = now.q[SIZE * face.cell + k] - (face.other < 0 ? 0 : now.q[SIZE * face.other + k]);
                for (int i = 0; i < MASS; i++) {
                    flux[i] += face.friction(i, k) * jump;
                }
            }
            for (int i = 0; i < SIZE; i++) {
                out[SIZE * face.cell + i] += flux[i];
                if (face.other >= 0) {
                    out[SIZE * face.other + i] -= flux[i];
                }
            }
        }
    }

    /** Differences the first-order scheme: into each cell's own block, and into the faces. */
    void linearise(double[][] diagonal) {
        for (int cell = 0; cell < layout.cells; cell++) {
            int own = cell;
            System.arraycopy(now.q, SIZE * cell, left, 0, SIZE);
            streamwise(cell, left, flux);
            differentiate(left, () -> streamwise(own, left, changed), diagonal[cell]);
        }
        for (Face face : faces) {
            load(face, 0);
            face.convect(now, left, right, flux);
            Runnable evaluate = () -> face.convect(now, left, right, changed);
            differentiate(left, evaluate, face.byCell);
            differentiate(right, evaluate, face.byOther);
            for (int i = 0; i < MASS; i++) {
                for (int k = 0; k < MASS; k++) {
                    face.byCell[i * SIZE + k] += face.friction(i, k);
                    face.byOther[i * SIZE + k] -= face.friction(i, k);
                }
            }
            for (int i = 0; i < SIZE * SIZE; i++) {
                diagonal[face.cell][i] += face.byCell[i];
                if (face.other >= 0) {
                    diagonal[face.other][i] -= face.byOther[i];
                }
            }
        }
    }

    private void differentiate(double[] state, Runnable evaluate, double[] block) {
        for (int k = 0; k < SIZE; k++) {
            double held = state[k];
            state[k] += PERTURBATION;
            evaluate.run();
            state[k] = held;
            for (int i = 0; i < SIZE; i++) {
                block[i * SIZE + k] = (changed[i] - flux[i]) / PERTURBATION;
            }
        }
    }

    /** Records the wall stresses, and advances the mass that has left by the same differences as the flow. */
    void finish() {
        double[] rates = new double[2];
        for (Face face : faces) {
            if (face.other < 0) {
                load(face, 0);
                face.convect(now, left, right, flux);
                rates[face.edge == Layout.Edge.FREE ? Plane.SPILT : Plane.BLED] += flux[MASS];
                if (face.direction == 0 && layout.index(1, face.cell) == 0) {
                    now.stress[face.side] = face.viscosity * now.forward(face.cell) / (face.gap * face.cosine);
                }
            }
        }
        Arrays.setAll(
                now.lost,
                i -> (rates[i] - weights[1] * planes[1].lost[i] - weights[2] * planes[2].lost[i]) / weights[0]);
    }
}
