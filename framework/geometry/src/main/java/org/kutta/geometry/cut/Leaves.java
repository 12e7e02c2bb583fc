package org.kutta.geometry.cut;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kutta.api.solver.RunContext;

/** The leaves of an octree, each cut or else wholly fluid or solid, with their pieces numbered in turn. */
final class Leaves {
    /** Threads take leaves in runs of this many. */
    static final int RUN = 1024;

    final Octree tree;
    final CutSurface surface;
    private final @Nullable CutBox[] cuts;
    private final int[] neighbours;
    private final int[] first;

    Leaves(Octree tree, CutSurface surface, boolean withMoments, RunContext run) {
        this.tree = tree;
        this.surface = surface;
        int count = tree.leaves();
        cuts = new CutBox[count];
        neighbours = new int[6 * count];
        run.parallel(runs(), task -> {
            for (int leaf = task * RUN; leaf < Math.min(count, (task + 1) * RUN); leaf++) {
                Box box = tree.box(leaf);
                List<Fragment> fragments = surface.fragments(box.bounds(CutBox.THICKNESS * box.width()));
                cuts[leaf] = fragments.isEmpty() ? null : new CutBox(surface, box, fragments, withMoments);
                for (int side = 0; side < 6; side++) {
                    neighbours[6 * leaf + side] = tree.neighbour(leaf, side);
                }
            }
        });
        first = new int[count + 1];
        number();
    }

    /** Whole leaves that touch are alike, so one of each group is tested. */
    private void number() {
        Groups groups = new Groups(cuts.length);
        for (int n = 0; n < neighbours.length; n++) {
            if (neighbours[n] >= 0 && cuts[n / 6] == null && cuts[neighbours[n]] == null) {
                groups.join(n / 6, neighbours[n]);
            }
        }
        for (int leaf = 0; leaf < cuts.length; leaf++) {
            CutBox cut = cuts[leaf];
            int group = groups.of(leaf);
            int pieces = cut != null
                    ? cut.pieces().size()
                    : group < leaf
                            ? pieces(group)
                            : surface.isSolid(tree.box(leaf).oddPoint()) ? 0 : 1;
            first[leaf + 1] = first[leaf] + pieces;
        }
    }

    int runs() {
        return (cuts.length + RUN - 1) / RUN;
    }

    @Nullable
    CutBox cut(int leaf) {
        return cuts[leaf];
    }

    int neighbour(int leaf, int side) {
        return neighbours[6 * leaf + side];
    }

    /** Returns the number of a leaf's first piece. One past the last leaf gives the count of all. */
    int first(int leaf) {
        return first[leaf];
    }

    int pieces(int leaf) {
        return first[leaf + 1] - first[leaf];
    }

    /** Shares out a polygon on a side of a leaf among its regions. */
    void divide(int leaf, double[] polygon, BiConsumer<Passage.Side, double[]> visitor) {
        CutBox cut = cuts[leaf];
        if (cut != null) {
            cut.divide(polygon, first[leaf], visitor);
        } else {
            visitor.accept(new Passage.Side(first[leaf], tree.box(leaf).oddPoint(), pieces(leaf) > 0), polygon);
        }
    }
}
