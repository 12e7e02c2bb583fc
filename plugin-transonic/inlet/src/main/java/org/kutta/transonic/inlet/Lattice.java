package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.Groups;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/**
 * The mesh with its spacing halved, and every intersection of its lines with the surfaces and wakes. The lines are moved by a
 * ten-millionth of the vehicle's size, so that none runs through an edge of the surface.
 */
final class Lattice {
    private static final double[] JITTER = {1.13e-7, 0.71e-7, 0.37e-7};

    /** The share of walls that the flow may see from behind before the surface is taken to leak. */
    private static final double LEAK = 0.01;

    /**
     * Where an edge between two points meets a panel.
     *
     * @param fraction of the way along the edge
     * @param normal of the panel's upper side
     * @param forward whether that normal points along the edge
     */
    record Crossing(double fraction, Skin.Panel panel, Vec3 normal, boolean forward) {}

    /** What crosses an edge: the walls nearest to its start and its end, and its wakes. */
    static final class Edge {
        @Nullable
        Crossing first;

        @Nullable
        Crossing last;

        final List<Crossing> wakes = new ArrayList<>(0);
    }

    final Mesh mesh;
    private final double[][] lines = new double[3][];
    private final int[] counts = new int[3];
    private final @Nullable Edge[] edges;
    private final BitSet fluid = new BitSet();
    private final Predicate<Patch> solid;

    /** Intersects the panels, of which the {@code solid} ones stop the flow and the rest are wakes. */
    Lattice(Mesh mesh, List<Skin.Panel> panels, Predicate<Patch> solid, double size, RunContext run) {
        this.mesh = mesh;
        this.solid = solid;
        for (int d = 0; d < 3; d++) {
            lines[d] = new double[2 * mesh.cells(d) + 1];
            for (int n = 0; n < lines[d].length; n++) {
                lines[d][n] = (n % 2 == 0 ? mesh.lines[d][n / 2] : mesh.centre(d, n / 2))
                        + JITTER[d] * (mesh.isAngle(d) ? 1 : size);
            }
            counts[d] = lines[d].length - (mesh.isPeriodic(d) ? 1 : 0);
        }
        edges = new Edge[3 * counts[0] * counts[1] * counts[2]];
        for (Skin.Panel panel : panels) {
            run.checkCancelled();
            panel.triangles().forEach(triangle -> intersect(panel, triangle));
        }
        flood(run);
    }

    /** Numbers a point by its indices, which are twice the mesh's. */
    int point(int i, int j, int k) {
        return (i * counts[1] + j) * counts[2] + (k == counts[2] ? 0 : k);
    }

    boolean isFluid(int point) {
        return fluid.get(point);
    }

    /** Returns what crosses the edge that leaves a point along d, if anything does. */
    @Nullable
    Edge edge(int point, int d) {
        return edges[3 * point + d];
    }

    double line(int d, int index) {
        return lines[d][index];
    }

    private void intersect(Skin.Panel panel, List<Vec3> triangle) {
        Vec3 normal = Polygons.area(triangle).unit();
        int[][] reach = reach(triangle);
        for (int d = 0; d < 3; d++) {
            int a = d == 0 ? 1 : 0;
            int b = d == 2 ? 1 : 2;
            for (int first : reach[a]) {
                for (int second : reach[b]) {
                    int[] at = new int[3];
                    at[a] = first;
                    at[b] = second;
                    for (double root : roots(triangle.get(0), normal, d, at)) {
                        keep(panel, triangle, normal, d, at, root);
                    }
                }
            }
        }
    }

    /** Returns the indices of the planes of each family that may meet a triangle. */
    private int[][] reach(List<Vec3> triangle) {
        Vec3 start = mesh.place(triangle.get(0));
        Bounds box = Bounds.of(triangle.stream().map(corner -> start.plus(mesh.difference(mesh.place(corner), start))));
        int[][] reach = new int[3][];
        for (int d = 0; d < 3; d++) {
            reach[d] = between(d, Bounds.along(box.low(), d), Bounds.along(box.high(), d));
        }
        if (mesh.cylindrical) {
            double span = box.extent().z();
            boolean nearAxis =
                    span > 0.5 * Math.PI || box.low().y() < 1e-3 * box.high().y();
            reach[1] = between(
                    1,
                    nearAxis ? 0 : box.low().y() * Math.cos(0.5 * span),
                    box.high().y());
            reach[2] = IntStream.range(0, counts[2])
                    .filter(k -> nearAxis
                            || Math.abs(Math.IEEEremainder(
                                            lines[2][k] - box.centre().z(), 2 * Math.PI))
                                    <= 0.5 * span)
                    .toArray();
        }
        return reach;
    }

    private int[] between(int d, double low, double high) {
        return IntStream.range(Mesh.before(lines[d], low) + 1, Math.min(counts[d], Mesh.before(lines[d], high) + 1))
                .toArray();
    }

