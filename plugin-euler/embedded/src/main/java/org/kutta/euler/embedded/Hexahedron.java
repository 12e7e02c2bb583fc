package org.kutta.euler.embedded;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Side;

/** A cell of a block, with its corners numbered by the bits of i, j and k. */
record Hexahedron(List<Vec3> corners) {
    static Hexahedron of(GridBlock block, int i, int j, int k) {
        return new Hexahedron(IntStream.range(0, 8)
                .mapToObj(n -> block.point(i + (n & 1), j + (n >> 1 & 1), k + (n >> 2)))
                .toList());
    }

    /** A side of a cell. Its corners run counter-clockwise as seen from inside, and its area vector points out. */
    record Quad(List<Vec3> corners, Vec3 vector, Vec3 centre) {}

    Vec3 middle() {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            sum = sum.plus(corner);
        }
        return sum.times(0.125);
    }

    Quad side(Side side) {
        int base = side.isMax() ? 1 << side.axis() : 0;
        int first = 1 << side.firstAxis();
        int second = 1 << side.secondAxis();
        Vec3 a = corners.get(base);
        Vec3 b = corners.get(base + first);
        Vec3 c = corners.get(base + first + second);
        Vec3 d = corners.get(base + second);
        Vec3 vector = c.minus(a).cross(d.minus(b)).times(0.5);
        double before = b.minus(a).cross(c.minus(a)).length();
        double after = c.minus(a).cross(d.minus(a)).length();
        Vec3 centre = a.plus(c)
                .plus(b.towards(d, before + after > 0 ? after / (before + after) : 0.5))
                .times(1.0 / 3);
        return vector.dot(centre.minus(middle())) > 0
                ? new Quad(List.of(a, d, c, b), vector, centre)
                : new Quad(List.of(a, b, c, d), vector.times(-1), centre);
    }

    /** Sums the pyramids from its middle to its sides. */
    Vec3 centroid() {
        Vec3 middle = middle();
        Vec3 moment = Vec3.ZERO;
        double total = 0;
        for (Side side : Side.values()) {
            Quad quad = side(side);
            double volume = quad.vector.dot(quad.centre.minus(middle));
            moment = moment.plus(0.75 * volume, quad.centre.minus(middle));
            total += volume;
        }
        return middle.plus(1 / total, moment);
    }
}
