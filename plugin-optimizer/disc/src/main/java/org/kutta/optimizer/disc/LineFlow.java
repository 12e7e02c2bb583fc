package org.kutta.optimizer.disc;

import org.kutta.api.Vec3;

/**
 * The flow at the stations of a line.
 *
 * @param massFlux density times velocity, over the free stream's
 * @param isSeen where the line is in the air, and not inside another component
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LineFlow(double[] cp, double[] density, Vec3[] massFlux, boolean[] isSeen) {
    /**
     * Returns the pressures on the designed shape, from those on the gridded one that is blown. To first order they differ by the
     * gradient across the curved streamlines, ρq²κ, and by that along them, times the two parts of the offset.
     */
    double[] cpOn(Line line) {
        double[] moved = cp.clone();
        for (int n = 1; n < Line.INTERVALS; n++) {
            double slope = Line.slope(line.base, n);
            double cosine = 1 / Math.hypot(1, slope);
            double across = -2 * massFlux[n].dot(massFlux[n]) / density[n] * Line.curvature(line.base, n);
            double along = isSeen[n - 1] && isSeen[n + 1] ? Line.slope(cp, n) * cosine : 0;
            moved[n] += line.offset[n] * cosine * (across + slope * along);
        }
        return moved;
    }
}
