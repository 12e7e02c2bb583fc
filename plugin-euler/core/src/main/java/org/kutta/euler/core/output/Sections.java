package org.kutta.euler.core.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.numerics.loads.SpanTables;

/** The tables of section loads and pressures. */
public final class Sections {
    /** The surfaces of a nacelle that have sections of their own. */
    private static final Set<String> APART = Set.of("centreBody", "pylon");

    private final Problem problem;
    private final Whole whole;
    private final List<BoundaryFace> walls;

    public Sections(Problem problem, Border border) {
        this.problem = problem;
        whole = Whole.of(border.layout(), problem.flow());
        walls = Forces.walls(border);
    }

    public void addTo(Result.Builder result) {
        SpanTables tables = new SpanTables(problem);
        Layout layout = whole.layout();
        if (layout.space() == VolumeGrid.Space.FULL) {
            new SectionCuts(problem, facets(), layout.mirrored()).addTo(tables);
        } else {
            Map<String, List<SectionCuts.Piece>> outlines = new LinkedHashMap<>();
            for (BoundaryFace face : walls) {
                List<Vec3> ends =
                        face.corners().stream().map(layout.origin()::plus).toList();
                int first = ends.get(1).minus(ends.get(0)).cross(Vec3.Y).dot(face.normal()) < 0 ? 0 : 1;
                outlines.computeIfAbsent(name(face), added -> new ArrayList<>())
                        .add(new SectionCuts.Piece(
                                new SectionCuts.Segment(ends.get(first), ends.get(1 - first)),
                                whole.cp(face.state.pressure)));
            }
            outlines.forEach((part, pieces) ->
                    SectionCuts.addOutline(tables, part, pieces, layout.space() == VolumeGrid.Space.PLANAR));
        }
        tables.addTo(result);
    }

    private static String name(BoundaryFace face) {
        return face.label.part() + (APART.contains(face.label.surface()) ? "." + face.label.surface() : "");
    }

    /** A face's gradient is that of the mean pressures at its corners, along its two diagonals. */
    private List<SectionCuts.Facet> facets() {
        Map<Vec3, double[]> nodes = new HashMap<>();
        List<List<Vec3>> corners = walls.stream().map(BoundaryFace::corners).toList();
        for (int n = 0; n < walls.size(); n++) {
            for (Vec3 corner : corners.get(n)) {
                double[] sum = nodes.computeIfAbsent(corner, added -> new double[2]);
                sum[0] += whole.cp(walls.get(n).state.pressure);
                sum[1]++;
            }
        }
        List<SectionCuts.Facet> facets = new ArrayList<>();
        for (int n = 0; n < walls.size(); n++) {
            List<Vec3> c = corners.get(n);
            double[] cp = c.stream()
                    .map(nodes::get)
                    .mapToDouble(sum -> Objects.requireNonNull(sum)[0] / sum[1])
                    .toArray();
            Vec3 first = c.get(2).minus(c.get(0));
            Vec3 second = c.get(3).minus(c.get(1));
            Vec3 normal = first.cross(second);
            Vec3 gradient = second.cross(normal)
                    .times(cp[2] - cp[0])
                    .plus(cp[3] - cp[1], normal.cross(first))
                    .times(1 / (normal.dot(normal) + Double.MIN_NORMAL));
            facets.add(new SectionCuts.Facet(name(walls.get(n)), c, whole.cp(walls.get(n).state.pressure), gradient));
        }
        return facets;
    }
}
