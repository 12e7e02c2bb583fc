package org.kutta.geometry.cut;

import java.util.Arrays;
import org.kutta.api.Vec3;

/**
 * The integrals of ξᵃηᵇζᶜ, with powers up to two, over a polyhedron. A homogeneous function's integral is that of (r·n) times it over
 * the faces, divided by its degree plus three (Lasserre, Proc. AMS 126, 1998).
 */
final class Moments {
    static final int COUNT = 27;

    /** Weights and area coordinates of a rule of degree six (Dunavant, Int. J. Numer. Methods Eng. 21, 1985), to be rotated. */
    private static final double[][] RULE = {
        {0.116786275726379, 0.501426509658179, 0.249286745170910, 0.249286745170910},
        {0.050844906370207, 0.873821971016996, 0.063089014491502, 0.063089014491502},
        {0.082851075618374, 0.053145049844817, 0.310352451033784, 0.636502499121399},
        {0.082851075618374, 0.053145049844817, 0.636502499121399, 0.310352451033784}
    };

    private final Box box;
    private final Vec3 origin;
    private final double[] sums = new double[COUNT];

    /** Sums about a point in or near the polyhedron, so that a sliver keeps its digits. */
    Moments(Box box, Vec3 origin) {
        this.box = box;
        this.origin = origin;
    }

    /** Returns the moments of a whole box. */
    static double[] ofBox() {
        double[] line = {1, 0.5, 1.0 / 3};
        double[] moments = new double[COUNT];
        Arrays.setAll(moments, n -> line[n % 3] * line[n / 3 % 3] * line[n / 9]);
        return moments;
    }

    /** Adds a polygon that faces outwards (sign 1) or inwards (sign −1). */
    void add(double[] polygon, int sign) {
        Vec3 first = scaled(Vec3.at(polygon, 0).minus(origin));
        for (int corner = 1; 3 * corner + 3 < polygon.length; corner++) {
            Vec3 second = scaled(Vec3.at(polygon, corner).minus(origin));
            Vec3 third = scaled(Vec3.at(polygon, corner + 1).minus(origin));
            double weight =
                    0.5 * sign * second.minus(first).cross(third.minus(first)).dot(first);
            for (double[] rule : RULE) {
                for (int turn = 0; turn < 3; turn++) {
                    double a = rule[1 + turn];
                    double b = rule[1 + (turn + 1) % 3];
                    double c = rule[1 + (turn + 2) % 3];
                    add(weight * rule[0], first.times(a).plus(b, second).plus(c, third));
                }
            }
        }
    }

    private void add(double weight, Vec3 point) {
        double x = point.x();
        double alongZ = weight;
        for (int c = 0; c < COUNT; c += 9, alongZ *= point.z()) {
            double alongY = alongZ;
            for (int b = c; b < c + 9; b += 3, alongY *= point.y()) {
                sums[b] += alongY;
                sums[b + 1] += alongY * x;
                sums[b + 2] += alongY * x * x;
            }
        }
    }

    private Vec3 scaled(Vec3 vector) {
        Vec3 size = box.size();
        return new Vec3(vector.x() / size.x(), vector.y() / size.y(), vector.z() / size.z());
    }

    /** Returns the moments in the coordinates of the unit cube. */
    double[] result() {
        double[] moments = new double[COUNT];
        Arrays.setAll(moments, n -> sums[n] / (3 + n % 3 + n / 3 % 3 + n / 9));
        double[] shift = new double[3];
        scaled(origin.minus(box.low())).store(shift, 0);
        for (int axis = 0, stride = 1; axis < 3; axis++, stride *= 3) {
            for (int n = 0; n < COUNT; n++) {
                if (n / stride % 3 == 0) {
                    moments[n + 2 * stride] += shift[axis] * (2 * moments[n + stride] + shift[axis] * moments[n]);
                    moments[n + stride] += shift[axis] * moments[n];
                }
            }
        }
        return moments;
    }
}
