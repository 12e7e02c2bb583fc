package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Chunks;

/** The finite elements: one for each piece of a box, with its unknowns, its integrals and its neighbours. */
final class Elements {
    /** A piece that fills less of its box takes its density from a neighbour. */
    private static final double SLIVER = 0.03;

    /** The stiffness of the rest of a cut box. In a coarse one it is enough to steady a jet that is a mere thread there. */
    private static final double FILLER = 1e-8;

    private static final double COARSE_FILLER = 0.02;
    private static final Vec3 MIDDLE = new Vec3(0.5, 0.5, 0.5);

    final CutCells cells;
    final int count;
    final int nodes;

    /** Each element's unknowns lie in {@link #unknowns} from its start up to the next one's. */
    final int[] start;

    final int[] unknowns;
    final Shape[] shapes;

    /** The element whose state each one takes: itself, unless it is a sliver. */
    final int[] host;

    /** The apertures of each element: twice the aperture's number, plus one if it leads to the element. */
    final Buckets sides;

    /** The element that each of those leads to, or a negative number; its area; and its side of the box. */
    final int[] beyond;

    final double[] area;
    final byte[] side;

    private final double[] positions;
    private final double coarse;

    /** Boxes longer than {@code coarse} are too large to matter to the walls. */
    Elements(CutCells cells, double coarse, RunContext run) {
        this.coarse = coarse;
        this.cells = cells;
        count = cells.pieces();
        Nodes corners = new Nodes(cells);
        nodes = corners.count;
        positions = corners.positions();
        start = new int[count + 1];
        shapes = new Shape[count];
        IntStream.Builder all = IntStream.builder();
        double[][] weights = new double[count][];
        for (int e = 0; e < count; e++) {
            weights[e] = collect(corners, e, all);
            start[e + 1] = start[e] + (weights[e].length == 0 ? 8 : weights[e].length / 8);
        }
        unknowns = all.build().toArray();
        Map<Integer, Shape> common = new ConcurrentHashMap<>();
        Chunks.each(
                run,
                count,
                (from, to) -> IntStream.range(from, to).forEach(e -> shapes[e] = shape(e, weights[e], common)));
        sides = new Buckets(count, 2 * cells.apertures(), n -> n % 2 == 0 ? cells.from(n / 2) : cells.to(n / 2));
        beyond = new int[sides.items.length];
        area = new double[beyond.length];
        side = new byte[beyond.length];
        for (int n = 0; n < beyond.length; n++) {
            int aperture = sides.items[n] / 2;
            int back = sides.items[n] % 2;
            beyond[n] = back == 0 ? cells.to(aperture) : cells.from(aperture);
            area[n] = cells.areaVector(aperture).length();
            side[n] = (byte) (cells.side(aperture) ^ back);
        }
        host = new int[count];
        Arrays.setAll(host, this::findHost);
    }

    Box box(int e) {
        return cells.tree().box(cells.leaf(e));
    }

    /** Returns the length of an element's box along x. */
    double width(int e) {
        return box(e).size().x();
    }

    /** Returns where the nodes of an element's unknowns are. */
    List<Vec3> places(int e) {
        return Arrays.stream(unknowns, start[e], start[e + 1])
                .mapToObj(node -> Vec3.at(positions, node))
                .toList();
    }

    /** Returns an element's potential at a point, which may lie outside it. */
    Form value(int e, Vec3 point) {
        return form(e, shapes[e].values(local(box(e), point)));
    }

    /** Returns the derivative of an element's potential along a direction. */
    Form derivative(int e, Vec3 point, Vec3 direction) {
        Box box = box(e);
        return form(e, shapes[e].derivatives(local(box, point), direction, box.size()));
    }

    /** Returns the gradient of an element's potential at a point. */
    Vec3 gradient(int e, Vec3 point, double[] x) {
        return new Vec3(
                derivative(e, point, Vec3.X).value(x),
                derivative(e, point, Vec3.Y).value(x),
                derivative(e, point, Vec3.Z).value(x));
    }

