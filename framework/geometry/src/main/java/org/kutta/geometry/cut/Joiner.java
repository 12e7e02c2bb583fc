package org.kutta.geometry.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;

/** Finds the apertures and the facets of a run of leaves. A side that two leaves share is the work of the smaller, or the lower. */
final class Joiner {
    /** An aperture is its two pieces, its side, its area and its centroid. */
    static final int WIDTH = 7;

    private final Leaves leaves;
    private final List<Facet> facets = new ArrayList<>();
    private double[] apertures = new double[4 * WIDTH * Leaves.RUN];
    private int length;

    Joiner(Leaves leaves, int run) {
        this.leaves = leaves;
        Octree tree = leaves.tree;
        for (int leaf = run * Leaves.RUN; leaf < Math.min(tree.leaves(), (run + 1) * Leaves.RUN); leaf++) {
            CutBox cut = leaves.cut(leaf);
            int first = leaves.first(leaf);
            if (cut != null) {
                cut.takeFacets().forEach(facet -> facets.add(facet.renumbered(piece -> first + piece)));
            }
            Box box = tree.box(leaf);
            for (int side = 0; side < 6; side++) {
                int other = leaves.neighbour(leaf, side);
                if (other == Octree.OUTSIDE || (other >= 0 && (side % 2 == 1 || tree.level(other) < box.level()))) {
                    join(leaf, box, side, other);
                }
            }
        }
        apertures = Arrays.copyOf(apertures, length);
    }

    private void join(int leaf, Box box, int side, int other) {
        CutBox cut = leaves.cut(leaf);
        CutBox beyond = other < 0 ? null : leaves.cut(other);
        int start = length;
        if (cut == null && beyond == null) {
            if (leaves.pieces(leaf) > 0) {
                open(start, leaves.first(leaf), other < 0 ? Octree.OUTSIDE : leaves.first(other), side, box.side(side));
            }
        } else if (other < 0) {
            leaves.divide(leaf, box.side(side), (own, part) -> {
                if (own.isFluid()) {
                    open(start, own.number(), Octree.OUTSIDE, side, part);
                }
            });
        } else {
            int[] near = union(cut, beyond, CutBox::triangles, CutBox::triangles);
            int[] flat = union(cut, beyond, own -> own.onSide(side), own -> own.onSide(side ^ 1));
            Passage passage = new Passage(leaves.surface, near, CutBox.DUST * box.width() * box.width());
            leaves.divide(
                    leaf,
                    box.side(side),
                    (own, part) -> leaves.divide(other, part, (far, piece) -> {
                        Consumer<double[]> opening = polygon -> open(start, own.number(), far.number(), side, polygon);
                        passage.resolve(far, own, piece, flat, opening, facets::add);
                    }));
        }
    }

    private static int[] union(
            @Nullable CutBox a, @Nullable CutBox b, Function<CutBox, int[]> ofFirst, Function<CutBox, int[]> ofSecond) {
        int[] first = a == null ? new int[0] : ofFirst.apply(a);
        int[] second = b == null ? new int[0] : ofSecond.apply(b);
        int[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        Arrays.sort(all);
        int count = 0;
        for (int n = 0; n < all.length; n++) {
            if (n == 0 || all[n] != all[count - 1]) {
                all[count++] = all[n];
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Adds a polygon to the aperture between two pieces, which is among those from a start on, or is new. */
    private void open(int start, int from, int to, int side, double[] polygon) {
        int at = start;
        while (at < length && (apertures[at] != from || apertures[at + 1] != to)) {
            at += WIDTH;
        }
        if (at == length) {
            length += WIDTH;
            apertures = length > apertures.length ? Arrays.copyOf(apertures, 2 * length) : apertures;
            apertures[at] = from;
            apertures[at + 1] = to;
            apertures[at + 2] = side;
        }
        double area = Polygons.area(polygon);
        Vec3 centre = Polygons.centroid(polygon);
        apertures[at + 3] += area;
        double share = area / apertures[at + 3];
        apertures[at + 4] += share * (centre.x() - apertures[at + 4]);
        apertures[at + 5] += share * (centre.y() - apertures[at + 5]);
        apertures[at + 6] += share * (centre.z() - apertures[at + 6]);
    }

    double[] apertures() {
        return apertures;
    }

    List<Facet> facets() {
        return facets;
    }
}
