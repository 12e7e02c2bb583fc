package org.kutta.geometry.cut;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;

/** A plane through a point, with a unit normal towards its front. It splits convex {@link Polygons}. */
record Plane(Vec3 point, Vec3 normal) {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Returns the plane of constant coordinate along an axis. */
    static Plane across(int axis, double coordinate) {
        return new Plane(AXES.get(axis).times(coordinate), AXES.get(axis));
    }

    double height(double[] xyz, int at) {
        return normal.x() * (xyz[at] - point.x())
                + normal.y() * (xyz[at + 1] - point.y())
                + normal.z() * (xyz[at + 2] - point.z());
    }

    double height(Vec3 other) {
        return normal.dot(other.minus(point));
    }

    /** Returns 1 if a polygon has corners only in front, 2 if only behind, 3 if both, and 0 if it lies within the thickness. */
    int sides(double[] polygon, double thickness) {
        int sides = 0;
        for (int at = 0; at < polygon.length; at += 3) {
            double height = height(polygon, at);
            sides |= (height > thickness ? 1 : 0) | (height < -thickness ? 2 : 0);
        }
        return sides;
    }

    /** Returns the part of a polygon in front (sign 1) or behind (sign −1). One that lies in the plane counts as in front. */
    double[] keep(double[] polygon, int sign) {
        int sides = sides(polygon, 0);
        if (sides != 3) {
            return (sides == 2) == (sign < 0) ? polygon : Polygons.NONE;
        }
        double[] kept = new double[2 * polygon.length];
        int length = 0;
        int last = polygon.length - 3;
        double before = sign * height(polygon, last);
        for (int at = 0; at < polygon.length; last = at, at += 3) {
            double here = sign * height(polygon, at);
            for (int axis = 0; axis < 3 && before * here < 0; axis++) {
                kept[length++] =
                        polygon[last + axis] + before / (before - here) * (polygon[at + axis] - polygon[last + axis]);
            }
            for (int axis = 0; axis < 3 && here >= 0; axis++) {
                kept[length++] = polygon[at + axis];
            }
            before = here;
        }
        return length < 9 ? Polygons.NONE : Arrays.copyOf(kept, length);
    }

    /** Returns its part in a box, facing the front. */
    double[] within(Box box) {
        Vec3 centre = box.centre().plus(-height(box.centre()), normal);
        Vec3 first = normal.cross(Math.abs(normal.x()) < 0.7 ? Vec3.X : Vec3.Y)
                .unit()
                .times(2 * box.width());
        Vec3 second = normal.cross(first);
        double[] square = new double[12];
        centre.plus(first).store(square, 0);
        centre.plus(second).store(square, 1);
        centre.minus(first).store(square, 2);
        centre.minus(second).store(square, 3);
        return Polygons.clipped(square, box.bounds(0));
    }
}
