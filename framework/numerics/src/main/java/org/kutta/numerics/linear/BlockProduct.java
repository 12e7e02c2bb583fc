package org.kutta.numerics.linear;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kutta.api.solver.RunContext;

/**
 * The update A[rows, columns] −= A[rows, inner] A[inner, columns] within one matrix, where nearly all the work of a
 * factorisation lies. It follows Goto and van de Geijn (ACM TOMS 34, 2008): the right factor is packed into strips that
 * stay in cache, and a tile of the result stays in registers.
 */
final class BlockProduct {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = LANES.length();
    /** Four rows of three vectors take twelve registers, which leaves four of AVX2's sixteen for the factors. */
    private static final int TILE_ROWS = 4;

    static final int TILE_WIDTH = 3 * STEP;
    private static final int DEPTH = 192;
    private static final int TASK_WIDTH = 240;
    private static final int TASK_ROWS = 512;
    /** Below this many multiplications, starting a second thread costs more than it saves. */
    private static final long SERIAL_WORK = 2_000_000;

    /** The indices from {@code from} up to {@code to}. */
    record Span(int from, int to) {
        int size() {
            return to - from;
        }

        int pieces(int size) {
            return (size() + size - 1) / size;
        }

        Span piece(int index, int size) {
            return new Span(from + index * size, Math.min(to, from + (index + 1) * size));
        }
    }

    private BlockProduct() {}

    /** Calls the kernel so many times, of which all but the first few do nothing. */
    static void exercise(int calls, int full) {
        double[][] rows = new double[TILE_ROWS][TILE_WIDTH];
        double[] packed = new double[4 * TILE_WIDTH];
        for (int call = 0; call < calls; call++) {
            tile(rows, 0, call < full ? 1 + call % 4 : 0, packed, 0, rows, 0);
        }
    }

    static void subtract(double[][] a, Span rows, Span inner, Span columns, RunContext run) {
        if ((long) rows.size() * inner.size() * columns.size() < SERIAL_WORK) {
            subtract(a, rows, inner, columns);
            return;
        }
        int across = columns.pieces(TASK_WIDTH);
        run.parallel(
                across * rows.pieces(TASK_ROWS),
                task -> subtract(
                        a, rows.piece(task / across, TASK_ROWS), inner, columns.piece(task % across, TASK_WIDTH)));
    }

    private static void subtract(double[][] a, Span rows, Span inner, Span columns) {
        double[] packed = new double[Math.min(DEPTH, inner.size()) * columns.pieces(TILE_WIDTH) * TILE_WIDTH];
        double[][] spare = new double[TILE_ROWS][TILE_WIDTH];
        double[][] left = new double[TILE_ROWS][];
        for (int slab = 0; slab < inner.pieces(DEPTH); slab++) {
            Span depth = inner.piece(slab, DEPTH);
            pack(a, depth, columns, packed);
            for (int row = rows.from(); row < rows.to(); row += TILE_ROWS) {
                subtractRows(a, row, Math.min(TILE_ROWS, rows.to() - row), depth, columns, packed, left, spare);
            }
        }
    }

    private static void pack(double[][] a, Span depth, Span columns, double[] packed) {
        for (int k = 0; k < depth.size(); k++) {
            double[] row = a[depth.from() + k];
            for (int column = 0; column < columns.size(); column += TILE_WIDTH) {
                int width = Math.min(TILE_WIDTH, columns.size() - column);
                System.arraycopy(row, columns.from() + column, packed, column * depth.size() + k * TILE_WIDTH, width);
            }
        }
    }

