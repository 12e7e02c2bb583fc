package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.State;
import org.kutta.transonic.core.VelocityFit;

/** The velocity anywhere in a solved flow, from fits to the centroids of the elements nearby and to the walls' conditions. */
final class Velocities {
    private final Equations equations;
    private final Elements elements;
    private final double[] x;
    private final BitSet nearEdges;
    private final Map<Integer, UnaryOperator<Vec3>> fits = new ConcurrentHashMap<>();

    Velocities(Newton solved) {
        equations = solved.equations;
        x = solved.x;
        nearEdges = equations.elements.nearFreeEdges(3);
        elements = equations.elements;
    }

    /** Returns the flow at a point, unless it is in a solid or beyond the lattice. */
    Optional<State> at(Vec3 point) {
        if (equations.model.skin.isHalf() && point.y() < 0) {
            return at(point.mirrored()).map(State::mirrored);
        }
        int e = elements.cells.pieceAt(point);
        return e < 0
                ? Optional.empty()
                : Optional.of(new State(at(e, point), equations.zones.at(e).gas()));
    }

    /** Returns the flow at a point of a face, where the surface has a given normal. */
    State on(Walls.Face face, Vec3 point, Vec3 normal) {
        // At the edge of a sheet no fit holds, but the elements' own gradients add up to the right jump.
        Vec3 velocity = face.patch.isTwoSided() && nearEdges.get(face.element)
                ? elements.gradient(face.element, point, x).plus(equations.flow.stream(face.element))
                : at(face.element, point);
        // What passes through an open wall stands for a change of its shape, and so is left out.
        return new State(
                face.patch.role() == Network.Role.BASE
                        ? velocity
                        : Polygons.tangential(velocity, normal).plus(outflow(face), normal),
                equations.zones.at(face.element).gas());
    }

    /** Returns the velocity of an element's air at a point in or near it. */
    Vec3 at(int e, Vec3 point) {
        return fits.computeIfAbsent(e, this::fit).apply(point).plus(equations.flow.stream(e));
    }

    private double outflow(Walls.Face face) {
        return face.flux() / Math.max(0.2, equations.flow.density[elements.host[face.element]]);
    }

    private UnaryOperator<Vec3> fit(int element) {
        Vec3 centre = elements.cells.centroid(element);
        Vec3 size = elements.box(element).size();
        VelocityFit fit = new VelocityFit(centre, size.x());
        for (int e : near(element)) {
            Vec3 stream = equations.flow.stream(e);
            if (elements.host[e] == e) {
                Vec3 point = elements.cells.centroid(e);
                double weight = elements.shapes[e].fill * nearness(point.minus(centre), size);
                for (int axis = 0; axis < 3; axis++) {
                    fit.add(
                            point,
                            Bounds.unit(axis),
                            equations.flow.velocity[3 * e + axis] - Bounds.along(stream, axis),
                            weight);
                }
            }
            Buckets faces = equations.walls.facesOf;
            for (int n = faces.start[e]; n < faces.start[e + 1]; n++) {
                Walls.Face face = equations.walls.faces.get(faces.items[n]);
                if (!face.isFree()) {
                    double weight = face.area / (size.x() * size.y()) * nearness(face.centre.minus(centre), size);
                    fit.add(face.centre, face.normal(), outflow(face) - stream.dot(face.normal()), weight);
                }
            }
        }
        return fit.solve();
    }

    private static double nearness(Vec3 step, Vec3 size) {
        Vec3 cells = new Vec3(step.x() / size.x(), step.y() / size.y(), step.z() / size.z());
        double spread = 1 + 0.6 * cells.dot(cells);
        return 1 / (spread * spread * spread * spread);
    }

    /** Returns the elements within two apertures of one, and its host. */
    private int[] near(int element) {
        int[] near = new int[160];
        int count = 0;
        near[count++] = element;
        if (elements.host[element] != element) {
            near[count++] = elements.host[element];
        }
        for (int ring = 0, next = 0; ring < 2; ring++) {
            for (int end = count; next < end; next++) {
                for (int n = elements.sides.start[near[next]]; n < elements.sides.start[near[next] + 1]; n++) {
                    int known = 0;
                    while (known < count && near[known] != elements.beyond[n]) {
                        known++;
                    }
                    if (known == count && count < near.length && elements.beyond[n] >= 0) {
                        near[count++] = elements.beyond[n];
                    }
                }
            }
        }
        return Arrays.copyOf(near, count);
    }
}
