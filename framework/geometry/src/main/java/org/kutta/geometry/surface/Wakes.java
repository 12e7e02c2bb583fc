package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.assembly.Assembly;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.assembly.Run;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.RingLoft;
import org.kutta.geometry.shape.Tags;

/** Sheds the wakes of all lifting surfaces. A surface that stands on another follows that one's wake. */
final class Wakes {
    /** A body's pull on a wake fades over at least this many of its radii. */
    private static final double BODY_RADII = 3;

    private final Assembly assembly;
    private final List<RunPanels> runs;
    private final Map<Root, Seam> seams;
    private final List<Patch> surfaces;
    private final FarField far;
    private final Fineness fineness;
    private final Consumer<Diagnostic> notes;
    private final Map<RunPanels, PointGrid> grids = new HashMap<>();

    Wakes(
            Assembly assembly,
            List<RunPanels> runs,
            Map<Root, Seam> seams,
            List<Patch> surfaces,
            FarField far,
            Fineness fineness,
            Consumer<Diagnostic> notes) {
        this.assembly = assembly;
        this.runs = runs;
        this.seams = seams;
        this.surfaces = surfaces;
        this.far = far;
        this.fineness = fineness;
        this.notes = notes;
    }

    /** Returns one wake for each network of a run. */
    List<Patch> patches(RunPanels run) {
        PointGrid whole = grid(run);
        List<Patch> patches = new ArrayList<>();
        int next = 0;
        for (List<Vec3> edge : run.trailingEdges()) {
            int first = next;
            next += edge.size() - 1;
            PointGrid piece =
                    new PointGrid(whole.rows(), edge.size(), (row, column) -> whole.point(row, first + column));
            patches.add(new Patch(run.run().lifter(), Tags.WAKE, Network.Role.WAKE, piece.flipped()));
        }
        return patches;
    }

    private PointGrid grid(RunPanels run) {
        PointGrid grid = grids.get(run);
        if (grid == null) {
            grid = shed(run);
            grids.put(run, grid);
        }
        return grid;
    }

    private PointGrid shed(RunPanels panels) {
        Run run = panels.run();
        Lifter lifter = run.lifter();
        List<Vec3> edge = new ArrayList<>();
        panels.trailingEdges().forEach(piece -> edge.addAll(piece.subList(edge.isEmpty() ? 0 : 1, piece.size())));
        WakeSheet sheet = new WakeSheet(
                edge, run.start().map(this::guide), run.end().map(this::guide), lead(lifter, edge.get(0)), far);
        List<Patch> obstacles = surfaces.stream()
                .filter(patch -> !patch.role().isWake()
                        && !patch.owner().part().equals(lifter.part())
                        && !assembly.joined(patch.owner(), lifter))
                .toList();
        Loft loft = lifter.defined();
        WakeSteering.steer(
                sheet, loft.area() / loft.length(), obstacles, fineness, note -> notes.accept(note.on(lifter.part())));
        return sheet.grid();
    }

    /** Keeps a cowl's wake on the axis until it has passed the centre body. */
    private double lead(Lifter lifter, Vec3 trailingEdge) {
        if (!(lifter.loft() instanceof RingLoft) || far.direction().z() == 0) {
            return 0;
        }
        return assembly.hulls().stream()
                .filter(hull -> hull.part().equals(lifter.part()))
                .mapToDouble(hull -> hull.shape().back() - trailingEdge.x())
                .reduce(0, Math::max);
    }

    private WakeSheet.Guide guide(Root root) {
        if (root.host() instanceof Hull hull) {
            List<Vec3> points =
                    new ArrayList<>(Objects.requireNonNull(seams.get(root)).wakeLine());
            points.add(far.from(points.get(points.size() - 1)));
            return new WakeSheet.Guide(points, BODY_RADII * hull.radius());
        }
        for (RunPanels host : runs) {
            for (Junction junction : host.junctions()) {
                if (junction.roots().contains(root)) {
                    return new WakeSheet.Guide(
                            alongHost(junction, root, grid(host)),
                            root.guest().loft().chord(root.contact().deep()));
                }
            }
        }
        throw root.contact()
                .refusal("it meets a part of that surface that is inside a body", "Move it further from the body.");
    }

    private static List<Vec3> alongHost(Junction junction, Root root, PointGrid hostWake) {
        int column = IntStream.range(0, hostWake.columns())
                .boxed()
                .min(Comparator.comparingDouble(i -> hostWake.point(0, i).distance(junction.trailingEdge())))
                .orElseThrow();
        List<Vec3> points = new ArrayList<>(junction.wakeLine(root));
        IntStream.range(1, hostWake.rows()).forEach(row -> points.add(hostWake.point(row, column)));
        return points;
    }
}
