package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.Patch;
import org.kutta.api.result.FieldMesh;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.cells.CellFace;
import org.kutta.euler.core.cells.CellFlow;
import org.kutta.euler.core.cells.CellMesh;
import org.kutta.euler.core.field.Window;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.SurfaceOutput;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.geometry.cut.BoxMesh;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Groups;

/** The finite volumes of cut cells. A small piece joins its largest neighbour, and a cell's facets merge where they nearly line up. */
final class CutMesh {
    /** A piece with less than this share of its box is small. */
    private static final double SMALL = 0.2;

    /** The facets of one face have the same normal, once each component is rounded to this. */
    private static final double ALIGNED = 0.35;

    /** The volume that is written reaches this many sizes of the vehicle beyond it. */
    private static final double VOLUME_MARGIN = 0.5;

    /**
     * The part of a panel that a face covers.
     *
     * @param isBack whether it is on the back of a sheet
     */
    record Cover(int panel, boolean isBack, CellFace face, double area, Vec3 centre) {}

    /** One side of a facet. The vector points out of the flow. */
    private record Side(Facet facet, int panel, boolean isBack, Vec3 vector) {}

    /** The facets that will make one face, and for a disk the cell behind it. */
    private record Cluster(Panel.Surface surface, int behind, Vec3 normal, List<Side> sides) {}

    private final CutCells cut;
    private final Panels panels;
    private final Function<Patch.Label, Optional<Condition>> conditions;
    private final double gamma;
    private final CellMesh.Builder builder;
    private final int[] cellOf;
    private final Map<List<Object>, BoundaryFace.Kind> kinds = new HashMap<>();
    private final List<Cover> covers = new ArrayList<>();
    private final CellMesh mesh;

    CutMesh(CutCells cut, Panels panels, boolean isHalf, Conditions conditions, double gamma) {
        this.cut = cut;
        this.panels = panels;
        this.conditions = conditions::of;
        this.gamma = gamma;
        builder = new CellMesh.Builder(isHalf);
        cellOf = new int[cut.pieces()];
        addCells();
        for (int n = 0; n < cut.apertures(); n++) {
            if (cut.to(n) >= 0) {
                builder.face(cellOf[cut.from(n)], cellOf[cut.to(n)], cut.areaVector(n), cut.centre(n));
            } else {
                Patch.Role role = isHalf && cut.side(n) == 2
                        ? Patch.Role.SYMMETRY
                        : cut.side(n) == 1 ? Patch.Role.OUTFLOW : Patch.Role.FAR_FIELD;
                builder.border()
                        .add(
                                cellOf[cut.from(n)],
                                cut.areaVector(n),
                                cut.centre(n),
                                kind(Patch.Label.of(role), false),
                                List.of());
            }
        }
        clusters().forEach((cell, own) -> own.forEach(cluster -> addFace(cell, cluster)));
        mesh = builder.build();
    }

    CellMesh mesh() {
        return mesh;
    }

    List<Cover> covers() {
        return covers;
    }

    /** Returns the cell at a point, or a negative number where there is no air. */
    int cellAt(Vec3 point) {
        int piece = cut.pieceAt(point);
        return piece < 0 ? piece : cellOf[piece];
    }

    /** Returns the boxes near the vehicle, with the flow in each. */
    FieldMesh volume(CellFlow flow, Flow free) {
        Window window = Window.of(mesh.border()).widened(VOLUME_MARGIN);
        State state = new State();
        return BoxMesh.of(
                cut, mesh.border().layout().mirrored(), window::holds, SurfaceOutput.COLUMNS, (piece, isImage) -> {
                    flow.get(cellOf[piece], cut.centroid(piece), state);
                    return SurfaceOutput.values(
                            free, state, isImage ? state.velocity().mirrored() : state.velocity());
                });
    }

    private void addCells() {
        double[] volumes = new double[cut.pieces()];
        Arrays.setAll(volumes, cut::volume);
        Groups groups = mergeSmall(volumes);
        Vec3[] moments = new Vec3[volumes.length];
        BitSet irregular = new BitSet();
        for (int piece = 0; piece < volumes.length; piece++) {
            int group = groups.of(piece);
            Vec3 moment = cut.centroid(piece).times(volumes[piece]);
            moments[group] = group == piece ? moment : moments[group].plus(moment);
            volumes[group] += group == piece ? 0 : volumes[piece];
            irregular.set(group, irregular.get(group) || cut.isCut(piece));
        }
        for (int piece = 0; piece < volumes.length; piece++) {
            int group = groups.of(piece);
            cellOf[piece] = group < piece
                    ? cellOf[group]
                    : builder.cell(moments[piece].times(1 / volumes[piece]), irregular.get(piece));
        }
    }

