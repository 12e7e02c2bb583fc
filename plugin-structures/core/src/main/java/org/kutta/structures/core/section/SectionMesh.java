package org.kutta.structures.core.section;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Straight-sided six-node triangles, numbered in a sweep through the material so that their matrix has a narrow profile. */
public final class SectionMesh {
    private final List<Spot> nodes = new ArrayList<>();
    private final List<int[]> triangles = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    /** A side of a triangle, whichever way it is run. */
    private record Edge(Spot low, Spot high) {
        static Edge of(List<Spot> triangle, int side) {
            Spot a = triangle.get(side);
            Spot b = triangle.get((side + 1) % 3);
            return a.x() < b.x() || (a.x() == b.x() && a.z() < b.z()) ? new Edge(a, b) : new Edge(b, a);
        }
    }

    SectionMesh(Region region, int cells) {
        List<List<Spot>> loose = SlabMesher.triangles(region, cells);
        Map<Edge, List<Integer>> owners = new HashMap<>();
        for (int t = 0; t < loose.size(); t++) {
            for (int side = 0; side < 3; side++) {
                owners.computeIfAbsent(Edge.of(loose.get(t), side), edge -> new ArrayList<>())
                        .add(t);
            }
        }
        BitSet seen = new BitSet();
        Deque<Integer> front = new ArrayDeque<>();
        while (triangles.size() < loose.size()) {
            int next = front.isEmpty() ? seen.nextClearBit(0) : front.remove();
            seen.set(next);
            int[] triangle = new int[6];
            for (int side = 0; side < 3; side++) {
                Spot corner = loose.get(next).get(side);
                Edge edge = Edge.of(loose.get(next), side);
                triangle[side] = number(corner, corner);
                triangle[3 + side] = number(
                        edge,
                        new Spot(
                                (edge.low().x() + edge.high().x()) / 2,
                                (edge.low().z() + edge.high().z()) / 2));
                for (int neighbour : Objects.requireNonNull(owners.get(edge))) {
                    if (!seen.get(neighbour)) {
                        seen.set(neighbour);
                        front.add(neighbour);
                    }
                }
            }
            triangles.add(triangle);
        }
        numbers.clear();
    }

    private int number(Object key, Spot spot) {
        return numbers.computeIfAbsent(key, unused -> {
            nodes.add(spot);
            return nodes.size() - 1;
        });
    }

    public List<Spot> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public int triangles() {
        return triangles.size();
    }

    /** Returns a triangle's node: 0 to 2 are its corners, counter-clockwise, and 3 + k is midway from corner k to the next. */
    public int node(int triangle, int index) {
        return triangles.get(triangle)[index];
    }

    /** Returns the node that is nearest to a point. */
    public int nearest(Spot spot) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.size(); i++) {
            double distance = nodes.get(i).distance(spot);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
