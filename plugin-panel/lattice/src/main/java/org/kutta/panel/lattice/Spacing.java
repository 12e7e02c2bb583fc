package org.kutta.panel.lattice;

import java.util.stream.DoubleStream;

/**
 * Where vortices and control points lie.
 *
 * <p>Both directions are uniform in the angle θ of a cosine spacing, and control points lie halfway between vortices in
 * θ, not in distance. The sums over vortices then become Gauss rules for the square-root singularities at the edges, and
 * converge far faster than on a uniform lattice (Lan, J. Aircraft 11, 1974).
 */
final class Spacing {
    private Spacing() {}

    /** Returns the chord fraction of vortex k of n. */
    static double vortex(int k, int n) {
        return cosine((2 * k + 1.0) / (2 * n + 1));
    }

    /** Returns the chord fraction of the control point behind vortex k; for k = −1, the leading edge. */
    static double controlPoint(int k, int n) {
        return cosine((2 * k + 2.0) / (2 * n + 1));
    }

    /** Returns the share of the chord that vortex k stands for: its weight in the Gauss rule. */
    static double share(int k, int n) {
        return Math.PI / (2 * n + 1) * Math.sin(Math.PI * (2 * k + 1.0) / (2 * n + 1));
    }

    /**
     * Returns span parameters for about n strips: edges at the even indices, and control stations at the odd ones. Edges
     * fall on the breaks, unless those are so many that they merely sample a curved planform.
     */
    static double[] span(int n, double[] breaks) {
        double[] kept = breaks.length <= 1 + n / 4 ? breaks : new double[] {0, 1};
        DoubleStream.Builder stations = DoubleStream.builder().add(0);
        for (int piece = 1; piece < kept.length; piece++) {
            double from = angle(kept[piece - 1]);
            double to = angle(kept[piece]);
            long steps = 2 * Math.max(1, Math.round(n * (to - from)));
            for (int i = 1; i <= steps; i++) {
                stations.add(cosine(from + (to - from) * i / (double) steps));
            }
        }
        return stations.build().toArray();
    }

    /** Maps θ/π to a fraction of the length. */
    private static double cosine(double angle) {
        return (1 - Math.cos(Math.PI * angle)) / 2;
    }

    private static double angle(double fraction) {
        return Math.acos(1 - 2 * fraction) / Math.PI;
    }
}
