package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.State;
import org.kutta.transonic.core.VelocityFit;

/** The velocity anywhere in a solved flow, from fits to the links and the wall points near each piece. */
final class Velocities {
    private final CutMesh cut;
    private final Mesh mesh;
    private final Level level;
    private final Balance balance;
    private final Openings openings;
    private final Model model;
    private final Map<Integer, UnaryOperator<Vec3>> fits = new HashMap<>();

    Velocities(CutMesh cut, Balance balance, Openings openings, Model model) {
        this.cut = cut;
        mesh = cut.mesh;
        level = cut.level;
        this.balance = balance;
        this.openings = openings;
        this.model = model;
    }

    /** Returns the flow at a point of a wall, whose normal points into it, unless the wall is dry or beyond the mesh. */
    Optional<State> onWall(Vec3 point, Vec3 normal, Patch patch) {
        Vec3 place = mesh.place(point);
        Vec3 folded = folded(place);
        Vec3 turned = mesh.vector(reflected(mesh.components(normal, place.z()), place), folded.z());
        boolean isFan = patch.is(BoundaryType.FAN_FACE);
        return cut.nearest(
                        folded,
                        turned,
                        wall -> wall.normal().dot(turned) > -0.1 && wall.patch().is(BoundaryType.FAN_FACE) == isFan)
                .map(wall ->
                        Polygons.tangential(at(wall.piece(), place), normal).plus(openings.speed(patch), normal))
                .map(velocity -> new State(velocity, model.gas));
    }

    /** Returns the flow at a point, unless it is in a solid or beyond the mesh. */
    Optional<State> at(Vec3 point) {
        if (model.skin.isHalf() && point.y() < 0) {
            return at(point.mirrored()).map(State::mirrored);
        }
        Vec3 place = mesh.place(point);
        int cell = mesh.locate(folded(place));
        return IntStream.range(cell < 0 ? 0 : cut.firstPiece[cell], cell < 0 ? 0 : cut.firstPiece[cell + 1])
                .filter(piece -> holds(piece, mesh.point(folded(place))))
                .mapToObj(piece -> new State(at(piece, place), model.gas))
                .findFirst();
    }

    /** Returns the velocity at a place in or near a piece. */
    Vec3 at(int piece, Vec3 place) {
        Vec3 centre = mesh.centre(level.cell[piece]);
        Vec3 folded = folded(place);
        // Nearer to the axis the turning part of the fit is 0/0.
        double radius = mesh.cylindrical ? Math.max(folded.y(), 0.5 * centre.y()) : folded.y();
        Vec3 fitted =
                fits.computeIfAbsent(piece, this::fit).apply(local(new Vec3(folded.x(), radius, folded.z()), centre));
        Vec3 components = new Vec3(fitted.x(), fitted.y(), fitted.z() * mesh.metric(2, centre.y() / radius));
        return mesh.vector(reflected(components, place), place.z()).plus(model.stream());
    }

    /** Tells whether a point of a cell is in front of the nearest wall of one of its pieces. */
    private boolean holds(int piece, Vec3 point) {
        return Arrays.stream(cut.walls.of(piece))
                .mapToObj(cut.wallPoints::get)
                .min(Comparator.comparingDouble(wall -> mesh.point(wall.place()).distance(point)))
                .map(wall -> point.minus(mesh.point(wall.place())).dot(wall.normal()) >= 0)
                .orElse(true);
    }

    /** Returns the image of a place in a mesh that is a sector between two planes of symmetry. */
    private Vec3 folded(Vec3 place) {
        return isSector()
                ? new Vec3(place.x(), place.y(), Math.abs(Math.IEEEremainder(place.z(), 2 * sector())) * (1 - 1e-12))
                : place;
    }

    private Vec3 reflected(Vec3 components, Vec3 place) {
        return isSector() && Math.IEEEremainder(place.z(), 2 * sector()) < 0
                ? new Vec3(components.x(), components.y(), -components.z())
                : components;
    }

    private boolean isSector() {
        return mesh.cylindrical && !mesh.isPeriodic(2);
    }

    private double sector() {
        return mesh.lines[2][mesh.cells(2)];
    }

    /** Unrolls the cylinder through a centre into a plane. */
    private Vec3 local(Vec3 place, Vec3 centre) {
        Vec3 step = mesh.difference(place, centre);
        return new Vec3(step.x(), step.y(), step.z() * mesh.metric(2, centre.y()));
    }

    private UnaryOperator<Vec3> fit(int piece) {
        int cell = level.cell[piece];
        Vec3 centre = mesh.centre(cell);
        VelocityFit fit = new VelocityFit(
                Vec3.ZERO, Math.sqrt(mesh.width(0, mesh.index(cell, 0)) * mesh.width(1, mesh.index(cell, 1))));
        Set<Integer> near = new LinkedHashSet<>(List.of(piece));
        Set<Integer> links = new LinkedHashSet<>();
        for (int ring = 0; ring < 3; ring++) {
            for (int member : List.copyOf(near)) {
                for (int end : level.ends.of(member)) {
                    links.add(end / 2);
                    if (ring < 2 && level.across(end) < level.pieces) {
                        near.add(level.across(end));
                    }
                }
            }
        }
        for (int link : links) {
            add(
                    fit,
                    cell,
                    centre,
                    cut.middle(link),
                    Bounds.unit(level.axis[link]),
                    balance.difference(link),
                    level.opening[link]);
        }
        for (int member : near) {
            for (int index : cut.walls.of(member)) {
                CutMesh.WallPoint wall = cut.wallPoints.get(index);
                double value = openings.speed(wall.patch()) - model.stream().dot(wall.normal());
                Vec3 normal = mesh.components(wall.normal(), wall.place().z());
                add(fit, cell, centre, wall.place(), normal, value, 1.0 / cut.walls.size(member));
            }
        }
        return fit.solve();
    }

    private void add(VelocityFit fit, int cell, Vec3 centre, Vec3 place, Vec3 direction, double value, double weight) {
        Vec3 step = mesh.difference(place, centre);
        double stretch = mesh.metric(2, centre.y() / Math.max(place.y(), 0.5 * centre.y()));
        // Cells are long in θ, so their neighbours that way count for less.
        double distance =
                mesh.cellsSquared(new Vec3(step.x(), step.y(), step.z() * (mesh.cylindrical ? 1.5 : 1)), cell);
        fit.add(
                local(place, centre),
                new Vec3(direction.x(), direction.y(), direction.z() * stretch),
                value,
                weight * Math.exp(-1.5 * distance));
    }
}
