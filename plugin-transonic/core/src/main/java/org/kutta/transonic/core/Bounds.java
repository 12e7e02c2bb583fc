package org.kutta.transonic.core;

import java.util.Arrays;
import java.util.stream.Stream;
import org.kutta.api.Vec3;

/** A box with its sides along the axes. */
public record Bounds(Vec3 low, Vec3 high) {
    public static Bounds of(Stream<Vec3> points) {
        double[] low = new double[3];
        double[] high = new double[3];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        points.forEach(point -> {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], along(point, axis));
                high[axis] = Math.max(high[axis], along(point, axis));
            }
        });
        return new Bounds(Vec3.at(low, 0), Vec3.at(high, 0));
    }

    /** Returns component 0, 1 or 2 of a vector. */
    public static double along(Vec3 vector, int axis) {
        return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
    }

    public static Vec3 unit(int axis) {
        return axis == 0 ? Vec3.X : axis == 1 ? Vec3.Y : Vec3.Z;
    }

    public Vec3 centre() {
        return low.towards(high, 0.5);
    }

    public Vec3 extent() {
        return high.minus(low);
    }

    /** Returns its longest side. */
    public double size() {
        Vec3 extent = extent();
        return Math.max(extent.x(), Math.max(extent.y(), extent.z()));
    }

    public Bounds widened(double margin) {
        Vec3 step = new Vec3(margin, margin, margin);
        return new Bounds(low.minus(step), high.plus(step));
    }

    public boolean contains(Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            if (along(point, axis) < along(low, axis) || along(point, axis) > along(high, axis)) {
                return false;
            }
        }
        return true;
    }
}
