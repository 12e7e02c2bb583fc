package org.kutta.geometry.cut;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;

/**
 * A lattice of similar boxes, each of which may be split into eight again and again. Boxes that touch, even at a corner, differ by
 * at most one level. It is immutable. Leaves are numbered in Morton order, so a leaf follows those that lie towards lower x, y or z.
 */
public final class Octree {
    /** What {@link #find} gives beyond the lattice. */
    public static final int OUTSIDE = -1;

    /** What {@link #find} gives for a box that is split. */
    public static final int SPLIT = -2;

    /** No box is split beyond this level. */
    public static final int DEEPEST = 20;

    private final Vec3 low;
    private final Vec3 rootSize;
    private final int[] counts;

    /** For each node, the first of its eight children; or, for a leaf, −1 less its number. */
    private int[] nodes;

    private int nodeCount;

    /** The level and the three indices of each leaf. */
    private int[] places = new int[0];

    private int leaves;

    private Octree(Vec3 low, Vec3 rootSize, int[] counts, Predicate<Box> split) {
        this.low = low;
        this.rootSize = rootSize;
        this.counts = counts;
        nodeCount = counts[0] * counts[1] * counts[2];
        nodes = new int[nodeCount];
        int roots = nodeCount;
        for (int root = 0; root < roots; root++) {
            grow(root, rootBox(root), split);
        }
        places = new int[4 * (roots + (nodeCount - roots) / 8 * 7)];
        for (int root = 0; root < roots; root++) {
            Box box = rootBox(root);
            number(root, 0, box.i(), box.j(), box.k());
        }
    }

    /**
     * Builds a tree from the top down.
     *
     * @param low the lattice's least corner
     * @param rootSize the edges of its boxes
     * @param split tells whether a box must be split. It is asked about the children of every box for which it says so.
     */
    public static Octree of(Vec3 low, Vec3 rootSize, int nx, int ny, int nz, Predicate<Box> split) {
        if (Math.min(nx, Math.min(ny, nz)) < 1 || Math.max(nx, Math.max(ny, nz)) > 1024) {
            throw new IllegalArgumentException("Need 1 to 1024 boxes along each axis");
        }
        return new Octree(low, rootSize, new int[] {nx, ny, nz}, split);
    }

    /** Returns another tree on the same lattice. */
    public Octree with(Predicate<Box> split) {
        return new Octree(low, rootSize, counts, split);
    }

    /**
     * Returns the tree with some leaves split once, and some merged. Eight leaves merge only if all are marked and the balance allows.
     *
     * @param mark of each leaf: positive to split and negative to merge
     */
    public Octree adapted(IntUnaryOperator mark) {
        return with(box -> {
            int found = find(box.level(), box.i(), box.j(), box.k());
            if (found >= 0) {
                return level(found) == box.level() && mark.applyAsInt(found) > 0;
            }
            int first = nodes[node(box.level(), box.i(), box.j(), box.k())];
            return IntStream.range(first, first + 8)
                    .anyMatch(child -> nodes[child] > 0 || mark.applyAsInt(-1 - nodes[child]) >= 0);
        });
    }

    private Box rootBox(int root) {
        return box(0, root % counts[0], root / counts[0] % counts[1], root / (counts[0] * counts[1]));
    }

    private void grow(int node, Box box, Predicate<Box> split) {
        if (box.level() < DEEPEST && split.test(box)) {
            split(box.level(), box.i(), box.j(), box.k());
            for (int n = 0; n < 8; n++) {
                Box child =
                        box(box.level() + 1, 2 * box.i() + (n & 1), 2 * box.j() + (n >> 1 & 1), 2 * box.k() + (n >> 2));
                grow(nodes[node] + n, child, split);
            }
        }
    }

