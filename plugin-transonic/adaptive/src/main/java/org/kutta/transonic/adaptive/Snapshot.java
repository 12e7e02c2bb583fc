package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Octree;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Buckets;

/**
 * A solved flow as numbers alone, from which another grid starts and which can be stored. It keeps each element's box, its
 * velocity and potential, and the plane of its walls, by which the pieces of one box are told apart.
 */
final class Snapshot {
    private static final int FORMAT = 1;
    private static final int HEAD = 9;

    /** Within an element's numbers: its level and indices, then these. */
    private static final int POTENTIAL = 2;

    private static final int DENSITY = 3;
    private static final int VELOCITY = 4;
    private static final int SPEED = 7;
    private static final int WIDTH = 8;

    /** Numbers that tell whether a problem is the one that was solved. */
    final double[] signature;

    final Octree tree;
    private final double[] head;
    private final double[] elements;

    /** For each element that shares its box: its number, a normal into it, and that plane's offset. */
    private final double[] planes;

    private final double[] jumps;
    private final Buckets byLeaf;
    private final Map<Integer, Integer> planeOf = new HashMap<>();

    private Snapshot(
            double[] signature,
            double[] head,
            double[] elements,
            double[] planes,
            double[] jumps,
            @Nullable Octree known) {
        this.signature = signature;
        this.head = head;
        this.elements = elements;
        this.planes = planes;
        this.jumps = jumps;
        Lattice lattice = new Lattice(
                Vec3.at(head, 0), Vec3.at(head, 1), new int[] {(int) head[6], (int) head[7], (int) head[8]});
        int count = elements.length / WIDTH;
        Lattice.Splits splits = lattice.new Splits();
        for (int e = 0; e < count && known == null; e++) {
            int[] place = place(elements, e);
            splits.require(place[0], place[1], place[2], place[3]);
        }
        Octree built = known != null ? known : lattice.tree(splits::contains);
        tree = built;
        byLeaf = new Buckets(built.leaves(), count, e -> {
            int[] place = place(elements, e);
            return built.find(place[0], place[1], place[2], place[3]);
        });
        for (int n = 0; n < planes.length; n += 5) {
            planeOf.put((int) planes[n], n);
        }
    }

    static Snapshot of(Newton solved, Lattice lattice, double[] signature) {
        Equations equations = solved.equations;
        Elements all = equations.elements;
        double[] numbers = new double[WIDTH * all.count];
        for (int e = 0; e < all.count; e++) {
            Box box = all.box(e);
            Vec3 velocity = equations.flow.velocity(all.host[e]);
            Vec3 centroid = all.cells.centroid(e);
            numbers[WIDTH * e] = 32.0 * box.i() + box.level();
            numbers[WIDTH * e + 1] = (double) (((long) box.j() << 22) + box.k());
            numbers[WIDTH * e + POTENTIAL] = all.value(e, centroid).value(solved.x)
                    + velocity.minus(equations.flow.stream(e)).dot(box.centre().minus(centroid));
            numbers[WIDTH * e + DENSITY] = equations.flow.biased[all.host[e]];
            numbers[WIDTH * e + VELOCITY] = velocity.x();
            numbers[WIDTH * e + VELOCITY + 1] = velocity.y();
            numbers[WIDTH * e + VELOCITY + 2] = velocity.z();
            numbers[WIDTH * e + SPEED] = equations.zones.at(e).speed();
        }
        double[] head = {0, 0, 0, 0, 0, 0, lattice.roots(0), lattice.roots(1), lattice.roots(2)};
        lattice.low.store(head, 0);
        lattice.root.store(head, 1);
        return new Snapshot(
                signature, head, numbers, planes(all), equations.stations.means(solved.x), all.cells.tree());
    }

    /** Returns nothing if the bytes are not a whole snapshot of this format. */
    static Optional<Snapshot> read(byte[] bytes) {
        return StoredArrays.read(FORMAT, bytes).flatMap(Snapshot::of);
    }

    static Optional<Snapshot> of(List<double[]> arrays) {
        if (arrays.size() != 5
                || arrays.get(1).length != HEAD
                || arrays.get(2).length % WIDTH != 0
                || arrays.get(3).length % 5 != 0) {
            return Optional.empty();
        }
        double[] head = arrays.get(1);
        double[] elements = arrays.get(2);
        boolean isSound = arrays.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                && Arrays.stream(head, 3, 6).allMatch(size -> size > 0)
                && Arrays.stream(head, 6, 9).allMatch(roots -> roots >= 1 && roots <= 8)
                && IntStream.range(0, elements.length / WIDTH)
                        .mapToObj(e -> place(elements, e))
                        .allMatch(place -> place[0] >= 0 && place[0] <= Lattice.DEEPEST);
        return isSound
                ? Optional.of(new Snapshot(arrays.get(0), head, elements, arrays.get(3), arrays.get(4), null))
                : Optional.empty();
    }

    List<double[]> arrays() {
        return List.of(signature, head, elements, planes, jumps);
    }

    byte[] bytes() {
        return StoredArrays.write(FORMAT, arrays());
    }

    int elements() {
        return elements.length / WIDTH;
    }

    /** Tells whether its tree stands on a lattice. */
    boolean isOn(Lattice lattice) {
        return Vec3.at(head, 0).equals(lattice.low)
                && Vec3.at(head, 1).equals(lattice.root)
                && IntStream.range(0, 3).allMatch(axis -> head[6 + axis] == lattice.roots(axis));
    }

