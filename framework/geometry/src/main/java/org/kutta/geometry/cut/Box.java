package org.kutta.geometry.cut;

import org.kutta.api.Vec3;

/**
 * A box of an {@link Octree}.
 *
 * @param level 0 for a box of the root lattice
 * @param i its place along x among the boxes of its level; likewise j and k
 */
public record Box(int level, int i, int j, int k, Vec3 low, Vec3 high) {
    public Vec3 size() {
        return high.minus(low);
    }

    public Vec3 centre() {
        return low.towards(high, 0.5);
    }

    public double volume() {
        Vec3 size = size();
        return size.x() * size.y() * size.z();
    }

    /** Returns its longest edge. */
    public double width() {
        Vec3 size = size();
        return Math.max(size.x(), Math.max(size.y(), size.z()));
    }

    /** Returns the distance of a point from it, which is zero inside. */
    public double distance(Vec3 point) {
        double x = Math.max(0, Math.max(low.x() - point.x(), point.x() - high.x()));
        double y = Math.max(0, Math.max(low.y() - point.y(), point.y() - high.y()));
        double z = Math.max(0, Math.max(low.z() - point.z(), point.z() - high.z()));
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Returns its least and then its greatest coordinates, widened by a margin. */
    double[] bounds(double margin) {
        return new double[] {
            low.x() - margin,
            low.y() - margin,
            low.z() - margin,
            high.x() + margin,
            high.y() + margin,
            high.z() + margin
        };
    }

    /** Returns a point inside that lies on no plane of a regular shape. */
    Vec3 oddPoint() {
        Vec3 size = size();
        return low.plus(new Vec3(0.4142135623 * size.x(), 0.5772156649 * size.y(), 0.4342944819 * size.z()));
    }

    /** Returns a side as a polygon that faces outwards. Side 2a is the low one along axis a, and 2a + 1 the high one. */
    double[] side(int side) {
        double[] bounds = bounds(0);
        int axis = side / 2;
        int first = (axis + 2 - side % 2) % 3;
        int second = 3 - axis - first;
        double[] polygon = new double[12];
        for (int corner = 0; corner < 4; corner++) {
            polygon[3 * corner + axis] = bounds[axis + 3 * (side % 2)];
            polygon[3 * corner + first] = bounds[first + (corner == 1 || corner == 2 ? 3 : 0)];
            polygon[3 * corner + second] = bounds[second + (corner >= 2 ? 3 : 0)];
        }
        return polygon;
    }
}
