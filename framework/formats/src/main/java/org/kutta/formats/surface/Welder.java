package org.kutta.formats.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.formats.text.Source;

/** Builds a triangle mesh from polygons, joining vertices that differ only by rounding. */
final class Welder {
    /** As a fraction of the model's size: a few roundings in single precision. */
    private static final double TOLERANCE = 2e-7;

    /** In tolerances. A wide cell means that most searches look in one. */
    private static final double CELL = 32;

    private static final int MOST_POLYGON_CORNERS = 1000;

    private record Cell(long x, long y, long z) {}

    private final Source source;
    private final double[] xyz;
    private final int[] welded;
    private final double tolerance;
    private final Map<Cell, List<Integer>> cells = new HashMap<>();
    private final List<Vec3> vertices = new ArrayList<>();
    private final IntStream.Builder corners = IntStream.builder();
    private int collapsed;
    private int moved;

    Welder(Source source, double[] xyz) {
        this.source = source;
        this.xyz = xyz;
        welded = new int[xyz.length / 3];
        Arrays.fill(welded, -1);
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < xyz.length; i++) {
            if (!Double.isFinite(xyz[i])) {
                throw source.fault(0, "Point " + (i / 3 + 1) + " is not finite.", "Export the file again.");
            }
            size = Math.max(size, Math.abs(xyz[i] - xyz[i % 3]));
        }
        tolerance = TOLERANCE * size;
    }

    /** Adds a polygon by its points' indices, from 0. */
    void add(int... polygon) {
        if (polygon.length > MOST_POLYGON_CORNERS) {
            throw source.fault(0, "A polygon has more than 1,000 corners.", "Export the surface as triangles.");
        }
        List<Integer> ring = new ArrayList<>();
        for (int point : polygon) {
            if (point < 0 || point >= welded.length) {
                throw source.fault(
                        0,
                        "A cell uses point " + point + ", but the points run from 0 to " + (welded.length - 1) + ".",
                        "Export the file again.");
            }
            int vertex = vertex(point);
            if (!ring.contains(vertex)) {
                ring.add(vertex);
            }
        }
        if (ring.size() < 3) {
            collapsed++;
            return;
        }
        while (ring.size() > 3) {
            int ear = ear(ring);
            corners.add(ring.get((ear + ring.size() - 1) % ring.size()));
            corners.add(ring.get(ear)).add(ring.get((ear + 1) % ring.size()));
            ring.remove(ear);
        }
        ring.forEach(corners::add);
    }

    /** Returns the convex corner that the shortest diagonal cuts off, with no other corner inside it. */
    private int ear(List<Integer> ring) {
        List<Vec3> points = ring.stream().map(vertices::get).toList();
        int count = points.size();
        Vec3 normal = Vec3.ZERO;
        for (int i = 2; i < count; i++) {
            normal = normal.plus(turn(points.get(0), points.get(i - 1), points.get(i)));
        }
        int best = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Vec3 a = points.get((i + count - 1) % count);
            Vec3 b = points.get(i);
            Vec3 c = points.get((i + 1) % count);
            boolean clear = a.distance(c) < shortest && turn(a, b, c).dot(normal) > 0;
            for (int j = 2; clear && j < count - 1; j++) {
                Vec3 p = points.get((i + j) % count);
                clear = turn(a, b, p).dot(normal) < 0
                        || turn(b, c, p).dot(normal) < 0
                        || turn(c, a, p).dot(normal) < 0;
            }
            if (clear) {
                best = i;
                shortest = a.distance(c);
            }
        }
        return best;
    }

    /** Returns a triangle's normal, of twice its area. */
    static Vec3 turn(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a));
    }

    private int vertex(int index) {
        if (welded[index] < 0) {
            Vec3 point = Vec3.at(xyz, index);
            welded[index] = find(point);
            if (welded[index] < 0) {
                welded[index] = vertices.size();
                cells.computeIfAbsent(cell(point, 0), key -> new ArrayList<>()).add(vertices.size());
                vertices.add(point);
            }
        }
        return welded[index];
    }

    private int find(Vec3 point) {
        Cell low = cell(point, -1);
        Cell high = cell(point, 1);
        for (long x = low.x(); x <= high.x(); x++) {
            for (long y = low.y(); y <= high.y(); y++) {
                for (long z = low.z(); z <= high.z(); z++) {
                    for (int vertex : cells.getOrDefault(new Cell(x, y, z), List.of())) {
                        double distance = vertices.get(vertex).distance(point);
                        if (distance <= tolerance) {
                            moved += distance > 0 ? 1 : 0;
                            return vertex;
                        }
                    }
                }
            }
        }
        return -1;
    }

    private Cell cell(Vec3 point, int shift) {
        return new Cell(
                slot(point.x() - xyz[0], shift), slot(point.y() - xyz[1], shift), slot(point.z() - xyz[2], shift));
    }

    private long slot(double offset, int shift) {
        return Math.round((offset / tolerance + shift) / CELL);
    }

    SurfaceModel model() {
        int[] triangles = corners.build().toArray();
        if (triangles.length == 0) {
            throw source.fault(0, "The file holds no surface cells.", "Export the surface as triangles or polygons.");
        }
        if (moved > 0) {
            source.note(0, "Vertices within " + Diagnostic.number(tolerance) + " of each other were joined.");
        }
        if (collapsed > 0) {
            source.note(0, "Cells with fewer than three distinct corners were dropped: " + collapsed + ".");
        }
        return new SurfaceModel(List.of(), List.of(new TriangleMesh("", vertices, triangles)), false);
    }
}
