package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.BitSet;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.numerics.dense.SmallSystem;

/**
 * A sparse matrix of 5 × 5 blocks with its right side and solution, and Gauss-Seidel sweeps on them. Threads sweep a fixed number of
 * stretches of rows, each of which sees the others' values from before the sweep, so the result does not depend on their number.
 */
final class BlockMatrix {
    private static final int STRIDE = BlockKernels.STRIDE;
    private static final int BLOCK = BlockKernels.BLOCK;

    /** The rows of a stretch, at least. */
    private static final int STRETCH = 6000;

    private static final int MOST_STRETCHES = 32;

    final Links links;
    final BlockKernels kernels;
    final float[] blocks;
    final float[] diagonal;
    final float[] right;
    final float[] residual;

    /** The solution, and after it a copy from before the sweep. */
    final float[] solution;

    /** The rows that are held at zero. */
    final BitSet frozen = new BitSet();

    private final int rows;
    private final int stretches;
    private final float[] inverse;

    /** Where each link reads its vector; and in each row, the first link within its own stretch. */
    private final int[] reads;

    private final int[] inner;
    private final RunContext run;

    BlockMatrix(Links links, BlockKernels kernels, RunContext run) {
        this.links = links;
        this.kernels = kernels;
        this.run = run;
        rows = links.rows();
        stretches = Math.min(MOST_STRETCHES, Math.max(1, Integer.highestOneBit(rows / STRETCH)));
        blocks = new float[BLOCK * links.columns().length + STRIDE];
        diagonal = new float[BLOCK * rows + STRIDE];
        inverse = new float[BLOCK * rows + STRIDE];
        right = new float[STRIDE * rows];
        residual = new float[STRIDE * rows];
        solution = new float[2 * STRIDE * rows];
        reads = links.columns().clone();
        inner = Arrays.copyOf(links.start(), rows);
        eachStretch((from, to) -> {
            for (int row = from; row < to; row++) {
                for (int link = links.start()[row]; link < links.start()[row + 1]; link++) {
                    inner[row] += reads[link] < from ? 1 : 0;
                    reads[link] += reads[link] < from || reads[link] >= to ? rows : 0;
                }
            }
        });
    }

    /** Work on the rows from one up to another. */
    @FunctionalInterface
    interface Stretch {
        void run(int from, int to);
    }

    void eachStretch(Stretch work) {
        if (stretches == 1) {
            work.run(0, rows);
        } else {
            run.parallel(
                    stretches,
                    n -> work.run((int) ((long) rows * n / stretches), (int) ((long) rows * (n + 1) / stretches)));
        }
    }

    /** Inverts the diagonal blocks of some rows, by Gauss-Jordan elimination with pivoting. */
    void invert(int from, int to) {
        double[][] a = new double[5][5];
        double[][] b = new double[5][5];
        for (int row = from; row < to; row++) {
            for (int n = 0; n < BLOCK; n++) {
                a[n % 5][n / 5] = diagonal[BLOCK * row + n];
                b[n % 5][n / 5] = n % 6 == 0 ? 1 : 0;
            }
            boolean isRegular = SmallSystem.solve(a, b);
            for (int n = 0; n < BLOCK; n++) {
                inverse[BLOCK * row + n] = isRegular ? (float) b[n % 5][n / 5] : 0;
            }
        }
    }

    /** Sweeps forward from a solution of zero, and sets the residual. */
    void start() {
        Arrays.fill(solution, 0);
        eachStretch((from, to) -> {
            float[] sum = new float[STRIDE];
            for (int row = frozen.nextClearBit(from); row < to; row = frozen.nextClearBit(row + 1)) {
                relax(row, inner[row], links.upper()[row], sum);
            }
        });
        keep();
        eachStretch((from, to) -> {
            float[] sum = new float[STRIDE];
            for (int row = from; row < to; row++) {
                Arrays.fill(sum, 0);
                if (!frozen.get(row)) {
                    kernels.subtract(blocks, reads, links.start()[row], inner[row], solution, sum);
                    kernels.subtract(blocks, reads, links.upper()[row], links.start()[row + 1], solution, sum);
                }
                System.arraycopy(sum, 0, residual, STRIDE * row, STRIDE);
            }
        });
    }

    /** Sweeps backward. */
    void finish() {
        keep();
        eachStretch((from, to) -> {
            float[] sum = new float[STRIDE];
            for (int row = frozen.previousClearBit(to - 1); row >= from; row = frozen.previousClearBit(row - 1)) {
                relax(row, links.start()[row], links.start()[row + 1], sum);
            }
        });
    }

    /** Sets the right side to what the solution leaves of it. */
    void deflate() {
        keep();
        eachStretch((from, to) -> {
            float[] sum = new float[STRIDE];
            for (int row = from; row < to; row++) {
                System.arraycopy(right, STRIDE * row, sum, 0, STRIDE);
                kernels.subtract(blocks, reads, links.start()[row], links.start()[row + 1], solution, sum);
                System.arraycopy(sum, 0, right, STRIDE * row, STRIDE);
                System.arraycopy(solution, STRIDE * row, sum, 0, STRIDE);
                kernels.multiply(diagonal, row, sum, residual);
                for (int at = STRIDE * row; at < STRIDE * row + 5; at++) {
                    right[at] -= residual[at];
                }
            }
        });
    }

    private void keep() {
        if (stretches > 1) {
            System.arraycopy(solution, 0, solution, STRIDE * rows, STRIDE * rows);
        }
    }

    private void relax(int row, int fromLink, int toLink, float[] sum) {
        System.arraycopy(right, STRIDE * row, sum, 0, STRIDE);
        kernels.subtract(blocks, reads, fromLink, toLink, solution, sum);
        kernels.multiply(inverse, row, sum, solution);
    }
}
