package org.kutta.optimizer.disc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;

/**
 * One side of one strip, at stations that crowd towards both edges. Ordinates are in chords, and count outwards on either side.
 *
 * <p>The flow is read from the solver's faces by local linear regression along the chord, so the faces may have any shape and order.
 */
final class Line {
    static final int INTERVALS = 32;

    /** The chord fraction of each station. */
    static final double[] X = IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(n -> 0.5 - 0.5 * Math.cos(Math.PI * n / INTERVALS))
            .toArray();

    final double place;
    final boolean isUpper;
    final Reshapable.Axes axes;

    /** The ordinates of the gridded shape, and how far the design has moved them. */
    final double[] base = new double[X.length];

    final double[] offset = new double[X.length];

    Line(Reshapable part, double place, boolean isUpper) {
        this.place = place;
        this.isUpper = isUpper;
        axes = part.axes(place);
        Arrays.setAll(base, n -> sign() * part.ordinate(place, X[n], isUpper));
    }

    /** Returns the station, with its fraction, of a chord fraction. */
    static double station(double x) {
        return Math.acos(1 - 2 * Math.max(0, Math.min(1, x))) * INTERVALS / Math.PI;
    }

    /** Returns the length of chord that a station stands for. */
    static double width(int n) {
        return 0.5 * (X[Math.min(n + 1, INTERVALS)] - X[Math.max(n - 1, 0)]);
    }

    /** Returns the derivative by x of values at the stations. */
    static double slope(double[] values, int n) {
        return (values[Math.min(n + 1, INTERVALS)] - values[Math.max(n - 1, 0)]) / (2 * width(n));
    }

    /** Returns the curvature at an inner station, which is negative where the side is convex, from the turn of its two chords. */
    static double curvature(double[] ordinates, int n) {
        double before = ordinates[n] - ordinates[n - 1];
        double after = ordinates[n + 1] - ordinates[n];
        double turn = Math.atan2(after, X[n + 1] - X[n]) - Math.atan2(before, X[n] - X[n - 1]);
        return 2 * turn / (Math.hypot(after, X[n + 1] - X[n]) + Math.hypot(before, X[n] - X[n - 1]));
    }

    int sign() {
        return isUpper ? 1 : -1;
    }

    /** Returns the designed ordinates. */
    double[] ordinates() {
        double[] ordinates = new double[X.length];
        Arrays.setAll(ordinates, n -> base[n] + offset[n]);
        return ordinates;
    }

    /** Returns a point of the gridded shape. */
    Vec3 point(int n) {
        return axes.nose().plus(X[n], axes.chord()).plus(sign() * base[n], axes.up());
    }
}
