package org.kutta.euler.core.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.scheme.Pace;

/** Solves a {@link BlockMatrix} roughly, by one cycle over {@link Aggregates}. A coarse equation is the sum of its members'. */
final class BlockMultigrid {
    private static final int STRIDE = BlockKernels.STRIDE;
    private static final int BLOCK = BlockKernels.BLOCK;
    private static final int LEAST_ROWS = 30;

    private final List<BlockMatrix> levels = new ArrayList<>();
    private final List<Aggregates> aggregates = new ArrayList<>();

    BlockMultigrid(BlockMatrix finest, RunContext run) {
        levels.add(finest);
        for (Links links = finest.links; links.rows() > LEAST_ROWS; ) {
            Aggregates next = Aggregates.of(links);
            if (2 * next.links().rows() > links.rows()) {
                break;
            }
            links = next.links();
            aggregates.add(next);
            levels.add(new BlockMatrix(links, finest.kernels, run));
        }
    }

    /** Follows a change in the finest matrix, whose diagonal has been inverted. */
    void refresh() {
        for (int level = 1; level < levels.size(); level++) {
            BlockMatrix fine = levels.get(level - 1);
            BlockMatrix coarse = levels.get(level);
            Aggregates groups = aggregates.get(level - 1);
            coarse.eachStretch((from, to) -> {
                for (int row = from; row < to; row++) {
                    sumRow(fine, groups, coarse, row);
                }
                coarse.invert(from, to);
            });
        }
    }

    private static void sumRow(BlockMatrix fine, Aggregates groups, BlockMatrix coarse, int row) {
        int first = coarse.links.start()[row];
        Arrays.fill(coarse.blocks, BLOCK * first, BLOCK * coarse.links.start()[row + 1], 0);
        Arrays.fill(coarse.diagonal, BLOCK * row, BLOCK * row + BLOCK, 0);
        for (int n = groups.first()[row]; n < groups.first()[row + 1]; n++) {
            int member = groups.members()[n];
            fine.kernels.add(1, fine.diagonal, BLOCK * member, coarse.diagonal, BLOCK * row);
            for (int link = fine.links.start()[member]; link < fine.links.start()[member + 1]; link++) {
                int other = groups.group()[fine.links.columns()[link]];
                int target = first;
                while (other != row && coarse.links.columns()[target] != other) {
                    target++;
                }
                fine.kernels.add(
                        1,
                        fine.blocks,
                        BLOCK * link,
                        other == row ? coarse.diagonal : coarse.blocks,
                        BLOCK * (other == row ? row : target));
            }
        }
    }

    /** Sets the finest solution. */
    void solve(Pace pace) {
        cycle(0, Math.min(pace.levels(), levels.size()) - 1, pace.visits());
    }

    private void cycle(int level, int last, int visits) {
        BlockMatrix matrix = levels.get(level);
        matrix.start();
        if (level < last) {
            BlockMatrix coarse = levels.get(level + 1);
            Aggregates groups = aggregates.get(level);
            coarse.eachStretch((from, to) -> restrict(matrix.residual, groups, coarse.right, from, to));
            for (int visit = 0; visit < visits; visit++) {
                if (visit > 0) {
                    coarse.deflate();
                }
                cycle(level + 1, last, visits);
                matrix.eachStretch((from, to) -> prolong(coarse.solution, groups, matrix, from, to));
            }
        }
        matrix.finish();
    }

    private static void restrict(float[] fine, Aggregates groups, float[] coarse, int from, int to) {
        Arrays.fill(coarse, STRIDE * from, STRIDE * to, 0);
        for (int row = from; row < to; row++) {
            for (int member = groups.first()[row]; member < groups.first()[row + 1]; member++) {
                add(fine, groups.members()[member], coarse, row);
            }
        }
    }

    private static void prolong(float[] coarse, Aggregates groups, BlockMatrix fine, int from, int to) {
        for (int row = fine.frozen.nextClearBit(from); row < to; row = fine.frozen.nextClearBit(row + 1)) {
            add(coarse, groups.group()[row], fine.solution, row);
        }
    }

    private static void add(float[] terms, int from, float[] sums, int to) {
        for (int n = 0; n < 5; n++) {
            sums[STRIDE * to + n] += terms[STRIDE * from + n];
        }
    }
}
