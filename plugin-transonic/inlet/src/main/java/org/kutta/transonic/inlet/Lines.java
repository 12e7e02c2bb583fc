package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.kutta.numerics.dense.SmallSystem;

/** The pieces of a level, strung into lines along one axis. A line ends at a wall, and a ring about the axis closes on itself. */
final class Lines {
    private final Level level;
    private final int[] order;

    /** The link from each piece to the next of its line, or −1. */
    private final int[] onward;

    private final int[] starts;
    private final double[] below;
    private final double[] diagonal;
    private final double[] above;
    private final double[] right;

    Lines(Level level, int d) {
        this.level = level;
        onward = new int[level.pieces];
        BitSet follows = new BitSet();
        for (int piece = 0; piece < level.pieces; piece++) {
            int link = level.widest(piece, d, true);
            onward[piece] = link >= 0 && level.widest(level.to[link], d, false) == link ? link : -1;
            if (onward[piece] >= 0 && level.to[link] > piece) {
                follows.set(level.to[link]);
            }
        }
        order = new int[level.pieces];
        IntStream.Builder first = IntStream.builder();
        int count = 0;
        for (int start = follows.nextClearBit(0); start < level.pieces; start = follows.nextClearBit(start + 1)) {
            first.add(count);
            int piece = start;
            order[count++] = piece;
            while (onward[piece] >= 0 && level.to[onward[piece]] > piece) {
                piece = level.to[onward[piece]];
                order[count++] = piece;
            }
        }
        starts = first.add(count).build().toArray();
        int longest = level.mesh.cells(d);
        below = new double[longest];
        diagonal = new double[longest];
        above = new double[longest];
        right = new double[longest];
    }

    /**
     * Relaxes each line in turn, marching downstream.
     *
     * @param coupling for each end of each link, how much less mass that piece loses as its potential rises above the other's
     * @param change of the potential, which starts at zero
     */
    void relax(double[] coupling, double[] residual, double[] change, double factor) {
        int[] ends = level.ends.items;
        for (int line = 0; line + 1 < starts.length; line++) {
            int first = starts[line];
            int count = starts[line + 1] - first;
            for (int n = 0; n < count; n++) {
                int piece = order[first + n];
                double sum = Double.MIN_NORMAL;
                double rest = residual[piece];
                for (int e = level.ends.start[piece]; e < level.ends.start[piece + 1]; e++) {
                    sum += coupling[ends[e]];
                    rest += coupling[ends[e]] * change[level.across(ends[e])];
                }
                diagonal[n] = sum * (1 + 1e-9);
                right[n] = rest;
                below[n] = n > 0 ? -coupling[2 * onward[order[first + n - 1]] + 1] : 0;
                above[n] = n + 1 < count ? -coupling[2 * onward[piece]] : 0;
            }
            int closing = onward[order[first + count - 1]];
            if (count > 2 && closing >= 0 && level.to[closing] == order[first]) {
                solveRing(count, -coupling[2 * closing + 1], -coupling[2 * closing]);
            } else {
                SmallSystem.solveTridiagonal(below, diagonal, above, right, count);
            }
            for (int n = 0; n < count; n++) {
                change[order[first + n]] = factor * right[n];
            }
        }
    }

    /** Solves for all pieces but the last in terms of it, and then for the last. */
    private void solveRing(int count, double firstToLast, double lastToFirst) {
        int last = count - 1;
        double[] response = new double[last];
        response[0] = firstToLast;
        response[last - 1] = above[last - 1];
        SmallSystem.solveTridiagonal(below, Arrays.copyOf(diagonal, last), above, response, last);
        SmallSystem.solveTridiagonal(below, diagonal, above, right, last);
        right[last] = (right[last] - lastToFirst * right[0] - below[last] * right[last - 1])
                / (diagonal[last] - lastToFirst * response[0] - below[last] * response[last - 1]);
        SmallSystem.add(right, -right[last], response, 0, last);
    }
}
