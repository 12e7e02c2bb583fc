package org.kutta.panel.perturbation;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.kutta.api.Vec3;

/** A wing section, as two grid lines from one leading-edge point to one trailing-edge point. Heights are from its chord. */
final class Section {
    final List<Vec3> upper;
    final List<Vec3> lower;
    final Vec3 nose;
    final Vec3 chord;

    /** The unit vector across the chord towards the upper side. */
    final Vec3 up;

    private final Ordinates top;
    private final Ordinates bottom;

    /** One side's heights in chords, interpolated in the root of the chord fraction. */
    static final class Ordinates {
        private final NavigableMap<Double, Double> heights = new TreeMap<>();

        void add(double fraction, double height) {
            heights.put(Math.sqrt(Math.max(0, fraction)), height);
        }

        double at(double fraction) {
            double root = Math.sqrt(fraction);
            Map.Entry<Double, Double> before = heights.floorEntry(root);
            Map.Entry<Double, Double> after = heights.higherEntry(root);
            if (before == null || after == null) {
                return Objects.requireNonNull(before == null ? after : before).getValue();
            }
            return before.getValue()
                    + (after.getValue() - before.getValue())
                            * (root - before.getKey())
                            / (after.getKey() - before.getKey());
        }
    }

    Section(List<Vec3> upper, List<Vec3> lower) {
        this.upper = upper;
        this.lower = lower;
        nose = upper.get(0);
        chord = upper.get(upper.size() - 1).minus(nose);
        up = chord.cross(area(upper, lower)).unit();
        top = ordinates(upper);
        bottom = ordinates(lower);
    }

    /** Returns twice the vector area between two lines. */
    static Vec3 area(List<Vec3> upper, List<Vec3> lower) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 1; k < upper.size(); k++) {
            sum = sum.plus(
                    upper.get(k - 1).minus(upper.get(0)).cross(upper.get(k).minus(upper.get(0))));
        }
        for (int k = 1; k < lower.size(); k++) {
            sum = sum.minus(
                    lower.get(k - 1).minus(lower.get(0)).cross(lower.get(k).minus(lower.get(0))));
        }
        return sum;
    }

    private Ordinates ordinates(List<Vec3> side) {
        Ordinates ordinates = new Ordinates();
        side.forEach(point -> ordinates.add(fraction(point), height(point)));
        return ordinates;
    }

    double fraction(Vec3 point) {
        return Math.max(0, Math.min(1, point.minus(nose).dot(chord) / chord.dot(chord)));
    }

    double height(Vec3 point) {
        return point.minus(nose).dot(up) / chord.length();
    }

    double camber(double fraction) {
        return 0.5 * (top.at(fraction) + bottom.at(fraction));
    }

    /** Returns 1 on the upper side and 0 on the lower. A tip's cap lies between. */
    double upperShare(Vec3 point) {
        double fraction = fraction(point);
        double thickness = top.at(fraction) - bottom.at(fraction);
        return thickness > 1e-12 ? Math.max(0, Math.min(1, (height(point) - bottom.at(fraction)) / thickness)) : 0.5;
    }

    double distance(Vec3 point) {
        return nose.plus(fraction(point), chord).distance(point);
    }
}
