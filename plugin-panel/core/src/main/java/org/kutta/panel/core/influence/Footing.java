package org.kutta.panel.core.influence;

import java.util.Comparator;
import org.kutta.api.Vec3;

/**
 * Where a point stands on a quadrilateral's facets, so that it can move with them.
 *
 * @param u with {@code v} and {@code uv}, the point's coefficients in the panel's bilinear map
 * @param miss how far the point is from the facets
 */
public record Footing(double u, double v, double uv, double miss) {
    public static Footing of(Panel panel, Vec3 point) {
        if (point.distance(panel.centre) <= 1e-9 * panel.width()) {
            return new Footing(0, 0, 0, 0);
        }
        return panel.facets(Vec3.ZERO).stream()
                .map(facet -> on(facet, point))
                .min(Comparator.comparingDouble(Footing::miss))
                .orElseThrow();
    }

    private static Footing on(Facet facet, Vec3 point) {
        Vec3 at = facet.frame.local(point);
        double[] sums = new double[3];
        double outside = 0;
        for (int corner = 0; corner < 3; corner++) {
            double[] linear = facet.barycentric(corner);
            double share = linear[0] + linear[1] * at.x() + linear[2] * at.y();
            int u = facet.corners[corner] % 3 - 1;
            int v = facet.corners[corner] / 3 - 1;
            sums[0] += share * u;
            sums[1] += share * v;
            sums[2] += share * u * v;
            // A parallelogram's fourth corner has the shares 1, −1 and 1.
            double beyond = facet.corners.length == 4 && corner == 1 ? 0 : Math.max(-share, share - 1);
            outside = Math.max(outside, beyond / Math.hypot(linear[1], linear[2]));
        }
        return new Footing(sums[0], sums[1], sums[2], outside + Math.abs(at.z()));
    }

    /** Returns the point on a panel with these corners; or its velocity, given theirs. */
    public Vec3 between(Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3) {
        return p0.times(0.25 * (1 - u - v + uv))
                .plus(0.25 * (1 + u - v - uv), p1)
                .plus(0.25 * (1 + u + v + uv), p2)
                .plus(0.25 * (1 - u + v - uv), p3);
    }
}
