package org.kutta.transonic.core;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The items of each of several groups, in two flat arrays: those of group g lie from {@code start[g]} up to {@code start[g + 1]}. */
public final class Buckets {
    public final int[] start;
    public final int[] items;

    /** Sorts the numbers below {@code count} by their groups. Those with a group outside the range are left out. */
    public Buckets(int groups, int count, IntUnaryOperator groupOf) {
        start = new int[groups + 1];
        for (int n = 0; n < count; n++) {
            int group = groupOf.applyAsInt(n);
            if (group >= 0 && group < groups) {
                start[group + 1]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            start[group + 1] += start[group];
        }
        items = new int[start[groups]];
        int[] next = start.clone();
        for (int n = 0; n < count; n++) {
            int group = groupOf.applyAsInt(n);
            if (group >= 0 && group < groups) {
                items[next[group]++] = n;
            }
        }
    }

    /** Returns a copy of one group's items. */
    public int[] of(int group) {
        return Arrays.copyOfRange(items, start[group], start[group + 1]);
    }

    public int size(int group) {
        return start[group + 1] - start[group];
    }
}