    /** Returns the velocity at a point, if it has an element: trilinear between the centres of the boxes of its size round it. */
    Optional<Vec3> velocity(Vec3 point) {
        int own = find(point);
        if (own < 0) {
            return Optional.empty();
        }
        Box box = tree.box(tree.find(point));
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int corner = 0; corner < 8; corner++) {
            Vec3 place = point;
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                double width = Bounds.along(box.size(), axis);
                double offset = Bounds.along(point.minus(box.centre()), axis) / width;
                boolean isBeyond = ((corner >> axis) & 1) == 1;
                place = isBeyond ? place.plus(Math.copySign(width, offset) - offset * width, Bounds.unit(axis)) : place;
                weight *= isBeyond ? Math.abs(offset) : 1 - Math.abs(offset);
            }
            int e = find(place);
            if (e >= 0 && elements[WIDTH * e + SPEED] == elements[WIDTH * own + SPEED]) {
                sum = sum.plus(weight, velocity(e));
                total += weight;
            }
        }
        return Optional.of(sum.times(1 / total));
    }

    /** Gives another grid this flow as its first guess, and returns the densities of its elements. */
    double[] start(Newton fresh) {
        Equations equations = fresh.equations;
        Elements all = equations.elements;
        double[] densities = new double[all.count];
        double[] weights = new double[all.nodes];
        for (int e = 0; e < all.count; e++) {
            int old = find(all.cells.centroid(e));
            double speed = equations.zones.at(e).speed();
            boolean isAlike = old >= 0 && Math.abs(elements[WIDTH * old + SPEED] - speed) < 0.2 * speed;
            densities[e] = isAlike
                    ? elements[WIDTH * old + DENSITY]
                    : equations.zones.at(e).density();
            if (isAlike) {
                spread(old, equations, e, fresh.x, weights);
            }
        }
        for (int node = 0; node < all.nodes; node++) {
            fresh.x[node] /= weights[node] > 0 ? weights[node] : 1;
        }
        for (int n = 0;
                n < equations.stations.list.size()
                        && jumps.length == equations.model.skin.strips().size();
                n++) {
            fresh.x[equations.stations.unknown(n)] =
                    jumps[equations.stations.list.get(n).strip()];
        }
        return densities;
    }

    /** Adds an old element's linear potential, at a new one's nodes, to their weighted sums. */
    private void spread(int old, Equations equations, int e, double[] sums, double[] weights) {
        int[] place = place(elements, old);
        Vec3 centre = tree.box(place[0], place[1], place[2], place[3]).centre();
        Vec3 slope = velocity(old).minus(equations.flow.stream(e));
        Elements all = equations.elements;
        double near = 0.1 * all.width(e);
        List<Vec3> points = all.places(e);
        for (int a = 0; a < points.size(); a++) {
            Vec3 point = points.get(a);
            double weight = (all.shapes[e].fill + 1e-6) / (point.distance(centre) + near);
            int node = all.unknowns[all.start[e] + a];
            sums[node] += weight * (elements[WIDTH * old + POTENTIAL] + slope.dot(point.minus(centre)));
            weights[node] += weight;
        }
    }

    private Vec3 velocity(int e) {
        return new Vec3(
                elements[WIDTH * e + VELOCITY], elements[WIDTH * e + VELOCITY + 1], elements[WIDTH * e + VELOCITY + 2]);
    }

    /** Returns the element of a point's box that it lies furthest in front of, or −1. */
    private int find(Vec3 point) {
        int leaf = tree.find(point);
        int best = -1;
        double furthest = Double.NEGATIVE_INFINITY;
        for (int n = leaf < 0 ? 0 : byLeaf.start[leaf]; leaf >= 0 && n < byLeaf.start[leaf + 1]; n++) {
            int at = byLeaf.size(leaf) == 1 ? -1 : planeOf.getOrDefault(byLeaf.items[n], -1);
            double height =
                    at < 0 ? 0 : point.dot(new Vec3(planes[at + 1], planes[at + 2], planes[at + 3])) - planes[at + 4];
            if (height > furthest) {
                furthest = height;
                best = byLeaf.items[n];
            }
        }
        return best;
    }

    private static double[] planes(Elements all) {
        Map<Integer, double[]> sums = new TreeMap<>();
        for (Facet facet : all.cells.facets()) {
            for (int e : new int[] {facet.front(), facet.back()}) {
                if (e >= 0 && all.cells.piecesOf(all.cells.leaf(e)).length > 1) {
                    Vec3 area = facet.areaVector().times(e == facet.front() ? 1 : -1);
                    double[] terms = {area.x(), area.y(), area.z(), area.dot(facet.centroid()), area.length()};
                    SmallSystem.add(sums.computeIfAbsent(e, added -> new double[5]), 1, terms, 0, 5);
                }
            }
        }
        return sums.entrySet().stream()
                .flatMapToDouble(entry -> DoubleStream.concat(
                        DoubleStream.of(entry.getKey()),
                        Arrays.stream(entry.getValue(), 0, 4)
                                .map(sum -> sum / (entry.getValue()[4] + Double.MIN_NORMAL))))
                .toArray();
    }

    /** Returns an element's level and indices. */
    private static int[] place(double[] elements, int e) {
        long first = (long) elements[WIDTH * e];
        long second = (long) elements[WIDTH * e + 1];
        return new int[] {(int) (first % 32), (int) (first / 32), (int) (second >> 22), (int) (second % (1 << 22))};
    }
}
