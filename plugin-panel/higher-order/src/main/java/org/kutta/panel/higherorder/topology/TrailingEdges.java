package org.kutta.panel.higherorder.topology;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Panel;

/** The edges of a triangle mesh that shed a wake: those that are sharp and point downstream. */
public final class TrailingEdges {
    /** The cosine between the normals at a wedge of 60 degrees, the bluntest that sheds. */
    private static final double SHARP = -0.5;
    /** The least cosine between a wedge's bisector and the stream: 75 degrees of sweep. */
    private static final double DOWNSTREAM = 0.25;
    /** The cosine between the normals at the mildest crease that can be the rim of a blunt edge. */
    private static final double CREASE = 0.5;

    private final ClosedMesh mesh;
    private final BitSet shedding = new BitSet();
    private final Vec3 reach;

    TrailingEdges(ClosedMesh mesh, Vec3 wakeDirection, Consumer<Diagnostic> diagnostics) {
        this.mesh = mesh;
        double size = 0;
        int blunt = -1;
        for (int corner = 0; corner < 3 * mesh.triangles(); corner++) {
            size = Math.max(size, mesh.point(corner).distance(mesh.point(0)));
            Vec3 normal = mesh.areaNormal(corner / 3).unit();
            Vec3 other = mesh.areaNormal(mesh.twin(corner) / 3).unit();
            boolean convex =
                    normal.cross(other).dot(mesh.point(ClosedMesh.next(corner)).minus(mesh.point(corner))) > 0;
            if (convex && normal.dot(other) < SHARP && normal.plus(other).unit().dot(wakeDirection) > DOWNSTREAM) {
                shedding.set(corner);
                shedding.set(mesh.twin(corner));
            } else if (convex && normal.dot(other) < CREASE && normal.dot(wakeDirection) > 0.9 && other.length() > 0) {
                blunt = corner;
            }
        }
        reach = wakeDirection.times(WakeExtension.LENGTH * size);
        diagnostics.accept(summary(blunt).on(mesh.part()));
        checkEnds(diagnostics);
    }

    public ClosedMesh mesh() {
        return mesh;
    }

    public boolean sheds(int corner) {
        return shedding.get(corner);
    }

    /** Returns one of the two corners of each shedding edge: the one whose edge runs to starboard, or else upward. */
    public int[] corners() {
        Comparator<Vec3> order =
                Comparator.comparingDouble(Vec3::y).thenComparingDouble(Vec3::z).thenComparingDouble(Vec3::x);
        return shedding.stream()
                .filter(corner -> order.compare(mesh.point(corner), mesh.point(ClosedMesh.next(corner))) < 0)
                .toArray();
    }

    /** Returns the wake of an edge. Its upper side continues the corner's triangle, and v runs downstream. */
    public Panel wake(int corner) {
        Vec3 start = mesh.point(ClosedMesh.next(corner));
        Vec3 end = mesh.point(corner);
        return Panel.quadrilateral(start, end, end.plus(reach), start.plus(reach));
    }

    private Diagnostic summary(int blunt) {
        if (blunt >= 0) {
            return Diagnostic.warning(
                    "The blunt base or trailing edge at " + mesh.point(blunt)
                            + " sheds no wake, so the flow turns round it and it fixes no lift.",
                    "If it belongs to a lifting surface, close it to a sharp edge.");
        }
        return Diagnostic.note(
                shedding.isEmpty()
                        ? "The mesh has no sharp trailing edge, so it sheds no wake and carries no lift."
                        : "Wakes trail from " + shedding.cardinality() / 2 + " sharp edges of the mesh.");
    }

    /** A wake may end at a tip, where the angles round the vertex fall short of a turn, but not against a body. */
    private void checkEnds(Consumer<Diagnostic> diagnostics) {
        Map<Integer, List<Integer>> sheddingAt = shedding.stream()
                .boxed()
                .collect(Collectors.groupingBy(mesh::vertex, TreeMap::new, Collectors.toList()));
        for (List<Integer> edges : sheddingAt.values()) {
            if (edges.size() == 1 && angleRound(edges.get(0)) > 2.2 * Math.PI) {
                diagnostics.accept(Diagnostic.error(
                                "A trailing edge meets a body at " + mesh.point(edges.get(0))
                                        + ", where its wake would have a free edge and force the lift to zero.",
                                "Give the vehicle as wing and body components, or as networks with a carry-over wake.")
                        .on(mesh.part()));
                return;
            }
        }
    }

    private double angleRound(int first) {
        double sum = 0;
        int corner = first;
        do {
            Vec3 out = mesh.point(ClosedMesh.next(corner)).minus(mesh.point(corner));
            Vec3 back = mesh.point(ClosedMesh.next(ClosedMesh.next(corner))).minus(mesh.point(corner));
            sum += Math.atan2(out.cross(back).length(), out.dot(back));
            corner = ClosedMesh.next(mesh.twin(corner));
        } while (corner != first);
        return sum;
    }
}
