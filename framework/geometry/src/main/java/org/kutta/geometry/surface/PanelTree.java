package org.kutta.geometry.surface;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.TriangleMesh;

/** A tree of boxes round panels, for finding where two surfaces cut or lie on each other. */
final class PanelTree {
    /** Probes stay this fraction of a panel's width inside it, so that surfaces that merely abut do not count. */
    private static final double INSET = 0.03;
    /** And this fraction off it, so that a cut exactly along a grid line does. */
    private static final double LIFT = 1e-5;

    private final Box box;
    private final List<PanelTree> children;
    private final List<Vec3> corners;

    private PanelTree(List<Vec3> corners) {
        this.corners = corners;
        children = List.of();
        box = Box.of(corners);
    }

    private PanelTree(PanelTree first, PanelTree second) {
        corners = List.of();
        children = List.of(first, second);
        box = first.box.union(second.box);
    }

    static PanelTree of(PointGrid grid) {
        return of(grid, 0, grid.rows() - 1, 0, grid.columns() - 1);
    }

    static PanelTree of(TriangleMesh mesh) {
        return of(mesh, 0, mesh.triangles());
    }

    private static PanelTree of(PointGrid grid, int top, int bottom, int left, int right) {
        if (bottom - top == 1 && right - left == 1) {
            return new PanelTree(List.of(
                    grid.point(top, left),
                    grid.point(top, right),
                    grid.point(bottom, right),
                    grid.point(bottom, left)));
        }
        int row = (top + bottom) / 2;
        int column = (left + right) / 2;
        return bottom - top > right - left
                ? new PanelTree(of(grid, top, row, left, right), of(grid, row, bottom, left, right))
                : new PanelTree(of(grid, top, bottom, left, column), of(grid, top, bottom, column, right));
    }

    private static PanelTree of(TriangleMesh mesh, int from, int to) {
        return to - from == 1
                ? new PanelTree(
                        List.of(mesh.point(from, 0), mesh.point(from, 1), mesh.point(from, 2), mesh.point(from, 2)))
                : new PanelTree(of(mesh, from, (from + to) / 2), of(mesh, (from + to) / 2, to));
    }

    Box box() {
        return box;
    }

    /** Returns a point where the two surfaces cut or overlap, if there is one. */
    Optional<Vec3> crossing(PanelTree other, double rounding) {
        if (!box.meets(other.box, rounding)) {
            return Optional.empty();
        }
        if (children.isEmpty() && other.children.isEmpty()) {
            Optional<Vec3> found = probe(other);
            return found.isPresent() ? found : other.probe(this);
        }
        if (children.isEmpty() || (!other.children.isEmpty() && other.box.size() > box.size())) {
            return other.crossing(this, rounding);
        }
        Optional<Vec3> found = children.get(0).crossing(other, rounding);
        return found.isPresent() ? found : children.get(1).crossing(other, rounding);
    }

    /** Tests this panel's inset outline, and a pin through its middle, against another panel. */
    private Optional<Vec3> probe(PanelTree other) {
        double across = at(0, 0.5).distance(at(1, 0.5));
        double along = at(0.5, 0).distance(at(0.5, 1));
        double width = Math.min(across, along);
        Vec3 lift = corners.get(2)
                .minus(corners.get(0))
                .cross(corners.get(3).minus(corners.get(1)))
                .unit()
                .times(LIFT * width);
        double u = INSET * width / across;
        double v = INSET * width / along;
        Vec3[] outline = {at(u, v), at(1 - u, v), at(1 - u, 1 - v), at(u, 1 - v)};
        Optional<Vec3> found =
                other.cut(at(0.43, 0.52).minus(lift), at(0.43, 0.52).plus(lift));
        Vec3[] lifted = new Vec3[4];
        for (int i = 0; i < 4; i++) {
            // Where an edge collapses the panel is narrower, and the lift must stay far below the inset.
            double local =
                    Math.min(outline[i].distance(outline[(i + 1) % 4]), outline[i].distance(outline[(i + 3) % 4]));
            lifted[i] = outline[i].plus(Math.min(1, local / width), lift);
        }
        for (int i = 0; i < 4 && found.isEmpty(); i++) {
            found = other.cut(lifted[i], lifted[(i + 1) % 4]);
        }
        return found;
    }

    private Vec3 at(double u, double v) {
        return corners.get(0).towards(corners.get(1), u).towards(corners.get(3).towards(corners.get(2), u), v);
    }

    /** Returns where a segment passes through one of the four triangles about this panel's middle. */
    private Optional<Vec3> cut(Vec3 from, Vec3 to) {
        Vec3 middle = at(0.5, 0.5);
        for (int i = 0; i < 4; i++) {
            Vec3 a = corners.get(i).minus(middle);
            Vec3 b = corners.get((i + 1) % 4).minus(middle);
            Vec3 normal = a.cross(b);
            double start = from.minus(middle).dot(normal);
            double end = to.minus(middle).dot(normal);
            double square = normal.dot(normal);
            if (start * end < 0 && square > 1e-16 * a.dot(a) * b.dot(b)) {
                Vec3 point = from.towards(to, start / (start - end));
                double first = point.minus(middle).cross(b).dot(normal) / square;
                double second = a.cross(point.minus(middle)).dot(normal) / square;
                if (first >= 0 && second >= 0 && first + second < 1) {
                    return Optional.of(point);
                }
            }
        }
        return Optional.empty();
    }
}
