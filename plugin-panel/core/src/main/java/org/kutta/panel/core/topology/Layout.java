package org.kutta.panel.core.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Panel;

/** A surface model whose joins are known and which has passed every check. It equals only itself. */
public final class Layout {
    private final SurfaceModel model;
    private final Abutments abutments;
    private final MachEdges machEdges;
    private final boolean hasOpenEnds;
    private final List<TrailingEdges> meshes = new ArrayList<>();

    /**
     * Joins and checks a model.
     *
     * @param tolerance a gap between edges to bridge in any case
     * @param wakeDirection for the wakes of triangle meshes, and for continuing short ones
     * @param supersonic the rule, if the flow is supersonic; a surface may then be left open at its aft end
     * @throws InputException with every fault found
     */
    public Layout(
            SurfaceModel given,
            double tolerance,
            Vec3 wakeDirection,
            Optional<Goethert> supersonic,
            Consumer<Diagnostic> report) {
        machEdges = supersonic.map(MachEdges::new).orElse(MachEdges.SUBSONIC);
        Abutments asGiven = new Abutments(given, tolerance);
        SurfaceModel extended = WakeExtension.of(given, asGiven, wakeDirection).orElse(given);
        model = Snapping.of(extended, asGiven, tolerance).orElse(extended);
        abutments = model.equals(given) ? asGiven : new Abutments(model, tolerance);
        List<Diagnostic> found = new ArrayList<>(asGiven.notes());
        found.addAll(NetworkChecks.of(model, abutments, machEdges, wakeDirection));
        hasOpenEnds =
                abutments.segments().stream().anyMatch(segment -> !segment.isCollapsed() && Abutments.leaks(segment));
        for (TriangleMesh mesh : model.meshes()) {
            try {
                meshes.add(new TrailingEdges(
                        new ClosedMesh(OpenBases.closed(mesh, machEdges), found::add),
                        wakeDirection,
                        machEdges,
                        found::add));
            } catch (InputException e) {
                found.addAll(e.diagnostics());
            }
        }
        InputException.throwIfAnyError(found);
        found.addAll(Piercing.of(model, meshes));
        InputException.throwIfAnyError(found);
        found.forEach(report);
    }

    /** Returns the panel of a grid that has the given first row and column. Its u follows the columns, its v the rows. */
    public static Panel panel(PointGrid grid, int row, int column) {
        return Panel.quadrilateral(
                grid.point(row, column),
                grid.point(row, column + 1),
                grid.point(row + 1, column + 1),
                grid.point(row + 1, column));
    }

    /** Tells whether a panel is more than a line or a point. */
    public static boolean hasArea(Panel panel) {
        return NetworkChecks.hasArea(panel);
    }

    public SurfaceModel model() {
        return model;
    }

    public Abutments abutments() {
        return abutments;
    }

    public MachEdges machEdges() {
        return machEdges;
    }

    /** Tells whether a thick surface is left open at a supersonic trailing edge. */
    public boolean hasOpenEnds() {
        return hasOpenEnds;
    }

    public List<TrailingEdges> meshes() {
        return Collections.unmodifiableList(meshes);
    }

    public boolean hasWakes() {
        return model.networks().stream().anyMatch(network -> network.role().isWake())
                || meshes.stream().anyMatch(edges -> !edges.trails().isEmpty());
    }

    /** Groups the networks, by their index, that meet along segments of a chosen kind. */
    public static Groups groups(SurfaceModel model, Abutments abutments, Predicate<Segment> kind) {
        Map<Network, Integer> index = new HashMap<>();
        model.networks().forEach(network -> index.put(network, index.size()));
        Groups groups = new Groups(model.networks().size());
        for (Segment segment : abutments.segments()) {
            for (Segment.Partner partner : segment.partners) {
                if (kind.test(segment) && kind.test(partner.segment())) {
                    groups.join(
                            Objects.requireNonNull(index.get(segment.network())),
                            Objects.requireNonNull(index.get(partner.segment().network())));
                }
            }
        }
        return groups;
    }
}
