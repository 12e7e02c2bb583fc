package org.kutta.geometry.cut;

import org.kutta.api.Vec3;

/** Convex polygons, as the x, y and z of each corner in turn. The corners run counter-clockwise as seen from the front. */
final class Polygons {
    static final double[] NONE = new double[0];

    private Polygons() {}

    /** Returns the part between the least and the greatest coordinates. */
    static double[] clipped(double[] polygon, double[] bounds) {
        double[] kept = polygon;
        for (int side = 0; side < 6 && kept.length > 0; side++) {
            int axis = side % 3;
            boolean crosses = false;
            for (int at = axis; at < kept.length; at += 3) {
                crosses |= side < 3 ? kept[at] < bounds[side] : kept[at] > bounds[side];
            }
            kept = crosses ? Plane.across(axis, bounds[side]).keep(kept, side < 3 ? 1 : -1) : kept;
        }
        return kept;
    }

    /** Returns the area times the unit normal. */
    static Vec3 areaVector(double[] p) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = 3; at + 3 < p.length; at += 3) {
            double ax = p[at] - p[0];
            double ay = p[at + 1] - p[1];
            double az = p[at + 2] - p[2];
            double bx = p[at + 3] - p[0];
            double by = p[at + 4] - p[1];
            double bz = p[at + 5] - p[2];
            x += ay * bz - az * by;
            y += az * bx - ax * bz;
            z += ax * by - ay * bx;
        }
        return new Vec3(0.5 * x, 0.5 * y, 0.5 * z);
    }

    static double area(double[] polygon) {
        return areaVector(polygon).length();
    }

    static Vec3 centroid(double[] polygon) {
        Vec3 first = Vec3.at(polygon, 0);
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int corner = 1; 3 * corner + 3 < polygon.length; corner++) {
            Vec3 a = Vec3.at(polygon, corner).minus(first);
            Vec3 b = Vec3.at(polygon, corner + 1).minus(first);
            double area = a.cross(b).length();
            sum = sum.plus(area / 3, a.plus(b));
            total += area;
        }
        return total > 0 ? first.plus(1 / total, sum) : first;
    }

    static double[] reversed(double[] polygon) {
        double[] other = new double[polygon.length];
        for (int at = 0; at < polygon.length; at += 3) {
            System.arraycopy(polygon, at, other, polygon.length - 3 - at, 3);
        }
        return other;
    }
}
