package org.kutta.viscous.core;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kutta.numerics.dense.SmallSystem;

/**
 * A linear system with one square block for each coupling of a {@link Sparsity}, solved roughly by multigrid. The smoother is
 * the incomplete factorisation (D + L) D⁻¹ (D + U), which on a five-point stencil is ILU(0). A coarse equation is the sum of
 * its cells' equations. Blocks are stored row by row.
 */
public abstract class SparseSystem {
    public final double[] diagonal;

    /** By {@link Sparsity#entry}. */
    public final double[] couplings;

    final Sparsity pattern;

    /** D⁻¹ for each row. */
    final double[] inverses;

    private final int size;
    private final @Nullable SparseSystem coarse;
    private final double[] right;
    private final double[] solution;
    private final double[] work;

    SparseSystem(Sparsity pattern, int size, Function<Sparsity, SparseSystem> create) {
        this.pattern = pattern;
        this.size = size;
        diagonal = new double[size * size * pattern.rows];
        inverses = new double[diagonal.length];
        couplings = new double[size * size * pattern.column.length];
        right = new double[size * pattern.rows];
        solution = new double[right.length];
        work = new double[right.length];
        coarse = pattern.coarse == null ? null : create.apply(pattern.coarse);
    }

    /** Returns a zero system with one unknown in each cell. */
    public static SparseSystem scalar(Sparsity pattern) {
        return new ScalarSystem(pattern);
    }

    /** Returns a zero system with four unknowns in each cell. */
    public static SparseSystem ofFours(Sparsity pattern) {
        return new BlockSystem(pattern);
    }

    /** Sets the inverses. */
    abstract void eliminate();

    /** Sets r = b − A x. */
    abstract void residual(double[] b, double[] x, double[] r);

    /** Divides a vector by the incomplete factors. */
    abstract void substitute(double[] r);

    /** Prepares to solve, after the blocks have been set. */
    public final void factor() {
        eliminate();
        if (coarse == null) {
            return;
        }
        int area = size * size;
        Arrays.fill(coarse.diagonal, 0);
        Arrays.fill(coarse.couplings, 0);
        for (int i = 0; i < pattern.rows; i++) {
            add(diagonal, i, coarse.diagonal, pattern.coarseRow[i], area);
            for (int e = pattern.start[i]; e < pattern.start[i + 1]; e++) {
                if (pattern.coarseEntry[e] < 0) {
                    add(couplings, e, coarse.diagonal, pattern.coarseRow[i], area);
                } else {
                    add(couplings, e, coarse.couplings, pattern.coarseEntry[e], area);
                }
            }
        }
        coarse.factor();
    }

    /** Sets x to the solution by one V-cycle. It is not finite if a block is singular. */
    public final void solve(double[] b, double[] x) {
        System.arraycopy(b, 0, x, 0, work.length);
        substitute(x);
        if (coarse != null) {
            residual(b, x, work);
            Arrays.fill(coarse.right, 0);
            for (int i = 0; i < pattern.rows; i++) {
                add(work, i, coarse.right, pattern.coarseRow[i], size);
            }
            coarse.solve(coarse.right, coarse.solution);
            for (int i = 0; i < pattern.rows; i++) {
                add(coarse.solution, pattern.coarseRow[i], x, i, size);
            }
        }
        residual(b, x, work);
        substitute(work);
        SmallSystem.add(x, 1, work, 0, work.length);
    }

    private static void add(double[] from, int source, double[] to, int target, int width) {
        for (int k = 0; k < width; k++) {
            to[width * target + k] += from[width * source + k];
        }
    }
}
