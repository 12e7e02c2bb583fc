package org.kutta.geometry.cut;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;

/**
 * The fluid in an octree's leaves. A <i>piece</i> is a connected part of one leaf's fluid: a whole leaf, or what a surface leaves of
 * it. A thin wing or a sheet splits a leaf into several. Each piece is closed by its {@link Facet}s and by <i>apertures</i>, the
 * open parts of its leaf's sides. Pieces are numbered in the order of the leaves, and may be as thin as rounding allows. Fluid that
 * is sealed off from the outside of the lattice is left out.
 */
public final class CutCells {
    private static final double[] WHOLE = Moments.ofBox();

    private final Leaves leaves;

    /** The number of every piece of the leaves, sealed ones included, and the reverse. */
    private final int[] numbers;

    private final int[] originals;
    private final int[] leafOf;
    private final double[] apertures;
    private final List<Facet> facets;

    /**
     * Cuts an octree.
     *
     * @param withMoments whether {@link #moments} will be asked for
     */
    public CutCells(Octree tree, CutSurface surface, boolean withMoments, RunContext run) {
        leaves = new Leaves(tree, surface, withMoments, run);
        Joiner[] runs = new Joiner[leaves.runs()];
        run.parallel(runs.length, n -> runs[n] = new Joiner(leaves, n));
        numbers = new int[leaves.first(tree.leaves())];
        originals = findOpen(runs);
        Arrays.fill(numbers, Facet.SOLID);
        leafOf = new int[originals.length];
        for (int piece = 0, leaf = 0; piece < originals.length; piece++) {
            numbers[originals[piece]] = piece;
            while (leaves.first(leaf + 1) <= originals[piece]) {
                leaf++;
            }
            leafOf[piece] = leaf;
        }
        apertures = openApertures(runs);
        facets = Arrays.stream(runs)
                .flatMap(joiner -> joiner.facets().stream())
                .filter(facet -> numbers[facet.front()] != Facet.SOLID)
                .map(facet -> facet.renumbered(piece -> numbers[piece]))
                .toList();
    }

    /** Returns the pieces that can be reached from outside, through apertures and sheets. */
    private int[] findOpen(Joiner[] runs) {
        Groups groups = new Groups(numbers.length + 1);
        for (Joiner joiner : runs) {
            double[] own = joiner.apertures();
            for (int at = 0; at < own.length; at += Joiner.WIDTH) {
                groups.join((int) own[at] + 1, (int) own[at + 1] + 1);
            }
            joiner.facets().stream()
                    .filter(facet -> facet.back() != Facet.SOLID)
                    .forEach(facet -> groups.join(facet.front() + 1, facet.back() + 1));
        }
        return IntStream.range(0, numbers.length)
                .filter(piece -> groups.of(piece + 1) == 0)
                .toArray();
    }

    private double[] openApertures(Joiner[] runs) {
        double[] all = new double
                [Arrays.stream(runs)
                        .mapToInt(joiner -> joiner.apertures().length)
                        .sum()];
        int length = 0;
        for (Joiner joiner : runs) {
            double[] own = joiner.apertures();
            for (int at = 0; at < own.length; at += Joiner.WIDTH) {
                if (numbers[(int) own[at]] != Facet.SOLID) {
                    System.arraycopy(own, at, all, length, Joiner.WIDTH);
                    all[length] = numbers[(int) own[at]];
                    all[length + 1] = own[at + 1] < 0 ? Octree.OUTSIDE : numbers[(int) own[at + 1]];
                    length += Joiner.WIDTH;
                }
            }
        }
        return length == all.length ? all : Arrays.copyOf(all, length);
    }

    public Octree tree() {
        return leaves.tree;
    }

    public CutSurface surface() {
        return leaves.surface;
    }

    public int pieces() {
        return originals.length;
    }

    public int leaf(int piece) {
        return leafOf[piece];
    }

    /** Returns the pieces of a leaf. A solid one has none. */
    public int[] piecesOf(int leaf) {
        return Arrays.stream(numbers, leaves.first(leaf), leaves.first(leaf + 1))
                .filter(piece -> piece != Facet.SOLID)
                .toArray();
    }

    /** Tells whether any triangle reaches a piece's leaf. If none does, the piece is the whole leaf. */
    public boolean isCut(int piece) {
        return leaves.cut(leafOf[piece]) != null;
    }

    public double volume(int piece) {
        CutBox cut = leaves.cut(leafOf[piece]);
        return cut == null
                ? tree().box(leafOf[piece]).volume()
                : cut.pieces().get(inLeaf(piece)).volume();
    }

    public Vec3 centroid(int piece) {
        CutBox cut = leaves.cut(leafOf[piece]);
        return cut == null
                ? tree().box(leafOf[piece]).centre()
                : cut.pieces().get(inLeaf(piece)).centroid();
    }

    /** Returns the integral of ξᵃηᵇζᶜ over a piece at a + 3b + 9c, for powers up to two, where its leaf is the unit cube. */
    public double[] moments(int piece) {
        CutBox cut = leaves.cut(leafOf[piece]);
        return (cut == null ? WHOLE : cut.moments(inLeaf(piece))).clone();
    }

    private int inLeaf(int piece) {
        return originals[piece] - leaves.first(leafOf[piece]);
    }

    /** Returns the piece at a point, or a negative number in a solid or beyond the lattice. */
    public int pieceAt(Vec3 point) {
        int leaf = tree().find(point);
        if (leaf < 0 || leaves.pieces(leaf) == 0) {
            return Facet.SOLID;
        }
        CutBox cut = leaves.cut(leaf);
        int own = cut == null ? 0 : cut.pieceAt(point);
        return own == Facet.SOLID ? own : numbers[leaves.first(leaf) + own];
    }

    /** Returns the exposed parts of the triangles. Where one lies in a side of a leaf, so does its facet. */
    public List<Facet> facets() {
        return facets;
    }

    /** Counts the apertures. Two pieces have at most one between them. */
    public int apertures() {
        return apertures.length / Joiner.WIDTH;
    }

    /** Returns the piece on whose side an aperture lies. Its leaf is no larger than the other's. */
    public int from(int aperture) {
        return (int) apertures[Joiner.WIDTH * aperture];
    }

    /** Returns the piece beyond an aperture, or {@link Octree#OUTSIDE}. */
    public int to(int aperture) {
        return (int) apertures[Joiner.WIDTH * aperture + 1];
    }

    /** Returns an aperture's side of the first piece's leaf: 2a for the low one along axis a, and 2a + 1 for the high one. */
    public int side(int aperture) {
        return (int) apertures[Joiner.WIDTH * aperture + 2];
    }

    /** Returns the area times the unit normal out of the first piece. */
    public Vec3 areaVector(int aperture) {
        int side = side(aperture);
        double area = (2 * (side % 2) - 1) * apertures[Joiner.WIDTH * aperture + 3];
        return new Vec3(side / 2 == 0 ? area : 0, side / 2 == 1 ? area : 0, side / 2 == 2 ? area : 0);
    }

    public Vec3 centre(int aperture) {
        int at = Joiner.WIDTH * aperture;
        return new Vec3(apertures[at + 4], apertures[at + 5], apertures[at + 6]);
    }
}
