package org.kutta.geometry.cut;

import java.math.BigDecimal;
import org.kutta.api.Vec3;

/** Exact signs of volumes, by which a segment crosses a closed surface once however near it passes to an edge. */
final class Orientation {
    /** Bounds the rounding of the determinant (Shewchuk, Discrete Comput. Geom. 18, 1997). */
    private static final double ROUNDING = 8e-16;

    private Orientation() {}

    /** Returns 1 if d is on the side from which a, b and c run counter-clockwise, −1 if on the other, and else 0. */
    static int of(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        Vec3 u = b.minus(a);
        Vec3 v = c.minus(a);
        Vec3 w = d.minus(a);
        double volume = u.cross(v).dot(w);
        double size = (Math.abs(u.y() * v.z()) + Math.abs(u.z() * v.y())) * Math.abs(w.x())
                + (Math.abs(u.z() * v.x()) + Math.abs(u.x() * v.z())) * Math.abs(w.y())
                + (Math.abs(u.x() * v.y()) + Math.abs(u.y() * v.x())) * Math.abs(w.z());
        return Math.abs(volume) >= ROUNDING * size ? (int) Math.signum(volume) : exactly(a, b, c, d);
    }

    /** Returns the way in which a line passes an edge. It is never zero, and reverses with the edge. */
    static int passing(Vec3 from, Vec3 to, Vec3 a, Vec3 b) {
        int sign = of(from, to, a, b);
        if (sign != 0) {
            return sign;
        }
        // As if the line were shifted in an odd direction.
        return to.minus(from).cross(b.minus(a)).dot(new Vec3(0.3183098861, 0.6931471805, 0.5772156649)) > 0 ? 1 : -1;
    }

    private static int exactly(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        BigDecimal[] u = difference(b, a);
        BigDecimal[] v = difference(c, a);
        BigDecimal[] w = difference(d, a);
        BigDecimal volume = BigDecimal.ZERO;
        for (int n = 0; n < 3; n++) {
            int next = (n + 1) % 3;
            int last = (n + 2) % 3;
            volume = volume.add(u[next].multiply(v[last])
                    .subtract(u[last].multiply(v[next]))
                    .multiply(w[n]));
        }
        return volume.signum();
    }

    private static BigDecimal[] difference(Vec3 a, Vec3 b) {
        return new BigDecimal[] {
            new BigDecimal(a.x()).subtract(new BigDecimal(b.x())),
            new BigDecimal(a.y()).subtract(new BigDecimal(b.y())),
            new BigDecimal(a.z()).subtract(new BigDecimal(b.z()))
        };
    }
}
