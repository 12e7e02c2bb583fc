package org.kutta.transonic.adaptive.sparse;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.Anderson;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.transonic.core.Buckets;

/**
 * The smooth part of the inverse of an elliptic matrix, by smoothed aggregation (Vaněk, Mandel and Brezina, Computing 56, 1996).
 * It does the work of TranAir's fast Poisson solver.
 */
public final class CoarseSpace {
    private static final int DIRECT = 150;
    private static final double DROP = 0.003;

    /** An entry ties two coarse unknowns if it is this share of the mean of their diagonals. */
    private static final double STRONG = 0.015;

    private final SparseMatrix spread;
    private final SparseMatrix gather;
    private final UnaryOperator<double[]> inverse;
    private final RunContext run;

    /**
     * Coarsens a matrix.
     *
     * @param sets for each unknown, the number of the set that it moves with. Those that a penalty ties must move together, or
     *     every coarse function would be stiff.
     */
    public CoarseSpace(SparseMatrix matrix, int[] sets, RunContext run) {
        this(tied(matrix, sets, run), sets, 0, run);
    }

    private CoarseSpace(SparseMatrix matrix, int[] sets, double threshold, RunContext run) {
        this.run = run;
        SparseMatrix bySet = interpolation(matrix, aggregates(matrix, threshold), run);
        SparseMatrix coarse = bySet.transposed().times(matrix.times(bySet, run), run);
        spread = SparseMatrix.of(
                sets.length, bySet.width, (row, entries) -> bySet.addRow(sets[row], 1, bySet.width, entries), run);
        gather = spread.transposed();
        if (coarse.rows <= DIRECT) {
            inverse = direct(coarse);
        } else {
            IncompleteLu smoother = new IncompleteLu(coarse, row -> Double.MAX_VALUE, DROP);
            CoarseSpace next = new CoarseSpace(
                    coarse, IntStream.range(0, coarse.rows).toArray(), 2 * coarse.rows > matrix.rows ? 0 : STRONG, run);
            inverse = right -> next.cycle(coarse, smoother, right, true);
        }
    }

    /**
     * Solves roughly with a matrix that is like the elliptic one in its first rows, and may have more.
     *
     * @param smoothsTwice whether to smooth after the coarse correction as well as before
     */
    public double[] cycle(SparseMatrix matrix, IncompleteLu smoother, double[] right, boolean smoothsTwice) {
        double[] x = smoother.solve(right);
        double[] correction = spread.times(inverse.apply(gather.times(matrix.remainder(right, x, run), run)), run);
        SmallSystem.add(x, 1, correction, 0, correction.length);
        if (smoothsTwice) {
            SmallSystem.add(x, 1, smoother.solve(matrix.remainder(right, x, run)), 0, x.length);
        }
        return x;
    }

    private static SparseMatrix tied(SparseMatrix a, int[] sets, RunContext run) {
        int count = Arrays.stream(sets).max().orElse(0) + 1;
        Buckets members = new Buckets(count, sets.length, row -> sets[row]);
        return SparseMatrix.of(
                count,
                count,
                (set, entries) -> {
                    for (int row : members.of(set)) {
                        for (int n = a.start[row]; n < a.start[row + 1]; n++) {
                            entries.add(sets[a.column[n]], a.value[n]);
                        }
                    }
                },
                run);
    }

    /** Gathers each unknown whose ties are all free with them, and adds the rest to the aggregate of their strongest tie. */
    private static int[] aggregates(SparseMatrix a, double threshold) {
        int[] diagonal = a.diagonal();
        int[] aggregate = new int[a.rows];
        Arrays.fill(aggregate, -1);
        int count = 0;
        for (int row = 0; row < a.rows; row++) {
            boolean isFree = aggregate[row] < 0;
            for (int n = a.start[row]; n < a.start[row + 1] && isFree; n++) {
                isFree = aggregate[a.column[n]] < 0 || strength(a, diagonal, row, n) < threshold;
            }
            for (int n = a.start[row]; n < a.start[row + 1] && isFree; n++) {
                if (strength(a, diagonal, row, n) >= threshold) {
                    aggregate[a.column[n]] = count;
                }
            }
            count += isFree ? 1 : 0;
        }
        int[] joined = aggregate.clone();
        for (int row = 0; row < a.rows; row++) {
            double strongest = -1;
            for (int n = a.start[row]; n < a.start[row + 1] && aggregate[row] < 0; n++) {
                if (aggregate[a.column[n]] >= 0 && Math.abs(a.value[n]) > strongest) {
                    strongest = Math.abs(a.value[n]);
                    joined[row] = aggregate[a.column[n]];
                }
            }
        }
        return joined;
    }

    private static double strength(SparseMatrix a, int[] diagonal, int row, int n) {
        return Math.abs(a.value[n])
                / Math.sqrt(Math.abs((double) a.value[diagonal[row]] * a.value[diagonal[a.column[n]]]));
    }

    /** Smooths each aggregate's indicator by a step of Jacobi's method, scaled by the rows' absolute sums. */
    private static SparseMatrix interpolation(SparseMatrix a, int[] aggregate, RunContext run) {
        return SparseMatrix.of(
                a.rows,
                Arrays.stream(aggregate).max().orElse(0) + 1,
                (row, entries) -> {
                    double sum = Double.MIN_NORMAL;
                    for (int n = a.start[row]; n < a.start[row + 1]; n++) {
                        sum += Math.abs(a.value[n]);
                    }
                    entries.add(aggregate[row], 1);
                    for (int n = a.start[row]; n < a.start[row + 1]; n++) {
                        entries.add(aggregate[a.column[n]], -1.7 * a.value[n] / sum);
                    }
                },
                run);
    }

    private static UnaryOperator<double[]> direct(SparseMatrix a) {
        double[][] dense = new double[a.rows][a.rows];
        double[][] inverse = new double[a.rows][a.rows];
        for (int row = 0; row < a.rows; row++) {
            for (int n = a.start[row]; n < a.start[row + 1]; n++) {
                dense[row][a.column[n]] = a.value[n] * (a.column[n] == row ? 1 + 1e-6 : 1);
            }
            inverse[row][row] = 1;
        }
        // Without a coarse correction the iteration is only slower.
        if (!SmallSystem.solve(dense, inverse)) {
            return right -> new double[right.length];
        }
        return right -> Arrays.stream(inverse)
                .mapToDouble(row -> Anderson.dot(row, right))
                .toArray();
    }
}