    /** Each small piece joins the larger neighbour with which it shares the most area, counting a small neighbour for less. */
    private Groups mergeSmall(double[] volumes) {
        int[] partners = IntStream.range(0, volumes.length).toArray();
        double[] scores = new double[volumes.length];
        for (int n = 0; n < cut.apertures(); n++) {
            // Nothing merges across y = 0, so a whole model has the cells of its half.
            if (cut.to(n) >= 0 && !(cut.side(n) / 2 == 1 && cut.centre(n).y() == 0)) {
                boolean fromIsSmaller = volumes[cut.from(n)] < volumes[cut.to(n)];
                int piece = fromIsSmaller ? cut.from(n) : cut.to(n);
                int other = fromIsSmaller ? cut.to(n) : cut.from(n);
                double box = cut.isCut(piece) ? cut.tree().box(cut.leaf(piece)).volume() : 0;
                double score = cut.areaVector(n).length() * Math.min(volumes[other], SMALL * box);
                if (volumes[piece] < SMALL * box && score > scores[piece]) {
                    scores[piece] = score;
                    partners[piece] = other;
                }
            }
        }
        Groups groups = new Groups(volumes.length);
        for (int piece = 0; piece < partners.length; piece++) {
            groups.join(piece, partners[piece]);
        }
        return groups;
    }

    private Map<Integer, List<Cluster>> clusters() {
        Map<Integer, List<Cluster>> byCell = new LinkedHashMap<>();
        for (Facet facet : cut.facets()) {
            int panel = cut.surface().label(facet.triangle());
            Panel.Surface surface = panels.all().get(panel).surface();
            boolean isDisk = surface.label().role() == Patch.Role.DISK && facet.back() != Facet.SOLID;
            Vec3 vector = facet.areaVector();
            add(
                    byCell,
                    cellOf[facet.front()],
                    surface,
                    isDisk ? cellOf[facet.back()] : -1,
                    new Side(facet, panel, false, vector.times(-1)));
            if (!isDisk && facet.back() != Facet.SOLID) {
                add(byCell, cellOf[facet.back()], surface, -1, new Side(facet, panel, true, vector));
            }
        }
        return byCell;
    }

    private static void add(
            Map<Integer, List<Cluster>> byCell, int cell, Panel.Surface surface, int behind, Side side) {
        List<Cluster> own = byCell.computeIfAbsent(cell, added -> new ArrayList<>());
        Vec3 steps = side.vector.unit().times(1 / ALIGNED);
        Vec3 normal = new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z()));
        for (Cluster cluster : own) {
            if (cluster.behind == behind && cluster.normal.distance(normal) == 0 && cluster.surface.equals(surface)) {
                cluster.sides.add(side);
                return;
            }
        }
        own.add(new Cluster(surface, behind, normal, new ArrayList<>(List.of(side))));
    }

    private void addFace(int cell, Cluster cluster) {
        Vec3 vector = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double area = 0;
        Vec3[] centres = new Vec3[cluster.sides.size()];
        for (int n = 0; n < centres.length; n++) {
            Side side = cluster.sides.get(n);
            centres[n] = side.facet.centroid();
            vector = vector.plus(side.vector);
            area += side.vector.length();
            moment = moment.plus(side.vector.length(), centres[n]);
        }
        Vec3 centre = moment.times(1 / area);
        Patch.Label label = cluster.surface.label();
        boolean isStray = label.role() == Patch.Role.DISK && cluster.behind < 0;
        BoundaryFace.Kind kind = kind(isStray ? Patch.Label.of(Patch.Role.GUIDE) : label, cluster.surface.isPort());
        List<Vec3> corners = kind.condition() instanceof Wall
                ? List.of()
                : cluster.sides.stream()
                        .flatMap(side -> side.facet.corners().stream())
                        .toList();
        CellFace face = builder.border().add(cell, vector, centre, kind, corners);
        if (cluster.behind >= 0) {
            CellFace back = builder.border().add(cluster.behind, vector.times(-1), centre, kind, corners);
            builder.disk(face, back);
            face = back;
        }
        for (int n = 0; n < centres.length && face.isOnVehicle(); n++) {
            Side side = cluster.sides.get(n);
            covers.add(new Cover(side.panel, side.isBack, face, side.vector.length(), centres[n]));
        }
    }

    private BoundaryFace.Kind kind(Patch.Label label, boolean isPort) {
        return kinds.computeIfAbsent(
                List.of(label, isPort),
                added -> new BoundaryFace.Kind(label, conditions.apply(label).orElseGet(() -> Wall.mirror(gamma))));
    }
}
