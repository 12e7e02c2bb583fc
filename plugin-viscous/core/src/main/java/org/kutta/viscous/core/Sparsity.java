package org.kutta.viscous.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a grid are coupled, in compressed rows. Cells should be numbered along the lines that cross the wall
 * layers, and those lines in the direction of the flow: an incomplete factorisation is then nearly exact.
 */
public final class Sparsity {
    private static final int COARSEST = 40;

    final int rows;

    /** Row i has the entries from start[i] up to start[i + 1], and those from split[i] on are right of the diagonal. */
    final int[] start;

    final int[] split;
    final int[] column;

    /** Each entry's image across the diagonal. */
    final int[] mirror;

    /** The pattern of the cells joined in fours, unless this one is small. */
    final @Nullable Sparsity coarse;

    /** Each row's row in the coarse pattern, and each entry's entry there, or −1 on its diagonal. */
    final int[] coarseRow;

    final int[] coarseEntry;

    /**
     * Creates a pattern and the coarser ones below it.
     *
     * @param pairs the two cells of each coupling, one after the other
     * @param along each cell's first grid index, which may be negative
     * @param across and its second
     */
    public Sparsity(int[] pairs, int[] along, int[] across) {
        rows = along.length;
        long[] keys = new long[pairs.length];
        Arrays.setAll(keys, n -> (long) pairs[n] * rows + pairs[n ^ 1]);
        Arrays.sort(keys);
        start = new int[rows + 1];
        int[] columns = new int[keys.length];
        int count = 0;
        for (int n = 0; n < keys.length; n++) {
            if ((n == 0 || keys[n] != keys[n - 1]) && keys[n] / rows != keys[n] % rows) {
                columns[count++] = (int) (keys[n] % rows);
                start[(int) (keys[n] / rows) + 1]++;
            }
        }
        column = Arrays.copyOf(columns, count);
        split = new int[rows];
        mirror = new int[count];
        for (int i = 0; i < rows; i++) {
            start[i + 1] += start[i];
            split[i] = -1 - entry(i, i);
        }
        coarseRow = new int[rows];
        coarse = rows > COARSEST ? coarsen(pairs, along, across) : null;
        coarseEntry = new int[count];
        for (int i = 0; i < rows; i++) {
            for (int e = start[i]; e < start[i + 1]; e++) {
                mirror[e] = entry(column[e], i);
                coarseEntry[e] = coarse == null ? -1 : Math.max(-1, coarse.entry(coarseRow[i], coarseRow[column[e]]));
            }
        }
    }

    private Sparsity coarsen(int[] pairs, int[] along, int[] across) {
        Map<Long, Integer> groups = new HashMap<>();
        int[] coarseAlong = new int[rows];
        int[] coarseAcross = new int[rows];
        for (int i = 0; i < rows; i++) {
            long key = (long) (along[i] >> 1) * (2 * rows + 1) + (across[i] >> 1);
            coarseRow[i] = groups.computeIfAbsent(key, added -> groups.size());
            coarseAlong[coarseRow[i]] = along[i] >> 1;
            coarseAcross[coarseRow[i]] = across[i] >> 1;
        }
        return new Sparsity(
                Arrays.stream(pairs).map(cell -> coarseRow[cell]).toArray(),
                Arrays.copyOf(coarseAlong, groups.size()),
                Arrays.copyOf(coarseAcross, groups.size()));
    }

    /** Returns the number of the entry that couples two cells, or a negative number if there is none. */
    public int entry(int row, int other) {
        return Arrays.binarySearch(column, start[row], start[row + 1], other);
    }
}
