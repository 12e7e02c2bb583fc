package org.kutta.transonic.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Solids;
import org.kutta.api.solver.RunContext;

/**
 * The passage through one cowl. A mirrored nacelle has two.
 *
 * @param plug a closed solid that fills it and overlaps the cowl and the centre body: its side, its fan face and its exhaust
 * @param thin whether the cowl is a sheet, and so has no wall to bury a plug in
 */
public record Passage(String part, List<Network> plug, boolean thin) {
    public static final String FAN = "fan";
    public static final String EXHAUST = "exhaust";

    /** Returns the passages of all nacelles. */
    public static List<Passage> of(Geometry geometry, double refinement, RunContext run) {
        List<Passage> passages = new ArrayList<>();
        for (Part part : geometry.parts()) {
            if (part.type().equals("nacelle")) {
                Set<String> faces = Set.of(part.name() + "." + FAN, part.name() + "." + EXHAUST);
                List<Network> networks =
                        run.view(geometry, new Solids.Request(refinement, faces, false)).surfaces().networks().stream()
                                .filter(network -> network.part().equals(part.name()))
                                .toList();
                boolean thin = networks.stream().anyMatch(network -> network.role() == Network.Role.SHEET);
                IntStream.range(0, networks.size())
                        .filter(n -> networks.get(n).surface().equals(FAN))
                        .forEach(n -> passages.add(new Passage(part.name(), networks.subList(n - 1, n + 2), thin)));
            }
        }
        return passages;
    }

    public Network fan() {
        return plug.get(1);
    }

    public Vec3 fanCentre() {
        PointGrid face = fan().grid();
        return face.point(face.point(0, 0).equals(face.point(0, 1)) ? 0 : face.rows() - 1, 0);
    }
}
