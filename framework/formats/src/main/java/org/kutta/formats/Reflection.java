package org.kutta.formats;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/** Images of networks in the planes of symmetry that files declare. */
public final class Reflection {
    private Reflection() {}

    /** Returns a grid's image in a plane through the origin, point for point, or nothing if it lies in that plane. */
    public static Optional<PointGrid> of(PointGrid grid, Vec3 unitNormal) {
        List<Vec3> points = grid.points();
        double size = points.stream().mapToDouble(points.get(0)::distance).max().orElse(0);
        return points.stream().allMatch(point -> Math.abs(point.dot(unitNormal)) <= 1e-9 * size)
                ? Optional.empty()
                : Optional.of(grid.map(point -> point.plus(-2 * point.dot(unitNormal), unitNormal)));
    }
}
