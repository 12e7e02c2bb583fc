package org.kutta.transonic.inlet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;

/** The 27 lattice points of a cell that a surface or a wake passes through, sorted into connected pieces. */
final class CutCell {
    static final int POINTS = 27;
    static final int CENTRE = 13;
    private static final int[] STRIDE = {9, 3, 1};
    private static final int[] NONE = {};

    /** The piece of each point, counted within the cell; −1 outside the flow. */
    final int[] piece = new int[POINTS];

    /** The wakes crossed on the way to each point from its piece's own side: the strip plus one, negated if downwards. */
    final int[][] wakes = new int[POINTS][];

    final int pieces;
    private final Lattice lattice;
    private final int[] corner = new int[3];

    CutCell(Lattice lattice, int cell) {
        this.lattice = lattice;
        Arrays.setAll(corner, d -> 2 * lattice.mesh.index(cell, d));
        Arrays.fill(piece, -1);
        Arrays.fill(wakes, NONE);
        int count = 0;
        for (int n = 0; n < POINTS; n++) {
            int seed = (CENTRE + n) % POINTS;
            if (piece[seed] < 0 && lattice.isFluid(global(seed))) {
                spread(seed, count++);
            }
        }
        pieces = count;
    }

    /** Tells whether nothing crosses an edge in a cell. */
    static boolean isPlain(Lattice lattice, int i, int j, int k) {
        for (int n = 0; n < POINTS; n++) {
            int point = lattice.point(2 * i + n / 9, 2 * j + n / 3 % 3, 2 * k + n % 3);
            for (int d = 0; d < 3; d++) {
                if (lattice.edge(point, d) != null && index(n, d) < 2) {
                    return false;
                }
            }
        }
        return true;
    }

    static int index(int point, int d) {
        return point / STRIDE[d] % 3;
    }

    static int stride(int d) {
        return STRIDE[d];
    }

    /** Returns the first wall that is met on the way from a point to its neighbour along d. */
    Lattice.@Nullable Crossing wall(int point, int d, boolean forward) {
        Lattice.Edge edge = edge(point, d, forward);
        return edge == null ? null : forward ? edge.first : edge.last;
    }

    /** Returns the place of a crossing that {@link #wall} gave. */
    Vec3 place(int point, int d, boolean forward, Lattice.Crossing crossing) {
        double[] place = new double[3];
        Arrays.setAll(place, a -> lattice.line(a, corner[a] + index(point, a)));
        int start = corner[d] + index(point, d) - (forward ? 0 : 1);
        place[d] = lattice.line(d, start) + crossing.fraction() * (lattice.line(d, start + 1) - lattice.line(d, start));
        return Vec3.at(place, 0);
    }

    /** Tells whether a wake passes through one of its pieces. */
    boolean hasWake(int which) {
        return IntStream.range(0, POINTS).anyMatch(point -> piece[point] == which && wakes[point].length > 0);
    }

    private Lattice.@Nullable Edge edge(int point, int d, boolean forward) {
        return index(point, d) == (forward ? 2 : 0)
                ? null
                : lattice.edge(global(forward ? point : point - STRIDE[d]), d);
    }

    private int global(int point) {
        return lattice.point(corner[0] + index(point, 0), corner[1] + index(point, 1), corner[2] + index(point, 2));
    }

    private void spread(int seed, int label) {
        Deque<Integer> open = new ArrayDeque<>(List.of(seed));
        piece[seed] = label;
        while (!open.isEmpty()) {
            int point = open.remove();
            for (int way = 0; way < 6; way++) {
                int d = way / 2;
                boolean forward = way % 2 == 0;
                int next = point + (forward ? STRIDE[d] : -STRIDE[d]);
                if (index(point, d) != (forward ? 2 : 0) && piece[next] < 0 && wall(point, d, forward) == null) {
                    piece[next] = label;
                    wakes[next] = crossed(wakes[point], edge(point, d, forward), forward);
                    open.add(next);
                }
            }
        }
    }

    private static int[] crossed(int[] before, Lattice.@Nullable Edge edge, boolean forward) {
        return edge == null
                ? before
                : IntStream.concat(
                                Arrays.stream(before),
                                edge.wakes.stream()
                                        .mapToInt(wake ->
                                                (wake.panel().strip() + 1) * (wake.forward() == forward ? 1 : -1)))
                        .toArray();
    }
}
