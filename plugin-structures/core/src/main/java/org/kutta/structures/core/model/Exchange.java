package org.kutta.structures.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.structure.BeamDeflection;
import org.kutta.api.structure.SurfaceDeflection;
import org.kutta.api.structure.SurfaceDeflection.Rib;
import org.kutta.api.structure.SurfaceLoads;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.State;

/**
 * Moves loads onto beams and deflections off them. A load is shared between nodes with the weights by which the flow
 * method interpolates their motions, so that it does the same work on both sides.
 */
public final class Exchange {
    private Exchange() {}

    /** Adds the loads on a wing's surface to its sides. */
    public static void load(List<Member> sides, List<Loading> loadings, SurfaceLoads loads) {
        SurfaceDeflection unloaded = new SurfaceDeflection(sides.stream()
                .map(side -> new SurfaceDeflection.Shape(
                        side.part(),
                        side.anchors().stream()
                                .map(anchor -> new Rib(anchor.point(), anchor.normal(), Vec3.ZERO, Vec3.ZERO))
                                .toList()))
                .toList());
        for (SurfaceLoads.PointLoad load : loads.loads()) {
            unloaded.place(load.part(), load.point()).ifPresent(place -> {
                for (int end = 0; end < 2; end++) {
                    double share = end == 0 ? 1 - place.weight() : place.weight();
                    loadings.get(place.shape())
                            .add(
                                    place.rib() + end,
                                    load.point(),
                                    load.force().times(share),
                                    load.moment().times(share));
                }
            });
        }
    }

    /**
     * Spreads each strip's mean load over the nodes that it covers. A couple makes up for the distance between the
     * strip's point and the curved line of those nodes.
     */
    public static void load(Member blade, Loading loading, BladeLoads.Row row) {
        int tip = blade.beam().tip();
        List<Vec3> solved = IntStream.rangeClosed(0, tip)
                .mapToObj(
                        node -> row.rotor().blade().at(blade.beam().span(node)).point())
                .toList();
        for (BladeLoads.Strip strip : row.mean()) {
            double from = strip.from() * tip;
            double to = strip.to() * tip;
            for (int node = Math.max(0, (int) from); node <= Math.min(tip, Math.ceil(to)); node++) {
                double length = strip.length() * (hatArea(to - node) - hatArea(from - node)) / (to - from);
                Vec3 couple = strip.point().minus(solved.get(node)).cross(strip.force());
                loading.add(
                        node,
                        blade.anchors().get(node).point(),
                        strip.force().times(length),
                        strip.moment().times(length).plus(length, couple));
            }
        }
    }

    /** Integrates a node's hat function up to a place, in node spacings from it. */
    private static double hatArea(double place) {
        double t = Math.max(-1, Math.min(1, place));
        return 0.5 + t - t * Math.abs(t) / 2;
    }

    /** Returns the deflection of members in their states. */
    public static BeamDeflection deflection(List<Member> members, List<State> states) {
        List<SurfaceDeflection.Shape> surfaces = new ArrayList<>();
        List<BladeDeflection.Shape> blades = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            State state = states.get(i);
            List<Rib> ribs = IntStream.rangeClosed(0, member.beam().tip())
                    .mapToObj(node -> member.rib(state, node))
                    .toList();
            if (member.rotor().isEmpty()) {
                surfaces.add(new SurfaceDeflection.Shape(member.part(), ribs));
            } else {
                blades.add(new BladeDeflection.Shape(
                        member.part(),
                        member.pitchChange(),
                        IntStream.range(0, ribs.size())
                                .mapToObj(node -> new BladeDeflection.Motion(
                                        member.beam().span(node),
                                        ribs.get(node).displacement(),
                                        ribs.get(node).rotation()))
                                .toList()));
            }
        }
        return new BeamDeflection(new SurfaceDeflection(surfaces), new BladeDeflection(blades));
    }
}
