package org.kutta.api.geometry;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A structured patch of surface or wake.
 *
 * @param name unique in its model
 * @param part the component that it belongs to, which its loads are booked to
 * @param surface its tag in that component, for boundary conditions
 * @param loaded whether its pressures count in the vehicle's loads
 */
public record Network(String name, String part, String surface, Role role, PointGrid grid, boolean loaded) {
    /** What a network stands for. A wake's first row is its upstream edge, and its columns run downstream. */
    public enum Role {
        /** A wall with the flow on its upper side. Walls and bases together enclose volumes. */
        WALL,
        /** A wall of no thickness, with flow on both sides. */
        SHEET,
        /** A blunt base, facing the separated region. Its rim sheds {@link #BASE_WAKE}s. */
        BASE,
        /** A wake from a sharp trailing edge, where the pressures of both sides are equal. */
        WAKE,
        /** A wake from the rim of a base. */
        BASE_WAKE,
        /** A wake of one strength, taken at its first point, that joins a wing's wake to a body. */
        CARRY_OVER;

        public boolean isWake() {
            return this == WAKE || this == BASE_WAKE || this == CARRY_OVER;
        }
    }

    public Network withGrid(PointGrid other) {
        return new Network(name, part, surface, role, other, loaded);
    }

    /** Tells whether it lies in the plane y = 0, and so is its own mirror image. */
    public boolean liesInSymmetryPlane() {
        List<Vec3> points = grid.points();
        double size = points.stream().mapToDouble(points.get(0)::distance).max().orElse(0);
        return points.stream().allMatch(point -> Math.abs(point.y()) <= 1e-9 * size);
    }
}
