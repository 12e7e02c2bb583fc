package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.assembly.Run;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Tags;

/** The ribs and networks of one exposed stretch of a lifting surface. */
final class RunPanels {
    private final Run run;
    private final Loft loft;
    private final List<Junction> junctions;
    private final List<List<Rib>> groups = new ArrayList<>();

    /**
     * Places the ribs.
     *
     * @param junctions those that the run carries, in order of span
     * @param roots the ribs of all roots
     */
    RunPanels(Run run, List<Junction> junctions, Map<Root, Rib> roots, int cells, Fineness fineness) {
        this.run = run;
        this.junctions = junctions;
        loft = run.lifter().loft();
        DoubleUnaryOperator density =
                fineness.spanwise(run, junctions.stream().map(Junction::span).toList());
        // A ring that carries a root starts and ends there, so that no network straddles it.
        boolean lap = loft.closed() && run.roots().isEmpty() && !junctions.isEmpty();
        Rib first =
                lap ? junctions.get(0).rib(1) : run.start().map(roots::get).orElseGet(() -> Rib.plain(loft, 0, cells));
        for (Junction junction : junctions.subList(lap ? 1 : 0, junctions.size())) {
            fill(first, junction.rib(-1), density);
            first = junction.rib(1);
        }
        fill(
                first,
                lap
                        ? junctions.get(0).rib(-1).nextLap()
                        : run.end().map(roots::get).orElseGet(() -> Rib.plain(loft, 1, cells)),
                density);
    }

    private void fill(Rib first, Rib last, DoubleUnaryOperator density) {
        for (int i = 0; i < first.nodes().size(); i++) {
            if (first.nodes().get(i).span() >= last.nodes().get(i).span()) {
                throw new InputException(Diagnostic.error(
                                "Near " + first.point(i) + " a junction runs into another junction or into the tip.",
                                "Move the components apart, or give this one more span.")
                        .on(run.lifter().part()));
            }
        }
        groups.addAll(Bay.fill(loft, first, last, density));
    }

    Run run() {
        return run;
    }

    List<Junction> junctions() {
        return junctions;
    }

    /** Returns the trailing edge of each network, in order of span. Neighbours share a point. */
    List<List<Vec3>> trailingEdges() {
        return groups.stream()
                .map(ribs -> ribs.stream().map(rib -> rib.point(0)).toList())
                .toList();
    }

    List<Patch> patches(Fineness fineness) {
        Lifter lifter = run.lifter();
        List<Patch> patches = new ArrayList<>();
        for (List<Rib> ribs : groups) {
            patches.add(
                    loft.thin()
                            ? new Patch(lifter, lifter.tag(), Network.Role.SHEET, Skins.sheet(ribs))
                            : new Patch(lifter, lifter.tag(), Network.Role.WALL, Skins.wall(ribs)));
        }
        List<Rib> outer = groups.get(groups.size() - 1);
        if (isTip(run.start(), 0)) {
            patches.add(cap(lifter, groups.get(0).get(0), -1, fineness));
        }
        if (isTip(run.end(), 1)) {
            patches.add(cap(lifter, outer.get(outer.size() - 1), 1, fineness));
        }
        return patches;
    }

    private boolean isTip(Optional<Root> root, double span) {
        return root.isEmpty() && !loft.thin() && !loft.closed() && loft.chord(span) > 0;
    }

    static Patch cap(Lifter lifter, Rib rib, int outward, Fineness fineness) {
        String tag = lifter.tag().equals(Tags.SKIN) ? Tags.TIP : lifter.tag();
        return new Patch(lifter, tag, Network.Role.WALL, Skins.cap(rib, outward, fineness.refinement()));
    }
}
