package org.kutta.geometry.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.TriangleMesh;

/**
 * The triangles that cut an {@link Octree}. They are the skins of closed solids, which may overlap or be open in y = 0, and sheets
 * with fluid on both sides, which may run into the solids. A skin faces the fluid. Each triangle has a label of the caller's choice.
 */
public final class CutSurface {
    /** Rays head to starboard, so that they never meet the opening of a half model. */
    private static final List<Vec3> RAYS = List.of(
            new Vec3(0.0731, 0.1379, 1).unit(),
            new Vec3(-0.1129, 0.1823, -1).unit(),
            new Vec3(-0.3719, 1, 0.4241).unit());

    /** Beyond this share of its whole size, a point's side of a triangle's plane is not in doubt. */
    private static final double CERTAIN = 1e-10;

    private record Triangle(Vec3 a, Vec3 b, Vec3 c, Plane plane, int label, boolean isSheet) {}

    /** Collects triangles. Those without area are dropped. */
    public static final class Builder {
        private final List<Triangle> triangles = new ArrayList<>();

        /** Adds a triangle that runs counter-clockwise as seen from the fluid, or from a sheet's front. */
        public Builder add(Vec3 a, Vec3 b, Vec3 c, int label, boolean isSheet) {
            Vec3 normal = b.minus(a).cross(c.minus(a));
            if (normal.length() > 0 && b.distance(c) > 0) {
                triangles.add(new Triangle(a, b, c, new Plane(a, normal.unit()), label, isSheet));
            }
            return this;
        }

        /** Adds two triangles for each panel, split along its shorter diagonal. The grid's upper side is the front. */
        public Builder add(PointGrid grid, int label, boolean isSheet) {
            for (int column = 1; column < grid.columns(); column++) {
                for (int row = 1; row < grid.rows(); row++) {
                    Vec3 a = grid.point(row - 1, column - 1);
                    Vec3 b = grid.point(row - 1, column);
                    Vec3 c = grid.point(row, column);
                    Vec3 d = grid.point(row, column - 1);
                    if (a.distance(c) <= b.distance(d)) {
                        add(a, b, c, label, isSheet).add(a, c, d, label, isSheet);
                    } else {
                        add(a, b, d, label, isSheet).add(b, c, d, label, isSheet);
                    }
                }
            }
            return this;
        }

        /** Adds a solid's skin. */
        public Builder add(TriangleMesh mesh, int label) {
            for (int n = 0; n < mesh.triangles(); n++) {
                add(mesh.point(n, 0), mesh.point(n, 1), mesh.point(n, 2), label, false);
            }
            return this;
        }

        public CutSurface build() {
            return new CutSurface(triangles.toArray(new Triangle[0]));
        }
    }

    private final Triangle[] triangles;
    private final double[][] bounds;
    private final BoundsTree tree;
    private final double size;

    private CutSurface(Triangle[] triangles) {
        this.triangles = triangles;
        bounds = new double[triangles.length][6];
        for (int n = 0; n < triangles.length; n++) {
            double[] p = polygon(n);
            for (int axis = 0; axis < 3; axis++) {
                bounds[n][axis] = Math.min(p[axis], Math.min(p[axis + 3], p[axis + 6]));
                bounds[n][axis + 3] = Math.max(p[axis], Math.max(p[axis + 3], p[axis + 6]));
            }
        }
        tree = new BoundsTree(bounds, IntStream.range(0, triangles.length).toArray());
        size = triangles.length == 0 ? 0 : tree.low().distance(tree.high());
    }

    public int triangles() {
        return triangles.length;
    }

    public Vec3 point(int triangle, int corner) {
        Triangle own = triangles[triangle];
        return corner == 0 ? own.a : corner == 1 ? own.b : own.c;
    }

    /** Returns the unit normal towards the fluid, or a sheet's front. */
    public Vec3 normal(int triangle) {
        return triangles[triangle].plane.normal();
    }

    public int label(int triangle) {
        return triangles[triangle].label;
    }

    public boolean isSheet(int triangle) {
        return triangles[triangle].isSheet;
    }

    /** Tells whether any of the accepted triangles reaches into a box that is widened by a margin. */
    public boolean touches(Box box, double margin, IntPredicate accepted) {
        double[] widened = box.bounds(margin);
        return tree.any(
                widened,
                n -> BoundsTree.meet(bounds[n], widened) && accepted.test(n) && clipped(n, widened).length > 0);
    }

    /** Tells whether a point is in a solid. */
    public boolean isSolid(Vec3 point) {
        return depth(point) > 0;
    }

    /** Counts the solids that hold a point. Rays vote, so that a crack between two networks does not mislead it. */
    int depth(Vec3 point) {
        int first = depth(point, RAYS.get(0));
        int second = depth(point, RAYS.get(1));
        return first == second
                ? first
                : Math.max(Math.min(first, second), Math.min(Math.max(first, second), depth(point, RAYS.get(2))));
    }

    private int depth(Vec3 point, Vec3 ray) {
        if (triangles.length == 0) {
            return 0;
        }
        Vec3 far = point.plus(2 * size + point.distance(tree.low()), ray);
        double[] from = {point.x(), point.y(), point.z()};
        double[] direction = {ray.x(), ray.y(), ray.z()};
        return tree.sum(from, direction, n -> triangles[n].isSheet ? 0 : crossing(n, far, point));
    }

    /** Returns 1 if a segment passes through a triangle from front to back, −1 if from back to front, and else 0. */
    int crossing(int triangle, Vec3 from, Vec3 to) {
        Triangle t = triangles[triangle];
        boolean startsInFront = isInFront(t, from);
        if (startsInFront == isInFront(t, to)) {
            return 0;
        }
        int way = Orientation.passing(from, to, t.a, t.b);
        boolean hits = way == Orientation.passing(from, to, t.b, t.c) && way == Orientation.passing(from, to, t.c, t.a);
        return !hits ? 0 : startsInFront ? 1 : -1;
    }

    private boolean isInFront(Triangle t, Vec3 point) {
        double height = t.plane.height(point);
        return Math.abs(height) > CERTAIN * size ? height > 0 : Orientation.of(t.a, t.b, t.c, point) >= 0;
    }

    /** Returns the parts of the triangles within some bounds. */
    List<Fragment> fragments(double[] within) {
        List<Fragment> found = new ArrayList<>();
        tree.any(within, n -> {
            double[] polygon = BoundsTree.meet(bounds[n], within) ? clipped(n, within) : Polygons.NONE;
            if (polygon.length > 0) {
                found.add(new Fragment(n, polygon));
            }
            return false;
        });
        return found;
    }

    private double[] clipped(int triangle, double[] within) {
        Plane plane = triangles[triangle].plane;
        Vec3 n = plane.normal();
        double reach = Math.abs(n.x()) * (within[3] - within[0])
                + Math.abs(n.y()) * (within[4] - within[1])
                + Math.abs(n.z()) * (within[5] - within[2]);
        boolean misses = Math.abs(plane.height(within, 0) + plane.height(within, 3)) > reach * (1 + 1e-9);
        return misses ? Polygons.NONE : Polygons.clipped(polygon(triangle), within);
    }

    Plane plane(int triangle) {
        return triangles[triangle].plane;
    }

    private double[] polygon(int triangle) {
        double[] polygon = new double[9];
        for (int corner = 0; corner < 3; corner++) {
            point(triangle, corner).store(polygon, corner);
        }
        return polygon;
    }
}