    /** Returns the values of coordinate d at which a line or a circle of the lattice meets a plane. */
    private double[] roots(Vec3 corner, Vec3 normal, int d, int[] at) {
        if (mesh.isAngle(d)) {
            double amplitude = lines[1][at[1]] * Math.sqrt(normal.y() * normal.y() + normal.z() * normal.z());
            double level = corner.minus(mesh.axis.plus(lines[0][at[0]], Vec3.X)).dot(normal);
            if (Math.abs(level) >= amplitude) {
                return new double[0];
            }
            double middle = Math.atan2(normal.y(), normal.z());
            double half = Math.acos(level / amplitude);
            return new double[] {wrap(middle - half), wrap(middle + half)};
        }
        double slope = mesh.direction(d, lines[2][at[2]]).dot(normal);
        return slope == 0
                ? new double[0]
                : new double[] {corner.minus(mesh.point(place(at, d, 0))).dot(normal) / slope};
    }

    private double wrap(double angle) {
        return mesh.wrap(angle - JITTER[2]) + JITTER[2];
    }

    private Vec3 place(int[] at, int d, double coordinate) {
        return new Vec3(
                d == 0 ? coordinate : lines[0][at[0]],
                d == 1 ? coordinate : lines[1][at[1]],
                d == 2 ? coordinate : lines[2][at[2]]);
    }

    /** Records a root that lies within the triangle and the mesh. */
    private void keep(Skin.Panel panel, List<Vec3> triangle, Vec3 normal, int d, int[] at, double root) {
        int index = Mesh.before(lines[d], root);
        if (index < 0 || index >= lines[d].length - 1) {
            return;
        }
        Vec3 place = place(at, d, root);
        Vec3 point = mesh.point(place);
        for (int n = 0; n < 3; n++) {
            Vec3 corner = triangle.get(n);
            if (triangle.get((n + 1) % 3)
                            .minus(corner)
                            .cross(point.minus(corner))
                            .dot(normal)
                    < 0) {
                return;
            }
        }
        at[d] = index;
        int slot = 3 * point(at[0], at[1], at[2]) + d;
        Edge edge = edges[slot] == null ? new Edge() : Objects.requireNonNull(edges[slot]);
        edges[slot] = edge;
        double fraction = (root - lines[d][index]) / (lines[d][index + 1] - lines[d][index]);
        Crossing crossing = new Crossing(
                fraction, panel, normal, mesh.direction(d, place.z()).dot(normal) > 0);
        if (!solid.test(panel.patch())) {
            edge.wakes.add(crossing);
            return;
        }
        edge.first = edge.first == null || fraction < edge.first.fraction() ? crossing : edge.first;
        edge.last = edge.last == null || fraction > edge.last.fraction() ? crossing : edge.last;
    }

    /** Finds the flow: what is connected to the upstream boundary, and sees the walls from the front. */
    private void flood(RunContext run) {
        int points = edges.length / 3;
        Groups regions = new Groups(points);
        for (int point = 0; point < points; point++) {
            for (int d = 0; d < 3; d++) {
                Edge edge = edge(point, d);
                int next = next(point, d);
                if (next >= 0 && (edge == null || edge.first == null)) {
                    regions.join(point, next);
                }
            }
        }
        run.checkCancelled();
        Map<Integer, View> views = new HashMap<>();
        for (int slot = 0; slot < edges.length; slot++) {
            Edge edge = edges[slot];
            if (edge != null && edge.first != null && edge.last != null) {
                views.computeIfAbsent(regions.of(slot / 3), region -> new View())
                        .see(edge.first, !edge.first.forward());
                views.computeIfAbsent(regions.of(next(slot / 3, slot % 3)), region -> new View())
                        .see(edge.last, edge.last.forward());
            }
        }
        BitSet wet = new BitSet();
        for (int point = 0; point < counts[1] * counts[2]; point++) {
            wet.set(point, views.getOrDefault(point, new View()).isFlow());
        }
        for (int point = 0; point < points; point++) {
            if (wet.get(regions.of(point))) {
                fluid.set(point);
            }
        }
        if (fluid.isEmpty()) {
            Skin.Panel panel = views.values().stream()
                    .flatMap(view -> view.behind.stream())
                    .findFirst()
                    .orElseThrow();
            throw new InputException(Diagnostic.error(
                            "The flow reaches the back of the surface, as at " + Polygons.centroid(panel.corners())
                                    + ": it has a gap, or its normals point inwards.",
                            "Close it, and turn its normals towards the flow.")
                    .on(panel.patch().part()));
        }
    }

    private int next(int point, int d) {
        int stride = d == 2 ? 1 : d == 1 ? counts[2] : counts[1] * counts[2];
        if (point / stride % counts[d] + 1 < counts[d]) {
            return point + stride;
        }
        return mesh.isPeriodic(d) ? point + 1 - counts[d] : -1;
    }

    /** The walls that a connected region of points sees. */
    private static final class View {
        private int fronts;
        private final List<Skin.Panel> behind = new ArrayList<>();

        void see(Crossing wall, boolean fromFront) {
            if (fromFront || wall.panel().patch().isTwoSided()) {
                fronts++;
            } else {
                behind.add(wall.panel());
            }
        }

        boolean isFlow() {
            return behind.size() <= LEAK * fronts;
        }
    }
}
