package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.cells.CellFace;
import org.kutta.euler.core.cells.CellFlow;
import org.kutta.euler.core.cells.ImplicitCycles;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.viscous.Strips;
import org.kutta.euler.core.viscous.ViscousCoupling;
import org.kutta.euler.core.viscous.WingStrip;
import org.kutta.numerics.loads.SpanTables;

/** The strips on which a wing's boundary layer runs. Each face is a panel, or several near an edge. */
final class CutStrips {
    /** Panels merge into faces at least this many chords long. Shorter ones would couple slowly, and see nothing more. */
    private static final double SHORTEST = 0.01;

    /** A strip has no layer if a larger share than this of any face is inside another component. */
    private static final double HIDDEN = 0.4;

    /** A wake's first step in chords, the ratio of its steps, and their number. */
    private static final double FIRST_STEP = 0.012;

    private static final double GROWTH = 1.35;
    private static final int STEPS = 12;

    private final CutMesh mesh;
    private final CellFlow flow;
    private final Skin skin;
    private final Map<Integer, List<CutMesh.Cover>> covers;
    private final List<List<BoundaryFace>> rows = new ArrayList<>();
    private final List<List<WakePatch>> wakes = new ArrayList<>();
    private double bareArea;

    CutStrips(Problem problem, CutMesh mesh, Panels panels, CellFlow flow) {
        this.mesh = mesh;
        this.flow = flow;
        skin = new Skin(flow, problem.flow().air().gamma());
        covers = Skin.byPanel(mesh);
        for (Panels.Loft loft : panels.lofts()) {
            Network network = loft.network();
            if (network.role() == Network.Role.WALL
                    && problem.geometry()
                            .part(network.part())
                            .filter(ViscousCoupling::covers)
                            .isPresent()) {
                for (int column = 0; column < network.grid().columns() - 1; column++) {
                    addStrip(loft, column);
                }
            }
        }
    }

    /** Returns the rows at which a strip's faces end, alike on both sides. */
    private static List<Integer> ends(PointGrid grid, int column) {
        int nose = grid.rows() / 2;
        IntFunction<Vec3> middle = row -> grid.point(row, column).towards(grid.point(row, column + 1), 0.5);
        double shortest = SHORTEST * middle.apply(0).distance(middle.apply(nose));
        TreeSet<Integer> ends = new TreeSet<>(List.of(0, nose, grid.rows() - 1));
        for (int row = 1, last = 0; row < nose; row++) {
            Vec3 point = middle.apply(row);
            if (point.distance(middle.apply(last)) >= shortest
                    && point.distance(middle.apply(nose)) >= 0.5 * shortest) {
                ends.addAll(List.of(row, grid.rows() - 1 - row));
                last = row;
            }
        }
        return List.copyOf(ends);
    }

    private void addStrip(Panels.Loft loft, int from) {
        int to = from + 1;
        PointGrid grid = loft.network().grid();
        List<Integer> ends = ends(grid, from);
        int count = ends.size() - 1;
        List<BoundaryFace> faces = new ArrayList<>();
        double exposed = 0;
        for (int n = 0; n < count; n++) {
            int first = ends.get(n);
            int last = ends.get(n + 1);
            List<CutMesh.Cover> own = new ArrayList<>();
            for (int row = first; row < last; row++) {
                own.addAll(covers.getOrDefault(2 * (loft.first() + from * (grid.rows() - 1) + row), List.of()));
            }
            exposed += 0.5 * own.stream().mapToDouble(CutMesh.Cover::area).sum();
            List<Vec3> corners = List.of(
                    grid.point(first, from), grid.point(first, to), grid.point(last, to), grid.point(last, from));
            skin.add(corners, own, 1 - HIDDEN).ifPresent(faces::add);
        }
        Vec3 edge = grid.point(0, to).minus(grid.point(0, from));
        if (faces.size() < count || SpanTables.isUpright(edge)) {
            bareArea += exposed;
            return;
        }
        rows.add(faces);
        Vec3 tail = grid.point(0, from).plus(0.5, edge);
        Vec3 chord = tail.minus(grid.point(grid.rows() / 2, from).towards(grid.point(grid.rows() / 2, to), 0.5));
        wakes.add(IntStream.range(0, STEPS)
                .mapToObj(n -> {
                    double step = FIRST_STEP * Math.pow(GROWTH, n);
                    Vec3 centre = tail.plus((step - FIRST_STEP) / (GROWTH - 1) + 0.5 * step, chord);
                    return WakePatch.of(mesh, flow, centre, chord.times(step), edge);
                })
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList());
    }

    /** Returns the strips, whose blowing adds to what the walls have now. */
    Strips strips(ImplicitCycles cycles) {
        if (rows.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "No thick wing has a strip that is clear of other components, on which a boundary layer could run.",
                    "Leave out viscous."));
        }
        List<CellFace> faces = flow.mesh().border().faces();
        List<CellFace> walls = faces.stream().filter(Forces::isWall).toList();
        double[] prescribed =
                walls.stream().mapToDouble(face -> face.given[Wall.BLOWING]).toArray();
        Runnable write = () -> {
            for (int n = 0; n < prescribed.length; n++) {
                walls.get(n).given[Wall.BLOWING] = prescribed[n];
            }
            skin.write();
            cycles.clearSources();
            wakes.forEach(wake -> wake.forEach(patch -> patch.addSources(cycles)));
        };
        List<WingStrip> strips = IntStream.range(0, rows.size())
                .mapToObj(n -> new WingStrip(skin.cells(), rows.get(n), List.copyOf(wakes.get(n))))
                .toList();
        return new Strips(strips, bareArea, skin::read, write);
    }
}
