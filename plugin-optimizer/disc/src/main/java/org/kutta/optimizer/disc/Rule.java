package org.kutta.optimizer.disc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.input.Settings;

/**
 * The rules of Campbell and Smith (AIAA 87-2552) that turn a pressure error into a change of shape. In subsonic flow the curvature
 * changes with the error, ΔC = ΔCp (1 + C²)ᴮ. In supersonic flow the slope does, so Δr″ = K d(ΔCp)/dx.
 */
final class Rule {
    /** K, which is ½ √(M² − 1) of linear theory at Mach 1.05 (NASA CR-189652). */
    private static final double SLOPE_FACTOR = 0.16;

    /** The rules blend over this range of Mach number about the switch. */
    private static final double BLEND = 0.2;

    /** A design keeps at least this share of the thickness. */
    private static final double LEAST_THICKNESS = 0.2;

    private final Settings options;
    private final Strips strips;
    private final LocalMach mach;

    Rule(Settings options, Strips strips, LocalMach mach) {
        this.options = options;
        this.strips = strips;
        this.mach = mach;
    }

    /**
     * Moves every line.
     *
     * @param cp by line and station
     * @param errors the target less that; zero where nothing is asked
     * @return whether the least thickness or the greatest offset held a line back
     */
    boolean apply(double[][] cp, double[][] errors) {
        List<Line> lines = strips.lines();
        double[][] changes = new double[lines.size()][];
        Arrays.setAll(changes, n -> integrate(smoothed(kinks(lines.get(n), cp[n], errors[n]))));
        for (int pass = 0; pass < options.integer(Keys.CROSS_SMOOTHING); pass++) {
            smoothAcross(changes);
        }
        boolean isHeld = false;
        for (int number = 0; number < changes.length; number++) {
            Line line = lines.get(number);
            double share = allowed(number, changes[number]);
            isHeld |= share < 1;
            for (int n = 0; n < Line.X.length; n++) {
                line.offset[n] += share * changes[number][n];
            }
        }
        return isHeld;
    }

    /** Returns the change of slope at each station. */
    private double[] kinks(Line line, double[] cp, double[] errors) {
        double most = options.number(Keys.MOST_CP);
        double[] ordinates = line.ordinates();
        double[] subsonic = new double[cp.length];
        double[] supersonic = new double[cp.length];
        for (int n = 0; n < cp.length; n++) {
            double error = options.number(Keys.RELAXATION) * Math.max(-most, Math.min(most, errors[n]));
            double local = mach.at(cp[n] + 0.5 * errors[n]);
            double share = Math.max(0, Math.min(1, 0.5 + (local - options.number(Keys.SWITCH_MACH)) / BLEND));
            supersonic[n] = share * error;
            subsonic[n] = (1 - share) * error;
        }
        double[] kinks = new double[cp.length];
        for (int n = 1; n < Line.INTERVALS; n++) {
            double curvature = Line.curvature(ordinates, n);
            double slope = Math.min(options.number(Keys.MOST_SLOPE), Math.abs(Line.slope(ordinates, n)));
            double gain =
                    Math.pow(1 + curvature * curvature, options.number(Keys.NOSE)) * Math.pow(1 + slope * slope, 1.5);
            kinks[n] = Line.width(n) * (gain * subsonic[n] + SLOPE_FACTOR * Line.slope(supersonic, n));
        }
        return kinks;
    }

    private double[] smoothed(double[] kinks) {
        for (int pass = 0; pass < options.integer(Keys.SMOOTHING); pass++) {
            double[] old = kinks.clone();
            for (int n = 1; n < Line.INTERVALS; n++) {
                kinks[n] = 0.25 * (old[n - 1] + 2 * old[n] + old[n + 1]);
            }
        }
        return kinks;
    }

    /** Each kink shears all that lies behind it. The whole is then turned about the nose until the trailing edge is back. */
    private static double[] integrate(double[] kinks) {
        double[] change = new double[kinks.length];
        double slope = 0;
        for (int n = 1; n < change.length; n++) {
            slope += kinks[n - 1];
            change[n] = change[n - 1] + slope * (Line.X[n] - Line.X[n - 1]);
        }
        double gap = change[Line.INTERVALS];
        Arrays.setAll(change, n -> change[n] - gap * Line.X[n]);
        return change;
    }

    private void smoothAcross(double[][] changes) {
        double[][] old = changes.clone();
        for (int number = 0; number < old.length; number++) {
            int strip = number % strips.count();
            double[] own = old[number];
            double[] before = old[number - strip + strips.strip(strip - 1)];
            double[] after = old[number - strip + strips.strip(strip + 1)];
            changes[number] = IntStream.range(0, own.length)
                    .mapToDouble(n -> 0.25 * (before[n] + 2 * own[n] + after[n]))
                    .toArray();
        }
    }

    /** Returns the share of a change that leaves the strip thick enough, and near enough to its first shape. */
    private double allowed(int number, double[] change) {
        List<Line> lines = strips.lines();
        Line line = lines.get(number);
        double share = 1;
        for (int n = 1; n < Line.INTERVALS; n++) {
            double thickness = line.base[n] - line.sign() * strips.part.ordinate(line.place, Line.X[n], !line.isUpper);
            double other = strips.sides.size() > 1 ? lines.get((number + strips.count()) % lines.size()).offset[n] : 0;
            double room = Math.max(0, (1 - LEAST_THICKNESS) * thickness + line.offset[n] + other);
            double reach = Math.max(0, options.number(Keys.MOST_OFFSET) - Math.signum(change[n]) * line.offset[n]);
            double allowed = change[n] < 0 ? Math.min(room, reach) : reach;
            share = Math.abs(change[n]) > allowed ? Math.min(share, allowed / Math.abs(change[n])) : share;
        }
        return share;
    }
}
