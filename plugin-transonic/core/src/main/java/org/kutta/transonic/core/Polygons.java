package org.kutta.transonic.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kutta.api.Vec3;

/** Measures of polygons that are flat, or nearly so. */
public final class Polygons {
    private Polygons() {}

    /** Returns the area times the normal of the side from which the corners run counter-clockwise. */
    public static Vec3 area(List<Vec3> corners) {
        Vec3 sum = Vec3.ZERO;
        for (int n = 2; n < corners.size(); n++) {
            sum = sum.plus(0.5, fan(corners, n));
        }
        return sum;
    }

    public static Vec3 centroid(List<Vec3> corners) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int n = 2; n < corners.size(); n++) {
            double weight = fan(corners, n).length();
            sum = sum.plus(weight / 3, corners.get(0).plus(corners.get(n - 1)).plus(corners.get(n)));
            total += weight;
        }
        return total > 0 ? sum.times(1 / total) : corners.get(0);
    }

    /** Returns the same polygon as seen from its other side. */
    public static List<Vec3> reversed(List<Vec3> corners) {
        List<Vec3> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Returns the part of a vector that lies in the plane with a unit normal. */
    public static Vec3 tangential(Vec3 vector, Vec3 normal) {
        return vector.plus(-vector.dot(normal), normal);
    }

    private static Vec3 fan(List<Vec3> corners, int last) {
        Vec3 first = corners.get(0);
        return corners.get(last - 1).minus(first).cross(corners.get(last).minus(first));
    }
}
