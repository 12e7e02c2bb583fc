package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.geometry.assembly.Assembly;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.shape.Loft;

/**
 * Where wakes go.
 *
 * @param x the plane in which they all end, so that their edges match
 */
record FarField(Vec3 direction, double x) {
    private static final double SPANS = 30;

    static FarField behind(Assembly assembly, Vec3 direction) {
        List<Vec3> extremes = new ArrayList<>();
        for (Lifter lifter : assembly.lifters()) {
            Loft loft = lifter.loft();
            for (double span : DoubleStream.concat(Arrays.stream(loft.breaks()), DoubleStream.of(0.25, 0.5, 0.75))
                    .toArray()) {
                extremes.add(loft.meanPoint(0, span));
                extremes.add(loft.meanPoint(1, span));
            }
        }
        for (Hull hull : assembly.hulls()) {
            extremes.add(hull.shape().centre(hull.shape().front()).plus(hull.radius(), Vec3.Y));
            extremes.add(hull.shape().centre(hull.shape().back()).plus(-hull.radius(), Vec3.Y));
        }
        Box box = Box.of(extremes);
        return new FarField(direction, box.high().x() + SPANS * box.size());
    }

    /** Returns the end of the straight line from a point. */
    Vec3 from(Vec3 point) {
        return along(point, x - point.x());
    }

    /** Returns the point that lies a distance in x downstream of another. */
    Vec3 along(Vec3 point, double distance) {
        return point.plus(distance / direction.x(), direction);
    }
}
