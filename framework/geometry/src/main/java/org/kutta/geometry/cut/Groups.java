package org.kutta.geometry.cut;

import java.util.stream.IntStream;

/** Disjoint sets of numbers. Each is known by its least member. */
public final class Groups {
    private final int[] parent;

    public Groups(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public int of(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = of(a);
        int second = of(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
