package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.CutSurface;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/** Finds the trailing edges of closed triangle meshes, and sheds wakes from them. */
final class SharpEdges {
    /** The cosine of the angle between the two sides' normals, at the bluntest edge that sheds: a wedge of 60 degrees. */
    private static final double WEDGE = -0.5;

    /** The least cosine between an edge's bisector and the stream, as of an edge that is swept by 72 degrees. */
    private static final double FACING = 0.3;

    private SharpEdges() {}

    static List<Network> wakes(Skin skin, List<TriangleMesh> meshes, Vec3 downstream, RunContext run) {
        List<Network> wakes = new ArrayList<>();
        for (TriangleMesh mesh : meshes) {
            if (skin.strips().stream().anyMatch(strip -> strip.patch().part().equals(mesh.part()))) {
                continue;
            }
            CutSurface solid = new CutSurface.Builder().add(mesh, 0).build();
            List<List<Vec3>> edges = chains(edges(mesh));
            for (List<Vec3> edge : edges) {
                carryOver(edge, solid, skin.bounds().size());
                Collections.reverse(edge);
                carryOver(edge, solid, skin.bounds().size());
                wakes.add(wake(mesh.part(), Network.Role.WAKE, edge, downstream));
            }
            run.report(Diagnostic.note(
                            edges.isEmpty()
                                    ? "It has no sharp trailing edge, so it sheds no wake and has no lift."
                                    : "Wakes are shed from its sharp trailing edges, of which it has " + edges.size()
                                            + ".")
                    .on(mesh.part()));
        }
        return wakes;
    }

    /** Returns a short wake behind a line. Its upper side faces up, where the line runs across. */
    static Network wake(String part, Network.Role role, List<Vec3> edge, Vec3 downstream) {
        double length = Bounds.of(edge.stream()).size();
        PointGrid grid =
                new PointGrid(2, edge.size(), (row, column) -> edge.get(column).plus(row * length, downstream));
        return new Network(
                part + "-wake",
                part,
                "wake",
                role,
                edge.get(0).y() < edge.get(edge.size() - 1).y() ? grid.flipped() : grid,
                false);
    }

    /** Returns the points that a trailing edge joins each point to. */
    private static Map<Vec3, List<Vec3>> edges(TriangleMesh mesh) {
        Map<List<Vec3>, List<Vec3>> open = new HashMap<>();
        Map<Vec3, List<Vec3>> links = new LinkedHashMap<>();
        for (int n = 0; n < 3 * mesh.triangles(); n++) {
            Vec3 from = mesh.point(n / 3, n % 3);
            Vec3 to = mesh.point(n / 3, (n + 1) % 3);
            List<Vec3> own = List.of(from, to, mesh.point(n / 3, (n + 2) % 3));
            List<Vec3> other = open.remove(List.of(to, from));
            if (other == null) {
                open.put(List.of(from, to), own);
            } else if (sheds(own, other)) {
                links.computeIfAbsent(from, added -> new ArrayList<>()).add(to);
                links.computeIfAbsent(to, added -> new ArrayList<>()).add(from);
            }
        }
        return links;
    }

    private static boolean sheds(List<Vec3> own, List<Vec3> other) {
        Vec3 normal = Polygons.area(own).unit();
        Vec3 along = own.get(1).minus(own.get(0)).unit();
        Vec3 inward = Polygons.tangential(other.get(2).minus(own.get(0)), along).unit();
        Vec3 bisector = inward.plus(
                        Polygons.tangential(own.get(2).minus(own.get(0)), along).unit())
                .unit();
        return normal.dot(Polygons.area(other).unit()) < WEDGE && normal.dot(inward) < 1e-6 && -bisector.x() > FACING;
    }

    /** Strings the edges into lines, which end where three meet. Open lines come first, and rings after them. */
    private static List<List<Vec3>> chains(Map<Vec3, List<Vec3>> links) {
        Set<Vec3> ends = links.keySet().stream()
                .filter(point -> Objects.requireNonNull(links.get(point)).size() != 2)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<List<Vec3>> chains = new ArrayList<>();
        for (Vec3 start : Stream.concat(ends.stream(), links.keySet().stream()).toList()) {
            while (!Objects.requireNonNull(links.get(start)).isEmpty()) {
                List<Vec3> chain = new ArrayList<>(List.of(start));
                Vec3 at = start;
                do {
                    Vec3 next = Objects.requireNonNull(links.get(at)).remove(0);
                    Objects.requireNonNull(links.get(next)).remove(at);
                    chain.add(next);
                    at = next;
                } while (!ends.contains(at) && !at.equals(start));
                chains.add(chain);
            }
        }
        return chains;
    }

    /** Continues a line that ends on a body into it: to y = 0 if that is within the body, and else to its middle. */
    private static void carryOver(List<Vec3> edge, CutSurface solid, double size) {
        Vec3 end = edge.get(edge.size() - 1);
        Vec3 onward = Polygons.tangential(end.minus(edge.get(edge.size() - 2)), Vec3.X)
                .unit();
        double step = 1e-3 * size;
        int steps = 0;
        while (!end.equals(edge.get(0)) && steps < 1000 && solid.isSolid(end.plus((steps + 1) * step, onward))) {
            steps++;
        }
        double across = Math.abs(onward.y()) > 0.5 ? -end.y() / onward.y() : -1;
        if (across > 0 && across <= steps * step) {
            edge.add(new Vec3(end.x(), 0, end.z() + across * onward.z()));
        } else if (steps > 0) {
            edge.add(end.plus(0.5 * steps * step, onward));
        }
    }
}