    /** Returns the elements within some apertures of those in which a wake or a thin surface ends, freely or on another. */
    BitSet nearFreeEdges(int rings) {
        BitSet near = new BitSet();
        Map<Integer, Vec3> normals = new HashMap<>();
        for (Facet facet : cells.facets()) {
            if (facet.back() >= 0) {
                Vec3 normal = cells.surface().normal(facet.triangle());
                for (int e : new int[] {facet.front(), facet.back()}) {
                    if (facet.front() == facet.back()
                            || Math.abs(normals.computeIfAbsent(e, added -> normal)
                                            .dot(normal))
                                    < 0.3) {
                        near.set(e);
                    }
                }
            }
        }
        for (int ring = 0; ring < rings; ring++) {
            for (int e : near.stream().toArray()) {
                Arrays.stream(beyond, sides.start[e], sides.start[e + 1])
                        .filter(other -> other >= 0)
                        .forEach(near::set);
            }
        }
        return near;
    }

    private Form form(int e, double[] weights) {
        return new Form(Arrays.copyOfRange(unknowns, start[e], start[e + 1]), weights);
    }

    private static Vec3 local(Box box, Vec3 point) {
        Vec3 offset = point.minus(box.low());
        Vec3 size = box.size();
        return new Vec3(offset.x() / size.x(), offset.y() / size.y(), offset.z() / size.z());
    }

    /** Lists an element's unknowns, and returns their weights at its corners, or nothing if none hangs. */
    private static double[] collect(Nodes nodes, int e, IntStream.Builder all) {
        boolean hangs = false;
        for (int c = 0; c < 8; c++) {
            hangs |= nodes.at(e, c) < 0;
        }
        if (!hangs) {
            for (int c = 0; c < 8; c++) {
                all.add(nodes.at(e, c));
            }
            return new double[0];
        }
        int[][] parents = new int[8][];
        int[] found = new int[32];
        int size = 0;
        for (int c = 0; c < 8; c++) {
            parents[c] = nodes.parents(e, c);
            for (int n = 0; n < parents[c].length; n++) {
                int place = 0;
                while (place < size && found[place] != parents[c][n]) {
                    place++;
                }
                if (place == size) {
                    found[size++] = parents[c][n];
                    all.add(parents[c][n]);
                }
                parents[c][n] = place;
            }
        }
        double[] weights = new double[8 * size];
        for (int c = 0; c < 8; c++) {
            for (int place : parents[c]) {
                weights[c * size + place] += 1.0 / parents[c].length;
            }
        }
        return weights;
    }

    /** Whole boxes share a shape if they are of one level, and the same corners hang in the same way. */
    private Shape shape(int e, double[] weights, Map<Integer, Shape> common) {
        Octree tree = cells.tree();
        int leaf = cells.leaf(e);
        int child = tree.index(leaf, 0) % 2 + 2 * (tree.index(leaf, 1) % 2) + 4 * (tree.index(leaf, 2) % 2);
        if (cells.isCut(e) || weights.length > 64) {
            Box box = box(e);
            return new Shape(
                    box.size(),
                    cells.moments(e),
                    local(box, cells.centroid(e)),
                    weights,
                    box.size().x() > coarse ? COARSE_FILLER : FILLER);
        }
        int key = 8 * tree.level(leaf) + child;
        for (int c = 0; c < 8; c++) {
            boolean isFree = weights.length == 0;
            for (int n = c * weights.length / 8; n < (c + 1) * weights.length / 8; n++) {
                isFree |= weights[n] == 1;
            }
            key = 2 * key + (isFree ? 0 : 1);
        }
        return common.computeIfAbsent(key, added -> new Shape(box(e).size(), cells.moments(e), MIDDLE, weights, 0));
    }

    /** Climbs through the widest apertures to ever fuller pieces. */
    private int findHost(int sliver) {
        int e = sliver;
        while (shapes[e].fill < SLIVER) {
            int best = e;
            double widest = 0;
            for (int n = sides.start[e]; n < sides.start[e + 1]; n++) {
                double worth = beyond[n] >= 0 && shapes[beyond[n]].fill > 1.5 * shapes[e].fill
                        ? area[n] * shapes[beyond[n]].fill
                        : 0;
                if (worth > widest) {
                    widest = worth;
                    best = beyond[n];
                }
            }
            if (best == e) {
                break;
            }
            e = best;
        }
        return e;
    }
}