    /** Splits a box, after its parent and those of the parent's neighbours that touch it. */
    private void split(int level, int i, int j, int k) {
        if (!holds(level, i, j, k) || nodes[node(level, i, j, k)] > 0) {
            return;
        }
        for (int n = 0; n < 8 && level > 0; n++) {
            split(level - 1, beside(i, n & 1), beside(j, n >> 1 & 1), beside(k, n >> 2));
        }
        if (nodeCount + 8 > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodeCount + 8);
        }
        nodes[node(level, i, j, k)] = nodeCount;
        nodeCount += 8;
    }

    private static int beside(int index, int step) {
        return (index >> 1) + step * (2 * (index & 1) - 1);
    }

    private void number(int node, int level, int i, int j, int k) {
        if (nodes[node] > 0) {
            for (int n = 0; n < 8; n++) {
                number(nodes[node] + n, level + 1, 2 * i + (n & 1), 2 * j + (n >> 1 & 1), 2 * k + (n >> 2));
            }
        } else {
            places[4 * leaves] = level;
            places[4 * leaves + 1] = i;
            places[4 * leaves + 2] = j;
            places[4 * leaves + 3] = k;
            nodes[node] = -1 - leaves++;
        }
    }

    private boolean holds(int level, int i, int j, int k) {
        return (i | j | k) >= 0 && i >> level < counts[0] && j >> level < counts[1] && k >> level < counts[2];
    }

    /** Returns the node of a box, or that of the leaf which holds it. */
    private int node(int level, int i, int j, int k) {
        int node = (i >> level) + counts[0] * ((j >> level) + counts[1] * (k >> level));
        for (int bit = level - 1; bit >= 0 && nodes[node] > 0; bit--) {
            node = nodes[node] + (i >> bit & 1) + 2 * (j >> bit & 1) + 4 * (k >> bit & 1);
        }
        return node;
    }

    /** Returns the leaf that is or holds a box, or else {@link #SPLIT} or {@link #OUTSIDE}. */
    public int find(int level, int i, int j, int k) {
        if (!holds(level, i, j, k)) {
            return OUTSIDE;
        }
        int entry = nodes[node(level, i, j, k)];
        return entry > 0 ? SPLIT : -1 - entry;
    }

    /** Returns the leaf that holds a point, or {@link #OUTSIDE}. */
    public int find(Vec3 point) {
        Vec3 offset = point.minus(low).times(1 << DEEPEST);
        return offset.isFinite()
                ? find(
                        DEEPEST,
                        (int) Math.floor(offset.x() / rootSize.x()),
                        (int) Math.floor(offset.y() / rootSize.y()),
                        (int) Math.floor(offset.z() / rootSize.z()))
                : OUTSIDE;
    }

    /** Does a {@link #find} for the box of a leaf's size beyond side 2a (low along axis a) or 2a + 1 (high). */
    public int neighbour(int leaf, int side) {
        int step = 2 * (side % 2) - 1;
        return find(
                level(leaf),
                index(leaf, 0) + (side / 2 == 0 ? step : 0),
                index(leaf, 1) + (side / 2 == 1 ? step : 0),
                index(leaf, 2) + (side / 2 == 2 ? step : 0));
    }

    public int leaves() {
        return leaves;
    }

    public int level(int leaf) {
        return places[4 * leaf];
    }

    /** Returns a leaf's place along an axis, among the boxes of its level. */
    public int index(int leaf, int axis) {
        return places[4 * leaf + 1 + axis];
    }

    public Box box(int leaf) {
        return box(level(leaf), index(leaf, 0), index(leaf, 1), index(leaf, 2));
    }

    /** Returns any box of the lattice. Boxes that share a plane have exactly the same coordinate for it. */
    public Box box(int level, int i, int j, int k) {
        return new Box(level, i, j, k, corner(level, i, j, k), corner(level, i + 1, j + 1, k + 1));
    }

    private Vec3 corner(int level, int i, int j, int k) {
        double share = 1.0 / (1 << level);
        return new Vec3(
                low.x() + i * share * rootSize.x(),
                low.y() + j * share * rootSize.y(),
                low.z() + k * share * rootSize.z());
    }
}
