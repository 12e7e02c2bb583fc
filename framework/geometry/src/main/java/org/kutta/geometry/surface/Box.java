package org.kutta.geometry.surface;

import java.util.List;
import org.kutta.api.Vec3;

/** A box along the axes. */
record Box(Vec3 low, Vec3 high) {
    static Box of(List<Vec3> points) {
        Vec3 low = points.isEmpty() ? Vec3.ZERO : points.get(0);
        Vec3 high = low;
        for (Vec3 point : points) {
            low = new Vec3(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()), Math.min(low.z(), point.z()));
            high = new Vec3(
                    Math.max(high.x(), point.x()), Math.max(high.y(), point.y()), Math.max(high.z(), point.z()));
        }
        return new Box(low, high);
    }

    Box union(Box other) {
        return of(List.of(low, high, other.low, other.high));
    }

    /** Returns the length of its diagonal. */
    double size() {
        return low.distance(high);
    }

    boolean meets(Box other, double margin) {
        return low.x() <= other.high.x() + margin
                && other.low.x() <= high.x() + margin
                && low.y() <= other.high.y() + margin
                && other.low.y() <= high.y() + margin
                && low.z() <= other.high.z() + margin
                && other.low.z() <= high.z() + margin;
    }
}
