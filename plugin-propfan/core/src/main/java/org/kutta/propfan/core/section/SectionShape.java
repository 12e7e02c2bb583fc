package org.kutta.propfan.core.section;

import org.kutta.api.geometry.Airfoil;
import org.kutta.propfan.core.math.Scalars;

/**
 * What the section models need to know of an outline. Its camber line is taken through thin-airfoil theory (Abbott and von
 * Doenhoff, <i>Theory of Wing Sections</i>, chapter 4).
 *
 * @param designLift the lift coefficient at which the flow meets the nose smoothly
 * @param moment about the quarter chord
 * @param slopeSquared the chordwise mean of the camber line's slope squared
 */
record SectionShape(double thickness, double zeroLiftAngle, double designLift, double moment, double slopeSquared) {
    /** Measures an outline whose points face each other as those of a blade station do. */
    static SectionShape of(Airfoil outline) {
        int nose = outline.size() / 2;
        double thickness = 0;
        double slopeSquared = 0;
        double[] fourier = new double[3];
        for (int i = 1; i <= nose; i++) {
            thickness = Math.max(thickness, outline.z(nose - i) - outline.z(nose + i));
            double from = along(outline, i - 1);
            double to = along(outline, i);
            if (to > from) {
                double slope = (camber(outline, i) - camber(outline, i - 1)) / (to - from);
                double start = Math.acos(1 - 2 * from);
                double end = Math.acos(1 - 2 * to);
                fourier[0] += slope * (end - start) / Math.PI;
                fourier[1] += 2 * slope * (Math.sin(end) - Math.sin(start)) / Math.PI;
                fourier[2] += slope * (Math.sin(2 * end) - Math.sin(2 * start)) / Math.PI;
                slopeSquared += slope * slope * (to - from);
            }
        }
        return new SectionShape(
                thickness,
                fourier[0] - fourier[1] / 2,
                Math.PI * fourier[1],
                Math.PI / 4 * (fourier[2] - fourier[1]),
                slopeSquared);
    }

    private static double along(Airfoil outline, int fromNose) {
        int nose = outline.size() / 2;
        return Scalars.clamp((outline.x(nose - fromNose) + outline.x(nose + fromNose)) / 2, 0, 1);
    }

    private static double camber(Airfoil outline, int fromNose) {
        int nose = outline.size() / 2;
        return (outline.z(nose - fromNose) + outline.z(nose + fromNose)) / 2;
    }
}
