package org.kutta.panel.core.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.panel.core.topology.Segment.Partner;

/**
 * Closes the gaps between walls that meet with unequal panelling, as PAN AIR does: each point of the finer edge moves
 * onto the coarser. That closes a gap exactly where the coarser edge's points are among the finer's. Where walls with equal
 * panelling face each other across a gap that the user has allowed, their points meet half way.
 */
final class Snapping {
    /** A point moves by at most this fraction of its panels' depth, so that none turns over. */
    private static final double FARTHEST = 0.5;
    /** A shorter move, as a fraction of the same, is not worth making. */
    private static final double SHORTEST = 1e-3;

    /** An edge is the finer if the other's segments are longer by this factor. */
    private static final double FINER = 1.2;

    /** Two points face each other if they are no further apart along the edge than this fraction of a segment. */
    private static final double OPPOSITE = 0.1;

    private Snapping() {}

    /** Returns the model with its points moved, or nothing if none needs to be. */
    static Optional<SurfaceModel> of(SurfaceModel model, Abutments abutments, double tolerance) {
        Map<Vec3, Vec3> moves = new HashMap<>();
        for (Segment segment : abutments.segments()) {
            if (segment.encloses()) {
                meetHalfWay(segment, tolerance, moves);
            }
            if (segment.encloses() && segment.index() > 0) {
                Segment before =
                        abutments.side(segment.network(), segment.side()).get(segment.index() - 1);
                target(before, segment, abutments).ifPresent(target -> moves.put(segment.start(), target));
            }
        }
        if (moves.isEmpty()) {
            return Optional.empty();
        }
        List<Network> moved = model.networks().stream()
                .map(network -> network.withGrid(network.grid().map(point -> moves.getOrDefault(point, point))))
                .toList();
        return Optional.of(new SurfaceModel(moved, model.meshes(), model.mirrored()));
    }

    private static void meetHalfWay(Segment segment, double tolerance, Map<Vec3, Vec3> moves) {
        for (Partner other : segment.partners) {
            // The boundaries of two walls that meet run opposite ways, and a reflection reverses one.
            List<Vec3> facing =
                    other.image() ? List.of(other.start(), other.end()) : List.of(other.end(), other.start());
            List<Vec3> own = List.of(segment.start(), segment.end());
            double gap = Math.max(own.get(0).distance(facing.get(0)), own.get(1).distance(facing.get(1)));
            double size = Math.min(segment.depth(), other.segment().depth());
            boolean opposite = Math.max(
                            Math.abs(other.fraction(own.get(0)) - other.fraction(facing.get(0))),
                            Math.abs(other.fraction(own.get(1)) - other.fraction(facing.get(1))))
                    < OPPOSITE;
            if (other.segment().encloses() && opposite && gap > SHORTEST * size && gap <= Math.min(tolerance, size)) {
                own.forEach(point -> moves.putIfAbsent(point, point.towards(facing.get(own.indexOf(point)), 0.5)));
            }
        }
    }

    /** Returns where the point between two segments should move to. */
    private static Optional<Vec3> target(Segment before, Segment after, Abutments abutments) {
        Vec3 point = after.start();
        for (Partner partner : after.partners) {
            Partner other = abutments.nearest(partner, point);
            double fraction = other.fraction(point);
            Vec3 target = other.start().towards(other.end(), fraction);
            double size = Math.min(before.depth(), after.depth());
            if (other.segment().encloses()
                    && other.segment().length() > FINER * (before.length() + after.length()) / 2
                    && fraction > 0
                    && fraction < 1
                    && target.distance(point) > SHORTEST * size
                    && target.distance(point) < FARTHEST * size) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }
}
