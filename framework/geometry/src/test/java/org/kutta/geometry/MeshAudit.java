package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;

/** Judges a surface model by means that share nothing with the mesher: matching of edges, and winding numbers. */
public final class MeshAudit {
    private static final int PROBES_PER_NETWORK = 6;
    private static final double ROUNDING = 1e-7;

    private record Edge(Vec3 from, Vec3 to, String network) {
        boolean holds(Vec3 point) {
            Vec3 along = to.minus(from);
            double t = point.minus(from).dot(along) / along.dot(along);
            return t >= -1e-9 && t <= 1 + 1e-9 && from.towards(to, t).distance(point) < ROUNDING;
        }

        Vec3 probe() {
            return from.towards(to, 0.37);
        }
    }

    private final SurfaceModel model;
    private final List<Network> whole;
    private final List<Vec3[]> triangles = new ArrayList<>();

    public MeshAudit(SurfaceModel model) {
        this.model = model;
        whole = model.whole().networks();
        whole.stream().filter(MeshAudit::encloses).forEach(network -> {
            for (Vec3[] quad : quads(network.grid())) {
                for (int i = 0; i < 4; i++) {
                    triangles.add(new Vec3[] {quad[i], quad[(i + 1) % 4], middle(quad)});
                }
            }
        });
    }

    public void assertSound() {
        assertEquals(
                model.networks().size(),
                model.networks().stream().map(Network::name).distinct().count(),
                "unique names");
        for (Network network : model.networks()) {
            assertUnfolded(network);
            assertTrue(
                    !model.mirrored() || network.grid().points().stream().allMatch(point -> point.y() >= 0),
                    network.name() + " crosses y = 0");
            assertFalse(model.mirrored() && encloses(network) && network.liesInSymmetryPlane(), network.name());
            assertInTheFlow(network);
        }
        assertClosed();
        assertWakesAttached();
    }

    /** Returns the enclosed volume, which is positive if the normals point outwards. */
    public double volume() {
        return triangles.stream()
                .mapToDouble(t -> t[0].dot(t[1].cross(t[2])) / 6)
                .sum();
    }

    private static void assertUnfolded(Network network) {
        for (Vec3[] quad : quads(network.grid())) {
            Vec3 normal = normal(quad);
            assertTrue(normal.isFinite() && normal.length() > 0, () -> network.name() + " is empty at " + quad[0]);
            for (int i = 0; i < 4; i++) {
                Vec3 corner = quad[(i + 1) % 4].minus(quad[i]).cross(quad[(i + 3) % 4].minus(quad[i]));
                assertTrue(
                        corner.dot(normal) > -1e-6 * normal.dot(normal), () -> network.name() + " folds at " + quad[0]);
            }
        }
    }

    /** Just outside a wall the winding number is 0 and just inside it is 1; on sheets and wakes it is 0. */
    private void assertInTheFlow(Network network) {
        List<Vec3[]> quads = quads(network.grid());
        Random random = new Random(quads.size());
        for (int i = 0; i < PROBES_PER_NETWORK; i++) {
            Vec3[] quad = quads.get(random.nextInt(quads.size()));
            Vec3 point = middle(quad).towards(quad[0].towards(quad[2].towards(quad[1], 0.99), 0.5), 1e-3);
            Vec3 lift = normal(quad).unit().times(1e-3 * point.distance(middle(quad)) + 1e-9);
            Vec3 onFacet = middle(quad).towards(quad[0].towards(quad[1], 0.5), 1e-3);
            Vec3 facet =
                    quad[1].minus(quad[0]).cross(middle(quad).minus(quad[0])).unit();
            Vec3 step = facet.length() > 0 && quad[0].distance(quad[1]) > ROUNDING ? facet.times(1e-8) : lift;
            assertEquals(0, winding(onFacet.plus(step)), 0.01, () -> network.name() + " is buried at " + point);
            if (encloses(network)) {
                assertEquals(1, winding(onFacet.minus(step)), 0.01, () -> network.name() + " is reversed at " + point);
            }
        }
    }

