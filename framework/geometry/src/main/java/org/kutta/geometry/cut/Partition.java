package org.kutta.geometry.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;

/** A box divided into convex regions by the planes of the triangles in it (a binary space partition). */
final class Partition {
    /** With more fragments than this, a plane along an axis is tried first, which keeps the tree shallow. */
    private static final int CROWD = 10;

    private static final int[] NO_TRIANGLES = new int[0];

    /** Receives the part of a polygon that lies in a region. */
    @FunctionalInterface
    interface Visitor {
        void visit(int region, double[] polygon);
    }

    /**
     * Where two regions meet.
     *
     * @param polygon faces the front region
     * @param triangles those that lie in its plane, though perhaps elsewhere
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Portal(int front, int back, double[] polygon, int[] triangles) {}

    private sealed interface Node permits Region, Split {}

    private record Region(int number) implements Node {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Split(Plane plane, int[] triangles, Node front, Node back) implements Node {}

    private final CutSurface surface;
    private final double thickness;
    private final double dust;
    private final Node root;
    private int regions;

    /**
     * Divides a box.
     *
     * @param thickness within which a fragment lies in a plane
     * @param dust the area below which a polygon is rounding error
     */
    Partition(CutSurface surface, List<Fragment> fragments, double thickness, double dust) {
        this.surface = surface;
        this.thickness = thickness;
        this.dust = dust;
        root = grow(fragments, true);
    }

    int regions() {
        return regions;
    }

    private Node grow(List<Fragment> fragments, boolean mayHalve) {
        if (fragments.isEmpty()) {
            return new Region(regions++);
        }
        Optional<Plane> halving = mayHalve && fragments.size() > CROWD ? halving(fragments) : Optional.empty();
        int chosen = halving.isPresent() ? -1 : largest(fragments);
        Plane plane = halving.orElseGet(() -> surface.plane(chosen));
        List<Fragment> front = new ArrayList<>();
        List<Fragment> back = new ArrayList<>();
        int[] flat = NO_TRIANGLES;
        for (Fragment fragment : fragments) {
            int sides = fragment.triangle() == chosen ? 0 : plane.sides(fragment.polygon(), thickness);
            if (sides == 0) {
                flat = Arrays.copyOf(flat, flat.length + 1);
                flat[flat.length - 1] = fragment.triangle();
            } else if (sides == 3) {
                front.add(new Fragment(fragment.triangle(), plane.keep(fragment.polygon(), 1)));
                back.add(new Fragment(fragment.triangle(), plane.keep(fragment.polygon(), -1)));
            } else {
                (sides == 1 ? front : back).add(fragment);
            }
        }
        return new Split(plane, flat, grow(front, halving.isPresent()), grow(back, halving.isPresent()));
    }

    private static int largest(List<Fragment> fragments) {
        int largest = 0;
        double greatest = -1;
        for (Fragment fragment : fragments) {
            double area = Polygons.area(fragment.polygon());
            if (area > greatest) {
                greatest = area;
                largest = fragment.triangle();
            }
        }
        return largest;
    }

    /** Returns the plane along an axis that leaves the fewest fragments on its fuller side, if any leaves clearly fewer. */
    private Optional<Plane> halving(List<Fragment> fragments) {
        Vec3 middle = Vec3.ZERO;
        for (Fragment fragment : fragments) {
            middle = middle.plus(1.0 / fragments.size(), Polygons.centroid(fragment.polygon()));
        }
        Optional<Plane> best = Optional.empty();
        double fewest = 0.8 * fragments.size();
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Plane plane = new Plane(middle, axis);
            int front = 0;
            int back = 0;
            for (Fragment fragment : fragments) {
                int sides = plane.sides(fragment.polygon(), thickness);
                front += sides & 1;
                back += sides >> 1;
            }
            if (Math.max(front, back) < fewest) {
                fewest = Math.max(front, back);
                best = Optional.of(plane);
            }
        }
        return best;
    }

    int regionAt(Vec3 point) {
        Node node = root;
        while (node instanceof Split split) {
            node = split.plane.height(point) >= 0 ? split.front : split.back;
        }
        return ((Region) node).number;
    }

    /** Shares out a polygon among the regions. */
    void divide(double[] polygon, Visitor visitor) {
        divide(root, polygon, visitor);
    }

    private void divide(Node node, double[] polygon, Visitor visitor) {
        if (polygon.length == 0) {
            return;
        }
        if (node instanceof Split split) {
            int sides = split.plane.sides(polygon, 0);
            if (sides == 3) {
                divideUnlessDust(split.front, split.plane.keep(polygon, 1), visitor);
                divideUnlessDust(split.back, split.plane.keep(polygon, -1), visitor);
            } else {
                divide(sides == 2 ? split.back : split.front, polygon, visitor);
            }
        } else {
            visitor.visit(((Region) node).number, polygon);
        }
    }

    private void divideUnlessDust(Node node, double[] polygon, Visitor visitor) {
        if (Polygons.area(polygon) > dust) {
            divide(node, polygon, visitor);
        }
    }

    /** Returns every polygon in which two regions of the box meet. */
    List<Portal> portals(Box box) {
        List<Portal> portals = new ArrayList<>();
        addPortals(root, box, new ArrayDeque<>(), portals);
        return portals;
    }

    private void addPortals(Node node, Box box, Deque<Plane> fences, List<Portal> portals) {
        if (node instanceof Split split) {
            double[] polygon = split.plane.within(box);
            for (Plane fence : fences) {
                polygon = fence.keep(polygon, 1);
            }
            divideUnlessDust(
                    split.front,
                    polygon,
                    (front, part) -> divide(
                            split.back,
                            part,
                            (back, piece) -> portals.add(new Portal(front, back, piece, split.triangles))));
            fences.push(split.plane);
            addPortals(split.front, box, fences, portals);
            fences.pop();
            fences.push(new Plane(split.plane.point(), split.plane.normal().times(-1)));
            addPortals(split.back, box, fences, portals);
            fences.pop();
        }
    }
}
