package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.P;
import static org.kutta.viscous.marching.Gas.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.viscous.core.BlockTridiagonal;
import org.kutta.viscous.core.SparseSystem;

/** Solves one step. The linearised equations are swept by block-tridiagonal lines in alternating directions. */
final class Stepper {
    private static final int ITERATIONS = 40;
    /** After so many iterations the limiters and viscosities are held, so that the rest converges. */
    private static final int FREE_ITERATIONS = 10;

    private static final double TOLERANCE = 2e-5;

    private final Layout layout;
    private final List<Face> faces = new ArrayList<>();
    /** By direction, each cell's face towards the next. */
    private final Face[][] ahead;

    private final BlockTridiagonal[][] lines;
    private final double[][] diagonal;
    private final double[] residual;
    private final double[] correction;
    private final SparseSystem transport;

    Stepper(Layout layout) {
        this.layout = layout;
        ahead = new Face[layout.directions()][layout.cells];
        lines = new BlockTridiagonal[layout.directions()][];
        for (int d = 0; d < layout.directions(); d++) {
            int length = layout.count[d];
            for (int cell = 0; cell < layout.cells; cell++) {
                if (layout.index(d, cell) == 0) {
                    faces.add(new Face(d, cell, -1, 0));
                }
                ahead[d][cell] =
                        new Face(d, cell, layout.index(d, cell) == length - 1 ? -1 : cell + layout.stride(d), 1);
                faces.add(ahead[d][cell]);
            }
            lines[d] = new BlockTridiagonal[layout.count[1 - d]];
            Arrays.setAll(lines[d], line -> new BlockTridiagonal(length, SIZE));
        }
        diagonal = new double[layout.cells][SIZE * SIZE];
        residual = new double[SIZE * layout.cells];
        correction = new double[residual.length];
        transport = SparseSystem.scalar(layout.sparsity);
    }

    /** Returns the flow at s, or nothing if the iteration fails. */
    Optional<Plane> advance(double s, Plane last, Plane before) {
        Plane now = last.moved(s);
        now.followMachLines(last);
        Equations equations = new Equations(faces, now, last, before, transport);
        double change = 1;
        for (int iteration = 0; iteration < ITERATIONS && Double.isFinite(change); iteration++) {
            if (iteration < FREE_ITERATIONS) {
                equations.refresh();
            }
            if (change > 0.02 || iteration % 3 == 0) {
                equations.linearise(diagonal);
                if (!factor()) {
                    break;
                }
            }
            equations.residual(residual);
            Arrays.fill(correction, 0);
            for (int pass = 0; pass < (layout.directions() == 1 ? 1 : 4); pass++) {
                sweep(pass % 2, pass < 2);
            }
            change = correct(now);
            if (change < TOLERANCE) {
                equations.finish();
                return Optional.of(now);
            }
        }
        return Optional.empty();
    }

    private int cell(int direction, int line, int index) {
        return line * layout.stride(1 - direction) + index * layout.stride(direction);
    }

    private boolean factor() {
        for (int d = 0; d < lines.length; d++) {
            for (int line = 0; line < lines[d].length; line++) {
                BlockTridiagonal matrix = lines[d][line];
                matrix.clear();
                for (int index = 0; index < layout.count[d]; index++) {
                    addCell(matrix, SIZE * index, ahead[d][cell(d, line, index)]);
                }
                if (!matrix.factor()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addCell(BlockTridiagonal matrix, int at, Face face) {
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < SIZE; k++) {
                matrix.add(at + i, at + k, diagonal[face.cell][SIZE * i + k]);
                if (face.other >= 0) {
                    matrix.add(at + i, at + SIZE + k, face.byOther[SIZE * i + k]);
                    matrix.add(at + SIZE + i, at + k, -face.byCell[SIZE * i + k]);
                }
            }
        }
    }

    /** Solves each line of a direction in turn, with the latest corrections of its neighbours on the right side. */
    private void sweep(int d, boolean forward) {
        double[] values = new double[SIZE * layout.count[d]];
        for (int turn = 0; turn < lines[d].length; turn++) {
            int line = forward ? turn : lines[d].length - 1 - turn;
            for (int index = 0; index < layout.count[d]; index++) {
                int cell = cell(d, line, index);
                System.arraycopy(residual, SIZE * cell, values, SIZE * index, SIZE);
                if (line > 0) {
                    Face behind = ahead[1 - d][cell - layout.stride(1 - d)];
                    addProduct(values, SIZE * index, 1, behind.byCell, behind.cell);
                }
                if (line < lines[d].length - 1) {
                    addProduct(values, SIZE * index, -1, ahead[1 - d][cell].byOther, ahead[1 - d][cell].other);
                }
            }
            lines[d][line].solve(values);
            for (int index = 0; index < layout.count[d]; index++) {
                System.arraycopy(values, SIZE * index, correction, SIZE * cell(d, line, index), SIZE);
            }
        }
    }

    private void addProduct(double[] values, int at, double sign, double[] block, int cell) {
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < SIZE; k++) {
                values[at + i] += sign * block[SIZE * i + k] * correction[SIZE * cell + k];
            }
        }
    }

    /** Applies the correction, shortened if it is large, and returns its size. */
    private double correct(Plane now) {
        double change = 0;
        for (int i = 0; i < correction.length; i++) {
            change = Math.max(change, Math.abs(correction[i]) / (i % SIZE == P ? now.q[i] : 1));
        }
        double fraction = Math.min(1, 0.25 / change);
        for (int i = 0; i < correction.length; i++) {
            now.q[i] -= fraction * correction[i];
        }
        return change;
    }
}