    /** Updates up to four rows. A tile that overhangs the block is computed into {@code spare}. */
    private static void subtractRows(
            double[][] a,
            int row,
            int height,
            Span depth,
            Span columns,
            double[] packed,
            double[][] left,
            double[][] spare) {
        for (int i = 0; i < TILE_ROWS; i++) {
            left[i] = a[row + Math.min(i, height - 1)];
        }
        for (int column = 0; column < columns.size(); column += TILE_WIDTH) {
            int width = Math.min(TILE_WIDTH, columns.size() - column);
            boolean whole = height == TILE_ROWS && width == TILE_WIDTH;
            int at = columns.from() + column;
            tile(left, depth.from(), depth.size(), packed, column * depth.size(), whole ? left : spare, whole ? at : 0);
            if (!whole) {
                drain(spare, left, height, at, width);
            }
        }
    }

    private static void drain(double[][] spare, double[][] rows, int height, int column, int width) {
        for (int i = 0; i < TILE_ROWS; i++) {
            for (int j = 0; i < height && j < width; j++) {
                rows[i][column + j] += spare[i][j];
            }
            Arrays.fill(spare[i], 0);
        }
    }

    private static void tile(
            double[][] left, int first, int depth, double[] packed, int strip, double[][] out, int at) {
        if (depth == 0) {
            return;
        }
        double[] a0 = left[0];
        double[] a1 = left[1];
        double[] a2 = left[2];
        double[] a3 = left[3];
        DoubleVector c00 = DoubleVector.zero(LANES);
        DoubleVector c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
        DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(LANES, packed, strip + k * TILE_WIDTH);
            DoubleVector b1 = DoubleVector.fromArray(LANES, packed, strip + k * TILE_WIDTH + STEP);
            DoubleVector b2 = DoubleVector.fromArray(LANES, packed, strip + k * TILE_WIDTH + 2 * STEP);
            DoubleVector a = DoubleVector.broadcast(LANES, a0[first + k]);
            c00 = a.fma(b0, c00);
            c01 = a.fma(b1, c01);
            c02 = a.fma(b2, c02);
            a = DoubleVector.broadcast(LANES, a1[first + k]);
            c10 = a.fma(b0, c10);
            c11 = a.fma(b1, c11);
            c12 = a.fma(b2, c12);
            a = DoubleVector.broadcast(LANES, a2[first + k]);
            c20 = a.fma(b0, c20);
            c21 = a.fma(b1, c21);
            c22 = a.fma(b2, c22);
            a = DoubleVector.broadcast(LANES, a3[first + k]);
            c30 = a.fma(b0, c30);
            c31 = a.fma(b1, c31);
            c32 = a.fma(b2, c32);
        }
        // Written out because a vector passed to a method that is not inlined would be boxed.
        DoubleVector.fromArray(LANES, out[0], at).sub(c00).intoArray(out[0], at);
        DoubleVector.fromArray(LANES, out[0], at + STEP).sub(c01).intoArray(out[0], at + STEP);
        DoubleVector.fromArray(LANES, out[0], at + 2 * STEP).sub(c02).intoArray(out[0], at + 2 * STEP);
        DoubleVector.fromArray(LANES, out[1], at).sub(c10).intoArray(out[1], at);
        DoubleVector.fromArray(LANES, out[1], at + STEP).sub(c11).intoArray(out[1], at + STEP);
        DoubleVector.fromArray(LANES, out[1], at + 2 * STEP).sub(c12).intoArray(out[1], at + 2 * STEP);
        DoubleVector.fromArray(LANES, out[2], at).sub(c20).intoArray(out[2], at);
        DoubleVector.fromArray(LANES, out[2], at + STEP).sub(c21).intoArray(out[2], at + STEP);
        DoubleVector.fromArray(LANES, out[2], at + 2 * STEP).sub(c22).intoArray(out[2], at + 2 * STEP);
        DoubleVector.fromArray(LANES, out[3], at).sub(c30).intoArray(out[3], at);
        DoubleVector.fromArray(LANES, out[3], at + STEP).sub(c31).intoArray(out[3], at + STEP);
        DoubleVector.fromArray(LANES, out[3], at + 2 * STEP).sub(c32).intoArray(out[3], at + 2 * STEP);
    }
}
