package org.kutta.numerics.linear;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.BlockProduct.Span;

/**
 * PA = LU with partial pivoting, in place. It halves the columns recursively (Toledo, SIAM J. Matrix Anal. Appl. 18,
 * 1997), so that the work falls to {@link BlockProduct}.
 */
public final class LuFactors {
    /** A pivot this small, relative to its row's original size, is rounding error. */
    private static final double SINGULAR = 1e-13;

    private static final int LEAF = BlockProduct.TILE_WIDTH;

    /** The compiler's last tier takes a method after 5,000 calls, or more if it is busy. Empty calls count too. */
    private static final int WARMING_ROUNDS = 60, CALLS_PER_ROUND = 600, FULL_CALLS = 12;

    private static final AtomicBoolean WARM = new AtomicBoolean();

    private final double[][] rows;
    private final int[] originalRow;
    private final double[] rowSize;
    private int singularColumn = -1;

    /** Factorises the rows, overwriting their contents. */
    public LuFactors(double[][] matrix, RunContext run) {
        rows = matrix.clone();
        originalRow = IntStream.range(0, rows.length).toArray();
        rowSize = Arrays.stream(rows).mapToDouble(Rows::norm).toArray();
        factor(new Span(0, rows.length), run);
    }

    /**
     * Has the kernels compiled ahead of their use, by a few thousand calls that do little work. Until then, vector code runs
     * about a hundred times slower.
     */
    public static void warmUp() {
        for (int round = WARM.get() ? WARMING_ROUNDS : 0; round < WARMING_ROUNDS; round++) {
            exercise();
        }
    }

    /** Makes one round of those calls, for a caller that repeats it in the background in place of {@link #warmUp}. */
    public static void exercise() {
        WARM.set(true);
        BlockProduct.exercise(CALLS_PER_ROUND, FULL_CALLS);
        double[] row = new double[4 * LEAF];
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            Rows.dot(row, row, call % 2, call < FULL_CALLS ? row.length - call : 0);
        }
    }

    /** Returns the first unknown that the equations leave undetermined. */
    OptionalInt singularColumn() {
        return singularColumn < 0 ? OptionalInt.empty() : OptionalInt.of(singularColumn);
    }

    public double[] solve(double[] rightSide) {
        int n = rows.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = rightSide[originalRow[i]] - Rows.dot(rows[i], x, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            x[i] = (x[i] - Rows.dot(rows[i], x, i + 1, n)) / rows[i][i];
        }
        return x;
    }

    private void factor(Span columns, RunContext run) {
        if (columns.size() <= LEAF) {
            run.checkCancelled();
            factorLeaf(columns);
            return;
        }
        Span left = firstHalf(columns);
        Span right = new Span(left.to(), columns.to());
        factor(left, run);
        solveLower(left, right, run);
        BlockProduct.subtract(rows, new Span(left.to(), rows.length), left, right, run);
        factor(right, run);
    }

    /** Splits at a multiple of the tile width, so that few tiles overhang. */
    private static Span firstHalf(Span span) {
        return new Span(span.from(), span.from() + span.pieces(LEAF) / 2 * LEAF);
    }

    /** Multiplies a block by the inverse of the unit lower triangle to its left. */
    private void solveLower(Span triangle, Span columns, RunContext run) {
        if (triangle.size() <= LEAF) {
            for (int i = triangle.from(); i < triangle.to(); i++) {
                for (int k = triangle.from(); k < i; k++) {
                    Rows.addScaled(-rows[i][k], rows[k], rows[i], columns.from(), columns.to());
                }
            }
            return;
        }
        Span top = firstHalf(triangle);
        Span bottom = new Span(top.to(), triangle.to());
        solveLower(top, columns, run);
        BlockProduct.subtract(rows, bottom, top, columns, run);
        solveLower(bottom, columns, run);
    }

    /** Eliminates a few columns in a transposed copy, where they are contiguous. */
    private void factorLeaf(Span columns) {
        int first = columns.from();
        int height = rows.length - first;
        double[][] leaf = new double[columns.size()][height];
        for (int i = 0; i < height; i++) {
            gather(rows[first + i], first, leaf, i);
        }
        for (int k = 0; k < leaf.length; k++) {
            swap(leaf, first, k, largest(leaf[k], k));
            if (!(Math.abs(leaf[k][k]) > SINGULAR * rowSize[originalRow[first + k]])) {
                singularColumn = singularColumn < 0 ? first + k : singularColumn;
                leaf[k][k] = 1;
            }
            scale(leaf[k], k + 1, 1 / leaf[k][k]);
            for (int j = k + 1; j < leaf.length; j++) {
                Rows.addScaled(-leaf[j][k], leaf[k], leaf[j], k + 1, height);
            }
        }
        for (int i = 0; i < height; i++) {
            scatter(leaf, i, rows[first + i], first);
        }
    }

    private static void gather(double[] row, int first, double[][] leaf, int i) {
        for (int k = 0; k < leaf.length; k++) {
            leaf[k][i] = row[first + k];
        }
    }

    private static void scatter(double[][] leaf, int i, double[] row, int first) {
        for (int k = 0; k < leaf.length; k++) {
            row[first + k] = leaf[k][i];
        }
    }

    private static void scale(double[] column, int from, double factor) {
        for (int i = from; i < column.length; i++) {
            column[i] *= factor;
        }
    }

    private static int largest(double[] column, int from) {
        int best = from;
        for (int i = from + 1; i < column.length; i++) {
            if (Math.abs(column[i]) > Math.abs(column[best])) {
                best = i;
            }
        }
        return best;
    }

    private void swap(double[][] leaf, int first, int i, int j) {
        for (double[] column : leaf) {
            double value = column[i];
            column[i] = column[j];
            column[j] = value;
        }
        double[] row = rows[first + i];
        rows[first + i] = rows[first + j];
        rows[first + j] = row;
        int origin = originalRow[first + i];
        originalRow[first + i] = originalRow[first + j];
        originalRow[first + j] = origin;
    }
}
