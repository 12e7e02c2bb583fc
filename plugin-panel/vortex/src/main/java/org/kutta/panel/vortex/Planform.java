package org.kutta.panel.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;

/**
 * One side of a wing's mean surface, seen as if it were the starboard side. Its span runs from 0 at the root to 1 at the tip.
 *
 * @param root and {@code tip}, the surface's own span parameters there
 * @param reflected whether the surface is the port side, and so is mirrored
 */
record Planform(MeanSurface surface, double root, double tip, boolean reflected) {
    private static final int HALVINGS = 50;

    /** Returns a wing's starboard and port sides. */
    static List<Planform> sidesOf(MeanSurface surface) {
        double first = surface.point(0, 0).y();
        double last = surface.point(0, 1).y();
        double rounding = 1e-9 * Math.abs(last - first);
        if (surface.mirrored()) {
            Planform side = Math.abs(first) < Math.abs(last)
                    ? new Planform(surface, 0, 1, last < 0)
                    : new Planform(surface, 1, 0, first < 0);
            if (Math.abs(side.point(0, 0).y()) <= rounding && side.point(0, 1).y() > 0) {
                return List.of(side, side);
            }
        } else if (first * last < 0) {
            double middle = bisect(span -> surface.point(0, span).y() * last, 0, 1);
            return List.of(
                    new Planform(surface, middle, last > 0 ? 1 : 0, false),
                    new Planform(surface, middle, last > 0 ? 0 : 1, true));
        }
        throw new InputException(Diagnostic.error(
                        "This method needs a wing that runs from tip to tip, through y = 0 or through a body there.",
                        "Put its root at y = 0 or in a central body, and leave it mirrored.")
                .on(surface.part()));
    }

    /** Returns where a function that rises through an interval is zero, or the end at which it comes nearest. */
    static double bisect(DoubleUnaryOperator function, double from, double to) {
        if (function.applyAsDouble(from) >= 0) {
            return from;
        }
        double low = from;
        double high = to;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = 0.5 * (low + high);
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    Vec3 point(double fraction, double span) {
        Vec3 point = surface.point(fraction, root + span * (tip - root));
        return reflected ? point.mirrored() : point;
    }

    double nose(double span) {
        return point(0, span).x();
    }

    double tail(double span) {
        return point(1, span).x();
    }

    /** Returns the point of a section at an x, or its nearest end. */
    Vec3 at(double x, double span) {
        double chord = tail(span) - nose(span);
        return point(chord > 0 ? Math.max(0, Math.min(1, (x - nose(span)) / chord)) : 0, span);
    }

    /** Returns the spans of the defining sections. */
    double[] breaks() {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        Arrays.stream(surface.breaks())
                                .map(span -> (span - root) / (tip - root))
                                .filter(span -> span > 1e-9 && span < 1 - 1e-9))
                .sorted()
                .toArray();
    }

    /** Returns the leading edge's sweep between two spans. */
    double sweep(double from, double to) {
        Vec3 step = point(0, to).minus(point(0, from));
        return Math.atan2(step.x(), Math.hypot(step.y(), step.z()));
    }

    /** Returns the angle at which the chords meet the x axis, nose up. */
    double incidence() {
        Vec3 chords = point(1, 0).minus(point(0, 0)).plus(point(1, 0.5).minus(point(0, 0.5)));
        return Math.atan2(-chords.z(), chords.x());
    }
}
