package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Groups of rows that become the rows of a coarser matrix. Each row is paired with the free neighbour with which it shares the most
 * area, and so are the pairs and then the fours (after Notay, Electron. Trans. Numer. Anal. 37, 2010). Cubes thus form cubes, flat
 * cells stack, and nothing joins across a wall.
 *
 * @param group of each fine row
 * @param members the fine rows, sorted by group, and {@code first} where each group's begin
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Aggregates(int[] group, int[] first, int[] members, Links links) {
    /** A neighbour that shares less than this part of the greatest shared area is no partner. */
    private static final float WEAK = 0.2f;

    /** A later neighbour must share this much more than an earlier one to be preferred. */
    private static final float CLEARLY = 1.05f;

    static Aggregates of(Links fine) {
        int[] group = IntStream.range(0, fine.rows()).toArray();
        Links links = fine;
        for (int pass = 0; pass < 3; pass++) {
            Aggregates pairs = of(links, pair(links));
            Arrays.setAll(group, row -> pairs.group[group[row]]);
            links = pairs.links;
        }
        int[] first = new int[links.rows() + 1];
        return new Aggregates(group, first, sort(group, first), links);
    }

    private static int[] pair(Links links) {
        int[] group = new int[links.rows()];
        Arrays.fill(group, -1);
        int groups = 0;
        for (int row = 0; row < group.length; row++) {
            if (group[row] < 0) {
                int free = strongest(links, row, group, true);
                int any = strongest(links, row, group, false);
                if (free >= 0 && links.weights()[free] >= WEAK * links.weights()[any]) {
                    group[links.columns()[free]] = groups;
                }
                group[row] = groups++;
            }
        }
        return group;
    }

    private static int strongest(Links links, int row, int[] group, boolean mustBeFree) {
        int best = -1;
        for (int link = links.start()[row]; link < links.start()[row + 1]; link++) {
            if ((!mustBeFree || group[links.columns()[link]] < 0)
                    && (best < 0 || links.weights()[link] > CLEARLY * links.weights()[best])) {
                best = link;
            }
        }
        return best;
    }

    private static int[] sort(int[] group, int[] first) {
        for (int own : group) {
            first[own + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] next = first.clone();
        int[] members = new int[group.length];
        for (int row = 0; row < group.length; row++) {
            members[next[group[row]]++] = row;
        }
        return members;
    }

    /** Finds the links between groups, each of which has the sum of its parts' weights. */
    private static Aggregates of(Links fine, int[] group) {
        int groups = Arrays.stream(group).max().orElse(-1) + 1;
        int[] first = new int[groups + 1];
        int[] members = sort(group, first);
        int[] start = new int[groups + 1];
        int[] upper = new int[groups];
        int[] columns = new int[fine.columns().length];
        float[] weights = new float[columns.length];
        float[] shared = new float[groups];
        for (int own = 0, count = 0; own < groups; own++) {
            for (int member = first[own]; member < first[own + 1]; member++) {
                for (int link = fine.start()[members[member]]; link < fine.start()[members[member] + 1]; link++) {
                    int other = group[fine.columns()[link]];
                    if (other != own) {
                        columns[count] = other;
                        count += shared[other] == 0 ? 1 : 0;
                        shared[other] += Math.max(fine.weights()[link], Float.MIN_NORMAL);
                    }
                }
            }
            Arrays.sort(columns, start[own], count);
            upper[own] = start[own];
            for (int link = start[own]; link < count; link++) {
                weights[link] = shared[columns[link]];
                shared[columns[link]] = 0;
                upper[own] += columns[link] < own ? 1 : 0;
            }
            start[own + 1] = count;
        }
        int count = start[groups];
        return new Aggregates(
                group,
                first,
                members,
                new Links(start, upper, Arrays.copyOf(columns, count), Arrays.copyOf(weights, count)));
    }
}
