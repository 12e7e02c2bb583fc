package org.kutta.propfan.core.section;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.math.Scalars;

/** One polar round the whole circle, interpolated linearly. An index of even bins finds the interval at once. */
final class PolarCurve {
    private static final int BINS = 720;

    private final double[] alpha;
    private final double[] cl;
    private final double[] cd;
    private final double[] cm;
    private final int[] firstInBin = new int[BINS];
    private final double lowest;
    private final double highest;
    private final double leastDrag;

    PolarCurve(Polar polar) {
        List<Polar.Entry> data = polar.points();
        List<Polar.Entry> entries = FullCircle.of(data);
        alpha = entries.stream().mapToDouble(Polar.Entry::alpha).toArray();
        cl = entries.stream().mapToDouble(Polar.Entry::cl).toArray();
        cd = entries.stream().mapToDouble(Polar.Entry::cd).toArray();
        cm = entries.stream().mapToDouble(Polar.Entry::cm).toArray();
        lowest = data.get(0).alpha();
        highest = data.get(data.size() - 1).alpha();
        leastDrag = Arrays.stream(cd).min().orElseThrow();
        for (int bin = 1; bin < BINS; bin++) {
            firstInBin[bin] = interval(firstInBin[bin - 1], Math.PI * (2.0 * bin / BINS - 1));
        }
    }

    double leastDrag() {
        return leastDrag;
    }

    /** Adds a share of the coefficients at an angle to a sum. */
    void add(double angle, double share, Coefficients sum) {
        int bin = (int) ((angle + Math.PI) * (BINS / (2 * Math.PI)));
        int i = interval(firstInBin[Math.max(0, Math.min(BINS - 1, bin))], angle);
        double t = (angle - alpha[i]) / (alpha[i + 1] - alpha[i]);
        sum.cl += share * (cl[i] + t * (cl[i + 1] - cl[i]));
        sum.cd += share * (cd[i] + t * (cd[i + 1] - cd[i]));
        sum.cm += share * (cm[i] + t * (cm[i + 1] - cm[i]));
        sum.beyond |= angle < lowest || angle > highest ? Coefficients.ALPHA : 0;
    }

    /** Returns the angle nearest to zero at which the lift rises through zero. */
    double zeroLiftAngle() {
        double nearest = Math.PI;
        for (int i = 1; i < alpha.length; i++) {
            if (cl[i - 1] < 0 && cl[i] >= 0) {
                double angle = Scalars.lerp(alpha[i - 1], alpha[i], cl[i - 1] / (cl[i - 1] - cl[i]));
                nearest = Math.abs(angle) < Math.abs(nearest) ? angle : nearest;
            }
        }
        return Math.abs(nearest) < Math.PI / 8 ? nearest : 0;
    }

    private int interval(int start, double angle) {
        int i = start;
        while (i < alpha.length - 2 && alpha[i + 1] <= angle) {
            i++;
        }
        return i;
    }
}
