package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Panel;

/** A model in one stream, with its sheets in one position. Panels are in Göthert's stretched space, unless they are physical. */
final class Shape {
    /** The far wake's length, in lengths of the wing. */
    private static final double FAR = 50;

    final Model model;
    final Flow flow;
    final double[] unknowns;

    /** The physical nodes of the sheets, by side and station, from the first beyond the edge to the core. */
    private final Vec3[][][] sheets;

    Shape(Model model, Flow flow, double[] unknowns) {
        this.model = model;
        this.flow = flow;
        this.unknowns = unknowns;
        sheets = new Vec3[model.sides.size()][model.counts.rows() + 1][];
        for (int side = 0; side < sheets.length && model.counts.separated(); side++) {
            sheets[side][0] = new Vec3[model.counts.sheetColumns() + 1];
            Arrays.fill(sheets[side][0], model.edge(side, 0));
            for (int station = 1; station < sheets[side].length; station++) {
                sheets[side][station] = model.cuts.nodes(model.edge(side, station), unknowns, model.cut(side, station));
            }
        }
    }

    private Shape(Shape original, int side, int station, Vec3[] nodes) {
        model = original.model;
        flow = original.flow;
        unknowns = original.unknowns;
        sheets = original.sheets.clone();
        sheets[side] = sheets[side].clone();
        sheets[side][station] = nodes;
    }

    /** Returns the shape with one station's nodes elsewhere. */
    Shape with(int side, int station, Vec3[] nodes) {
        return new Shape(this, side, station, nodes);
    }

    Vec3[] cut(int side, int station) {
        return sheets[side][station].clone();
    }

    /** Returns the stream's direction as a side meets it. */
    Vec3 stream(int side) {
        return side == 0 ? flow.direction() : flow.direction().mirrored();
    }

    Goethert rule(int side) {
        return new Goethert(flow.mach(), stream(side));
    }

    /** Returns the onset velocity that makes the conditions in stretched space those on the mass flux. */
    Vec3 onset(int side) {
        return rule(side).stretch(stream(side));
    }

    /** Returns a physical node. Line −1 is in the plane y = 0, and the station after the last ends the far wake. */
    Vec3 node(int side, int station, int line) {
        int rows = model.counts.rows();
        if (station > rows) {
            double length = model.edge(0, rows).x()
                    - model.sides.get(0).wing().grid.point(0, 0).x();
            Vec3 stream = stream(side);
            return node(side, rows, line)
                    .plus(FAR * length, new Vec3(1, model.hull.isPresent() ? 0 : stream.y() / stream.x(), 0));
        }
        int edge = model.counts.wingColumns();
        Vec3 point = line > edge
                ? sheets[side][station][line - edge - 1]
                : model.sides.get(side).wing().grid.point(station, Math.max(0, line));
        return line < 0 ? new Vec3(point.x(), 0, point.z()) : point;
    }

    private Vec3 corner(Cell cell, int row, int column) {
        return cell.kind() == Cell.Kind.BODY
                ? model.sides.get(cell.side()).skin().orElseThrow().point(row, column)
                : node(cell.side(), row, column);
    }

    Panel physical(Cell cell) {
        return Model.panel((row, column) -> corner(cell, row, column), cell.row(), cell.column());
    }

    Panel panel(Cell cell) {
        Goethert rule = rule(cell.side());
        return Model.panel((row, column) -> rule.stretch(corner(cell, row, column)), cell.row(), cell.column());
    }

    /** Returns a side's control points, in stretched space. */
    List<Vec3> probes(int side) {
        List<Vec3> points = new ArrayList<>();
        for (Cell cell : model.sides.get(side).cells()) {
            for (int k = 0; k < cell.probes(); k++) {
                points.add(panel(cell).point(cell.u(), k));
            }
        }
        return points;
    }

    /** Returns a node that has passed through the wing, the body or the plane of symmetry, if there is one. */
    Optional<Vec3> trespass() {
        for (int side = 0; side < sheets.length && model.counts.separated(); side++) {
            for (int station = 1; station < sheets[side].length; station++) {
                for (Vec3 node : sheets[side][station]) {
                    boolean crosses = sheets.length == 1 && !(node.y() > 0);
                    if (crosses
                            || isBeneath(side, station, node)
                            || model.hull
                                    .filter(body -> Math.abs(node.y()) < body.halfWidth(node))
                                    .isPresent()) {
                        return Optional.of(side == 0 ? node : node.mirrored());
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isBeneath(int side, int station, Vec3 point) {
        for (int line = 1; line <= model.counts.wingColumns(); line++) {
            Vec3 inner = node(side, station, line - 1);
            Vec3 outer = node(side, station, line);
            if (point.y() < outer.y()) {
                double height = point.z()
                        - inner.towards(outer, Math.max(0, point.y() - inner.y()) / (outer.y() - inner.y()))
                                .z();
                return !(model.cuts.sense * height > 0);
            }
        }
        return false;
    }

    /** Returns the twist of each panel of the free sheets, n·Q_st / |n|^(3/2) (NASA CR-3279, equation 10). */
    double[] twists() {
        return model.sides.stream()
                .flatMap(side -> side.cells().stream())
                .filter(cell -> cell.kind() == Cell.Kind.FREE_SHEET && cell.probes() > 0)
                .mapToDouble(this::twist)
                .toArray();
    }

    double twist(Cell cell) {
        Panel panel = physical(cell);
        Vec3 warp = panel.node(0)
                .plus(panel.node(8))
                .minus(panel.node(2).plus(panel.node(6)))
                .times(0.25);
        return panel.frame().normal().dot(warp) / Math.sqrt(0.25 * panel.area());
    }
}
