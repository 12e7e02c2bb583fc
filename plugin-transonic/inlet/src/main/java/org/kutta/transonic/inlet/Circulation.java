package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/**
 * The Kutta condition: each strip's jump is the difference of the potential between the upper and the lower surface, about a
 * cell ahead of the trailing edge (NASA CR-3814, eq. 12).
 */
final class Circulation {
    final double[] jumps;
    private final CutMesh cut;
    private final Balance balance;
    private final List<Taps> taps = new ArrayList<>();

    /** A point of the surface, at an offset from the centre of a piece, in the mesh's components. */
    private record Tap(int piece, Vec3 offset, Vec3 point) {}

    private record Taps(int strip, Tap upper, Tap lower, double stream) {}

    Circulation(CutMesh cut, Balance balance, List<Skin.Strip> strips, Vec3 stream) {
        this.cut = cut;
        this.balance = balance;
        jumps = new double[strips.size()];
        for (int n = 0; n < jumps.length; n++) {
            Skin.Strip strip = strips.get(n);
            Optional<Tap> upper = tap(strip, 1);
            Optional<Tap> lower = tap(strip, -1);
            if (upper.isPresent() && lower.isPresent() && strip.patch().role() == Network.Role.WAKE) {
                double own = stream.dot(upper.get().point().minus(lower.get().point()));
                taps.add(new Taps(n, upper.get(), lower.get(), own));
            }
        }
    }

    /** Takes the jumps from the present potential. */
    void update() {
        for (Taps pair : taps) {
            jumps[pair.strip()] = potential(pair.upper()) - potential(pair.lower()) + pair.stream();
        }
    }

    /** Puts the jumps on the links that cross the wakes. */
    void apply() {
        cut.jumps.forEach(jump -> balance.given[jump.link()] = 0);
        cut.jumps.forEach(jump ->
                balance.given[jump.link()] += cut.level.reach[jump.link()] * jump.share() * jumps[jump.strip()]);
    }

    private double potential(Tap tap) {
        double potential = balance.potential[tap.piece()];
        for (int d = 0; d < 3; d++) {
            potential += Bounds.along(tap.offset(), d) * cut.level.mean(tap.piece(), d, balance::difference);
        }
        return potential;
    }

    private Optional<Tap> tap(Skin.Strip strip, int side) {
        Mesh mesh = cut.mesh;
        int cell = mesh.locate(mesh.place(strip.middle()));
        if (cell < 0) {
            return Optional.empty();
        }
        double ahead = 1.25 * mesh.width(0, mesh.index(cell, 0));
        Vec3 normal = strip.normal().times(side);
        Predicate<CutMesh.WallPoint> facing = wall -> wall.normal().dot(normal) > 0.3 && !cut.inWake.get(wall.piece());
        return cut.nearest(mesh.place(strip.middle().plus(-ahead, strip.downstream())), normal, facing)
                .map(wall -> {
                    Vec3 along = Polygons.tangential(strip.downstream(), wall.normal())
                            .unit();
                    Vec3 point = strip.middle().plus(-ahead, along);
                    Vec3 centre = mesh.centre(cut.level.cell[wall.piece()]);
                    Vec3 step = mesh.difference(mesh.place(point), centre);
                    return new Tap(
                            wall.piece(), new Vec3(step.x(), step.y(), step.z() * mesh.metric(2, centre.y())), point);
                });
    }
}