    /** Sums solid angles by the formula of Van Oosterom and Strackee. */
    private double winding(Vec3 point) {
        double sum = 0;
        for (Vec3[] triangle : triangles) {
            Vec3 a = triangle[0].minus(point).unit();
            Vec3 b = triangle[1].minus(point).unit();
            Vec3 c = triangle[2].minus(point).unit();
            sum += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return sum / (2 * Math.PI);
    }

    private void assertClosed() {
        List<Edge> edges = rims(MeshAudit::encloses);
        for (Edge edge : edges) {
            long opposed = edges.stream()
                    .filter(other -> other.holds(edge.probe()))
                    .mapToLong(other -> other.to.minus(other.from).dot(edge.to.minus(edge.from)) > 0 ? 1 : -1)
                    .sum();
            assertEquals(0, opposed, () -> edge.network + " leaks at " + edge.from);
        }
    }

    /** Every wake starts on an edge, and an edge that starts at a junction stays on other edges all the way. */
    private void assertWakesAttached() {
        List<Edge> solid = rims(network -> !network.role().isWake());
        for (Network wake :
                model.networks().stream().filter(n -> n.role().isWake()).toList()) {
            PointGrid grid = wake.grid();
            for (int column = 1; column < grid.columns(); column++) {
                Vec3 start = grid.point(0, column - 1).towards(grid.point(0, column), 0.5);
                assertTrue(solid.stream().anyMatch(edge -> edge.holds(start)), wake.name() + " starts in the open");
            }
            Set<String> others = whole.stream()
                    .filter(n -> n.role() != Network.Role.BASE_WAKE && !n.part().equals(wake.part()))
                    .map(Network::name)
                    .collect(Collectors.toSet());
            for (int column : new int[] {0, grid.columns() - 1}) {
                Vec3 corner = grid.point(0, column);
                if (wake.role() == Network.Role.WAKE
                        && solid.stream().anyMatch(edge -> others.contains(edge.network) && edge.holds(corner))) {
                    assertFollowsEdges(wake, column);
                }
            }
        }
    }

    private void assertFollowsEdges(Network wake, int column) {
        List<Edge> edges = rims(network -> !network.name().equals(wake.name()));
        PointGrid grid = wake.grid();
        for (int row = 1; row < grid.rows(); row++) {
            Vec3 point = grid.point(row - 1, column).towards(grid.point(row, column), 0.37);
            // Behind a pointed tail the edge of a lone wake is free.
            assertTrue(
                    row == grid.rows() - 1 || edges.stream().anyMatch(edge -> edge.holds(point)) || isAftOfWalls(point),
                    () -> wake.name() + " leaves its seam at " + point);
        }
    }

    private boolean isAftOfWalls(Vec3 point) {
        return triangles.stream().noneMatch(t -> t[0].x() > point.x() && Math.abs(t[0].y() - point.y()) < ROUNDING);
    }

    private List<Edge> rims(Predicate<Network> wanted) {
        List<Edge> edges = new ArrayList<>();
        whole.stream().filter(wanted).forEach(network -> {
            PointGrid grid = network.grid();
            int bottom = grid.rows() - 1;
            int right = grid.columns() - 1;
            for (int i = 0; i < right; i++) {
                edges.add(new Edge(grid.point(0, i), grid.point(0, i + 1), network.name()));
                edges.add(new Edge(grid.point(bottom, i + 1), grid.point(bottom, i), network.name()));
            }
            for (int i = 0; i < bottom; i++) {
                edges.add(new Edge(grid.point(i, right), grid.point(i + 1, right), network.name()));
                edges.add(new Edge(grid.point(i + 1, 0), grid.point(i, 0), network.name()));
            }
        });
        edges.removeIf(edge -> edge.from.distance(edge.to) < 10 * ROUNDING);
        return edges;
    }

    private static boolean encloses(Network network) {
        return network.role() == Network.Role.WALL || network.role() == Network.Role.BASE;
    }

    /** Returns the panels with their corners counter-clockwise about the normal. */
    private static List<Vec3[]> quads(PointGrid grid) {
        List<Vec3[]> quads = new ArrayList<>();
        for (int r = 1; r < grid.rows(); r++) {
            for (int c = 1; c < grid.columns(); c++) {
                quads.add(new Vec3[] {
                    grid.point(r - 1, c - 1), grid.point(r - 1, c), grid.point(r, c), grid.point(r, c - 1)
                });
            }
        }
        return quads;
    }

    private static Vec3 middle(Vec3[] quad) {
        return quad[0].plus(quad[1]).plus(quad[2]).plus(quad[3]).times(0.25);
    }

    private static Vec3 normal(Vec3[] quad) {
        return quad[2].minus(quad[0]).cross(quad[3].minus(quad[1]));
    }
}
