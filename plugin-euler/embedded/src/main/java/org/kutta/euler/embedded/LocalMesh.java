package org.kutta.euler.embedded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.boundary.FarField;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.cells.CellFace;
import org.kutta.euler.core.cells.CellMesh;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.problem.Conditions;

/** The finite volumes of a {@link Selection}. Wherever they end in the air, the outer flow is beyond them. */
final class LocalMesh {
    /** A face whose normal has this much of x is an exit. */
    private static final double DOWNSTREAM = 0.7;

    private final Selection selection;
    private final Conditions conditions;
    private final double gamma;
    private final CellMesh.Builder builder;
    private final Map<Patch.Label, BoundaryFace.Kind> kinds = new HashMap<>();
    private final Map<Integer, CellFace> diskFaces = new HashMap<>();
    private final Map<BoundaryFace, State> beyond = new HashMap<>();
    private final BoundaryFace.Kind edge;
    private final BoundaryFace.Kind exit;
    private final CellMesh mesh;

    LocalMesh(VolumeGrid grid, Region region, Conditions conditions, OuterFlow outer, Flow flow, RunContext run) {
        this.conditions = conditions;
        gamma = flow.air().gamma();
        selection = new Selection(grid, region, run);
        builder = new CellMesh.Builder(grid.mirrored());
        edge = open(flow, false);
        exit = open(flow, true);
        selection.places().forEach(this::add);
        IntStream.range(0, selection.connections().faces().size()).forEach(face -> addUncovered(face, region));
        mesh = builder.build();
        takeOuterFlow(outer);
    }

    CellMesh mesh() {
        return mesh;
    }

    private BoundaryFace.Kind open(Flow flow, boolean isExit) {
        Consumer<BoundaryFace> outer = face -> face.beyond.copy(Objects.requireNonNull(beyond.get(face)));
        return new BoundaryFace.Kind(
                Patch.Label.of(Patch.Role.FAR_FIELD), new FarField(State.freeStream(flow), gamma, outer, isExit));
    }

    private void add(Selection.Place place) {
        Hexahedron cell = selection.cell(place);
        int own = selection.number(place);
        boolean isOnEdge = false;
        for (Side side : Side.values()) {
            int other = selection.beside(place, side);
            Hexahedron.Quad quad = cell.side(side);
            if (other > own) {
                builder.face(own, other, quad.vector(), quad.centre());
            } else if (other == Selection.OPEN) {
                isOnEdge = true;
                builder.border()
                        .add(
                                own,
                                quad.vector(),
                                quad.centre(),
                                quad.vector().unit().x() > DOWNSTREAM ? exit : edge,
                                List.of());
            } else if (other == Selection.SURFACE) {
                addSurface(own, selection.face(place, side), quad);
            }
        }
        builder.cell(cell.centroid(), isOnEdge);
    }

    private void addSurface(int own, int face, Hexahedron.Quad quad) {
        selection.surface(face).ifPresent(label -> {
            CellFace added = builder.border().add(own, quad.vector(), quad.centre(), kind(label), quad.corners());
            if (label.role() == Patch.Role.DISK) {
                diskFaces.put(face, added);
                Optional.ofNullable(diskFaces.get(selection.connections().partner(face)))
                        .ifPresent(other -> builder.disk(other, added));
            }
        });
    }

    /** A wall whose cell was left out, as beside a pylon, still bears the outer flow's pressure. */
    private void addUncovered(int face, Region region) {
        Selection.Place place = selection.inside(face);
        selection
                .surface(face)
                .filter(label -> label.role() == Patch.Role.WALL && selection.number(place) == Selection.OPEN)
                .map(this::kind)
                .filter(kind -> kind.condition() instanceof Wall)
                .ifPresent(kind -> {
                    Hexahedron.Quad quad = selection
                            .cell(place)
                            .side(selection.connections().faces().get(face).side());
                    if (region.holds(quad.centre())) {
                        builder.border().add(CellFace.NO_OWNER, quad.vector(), quad.centre(), kind, quad.corners());
                    }
                });
    }

    private BoundaryFace.Kind kind(Patch.Label label) {
        return kinds.computeIfAbsent(
                label,
                added -> new BoundaryFace.Kind(label, conditions.of(label).orElseGet(() -> Wall.mirror(gamma))));
    }

    private void takeOuterFlow(OuterFlow outer) {
        List<CellFace> faces = mesh.border().faces().stream()
                .filter(face -> face.condition instanceof FarField || face.owner == CellFace.NO_OWNER)
                .toList();
        List<State> states = outer.at(faces.stream().map(face -> face.centre).toList());
        for (int n = 0; n < faces.size(); n++) {
            CellFace face = faces.get(n);
            beyond.put(face, states.get(n));
            if (face.owner == CellFace.NO_OWNER) {
                states.get(n).setOutward(face, 0);
                states.get(n).store(mesh.border().cells(), face.cell);
                Objects.requireNonNull(face.condition).apply(face, mesh.border().cells());
            }
        }
    }
}
