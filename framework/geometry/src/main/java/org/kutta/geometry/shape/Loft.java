package org.kutta.geometry.shape;

import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;

/**
 * Airfoil sections swept along a span: a wing, fin, pylon or cowl.
 *
 * <p>The span parameter runs from 0 to 1 in proportion to length seen from the front, in the direction that makes x,
 * span and the upper side a right-handed set. The wrap parameter runs from −1 at the lower trailing edge through 0 at
 * the leading edge to 1 at the upper trailing edge; even steps in it are cosine steps along the chord.
 */
public interface Loft {
    /** Returns the frame at a span parameter. Beyond 0 and 1 the loft carries straight on, or round again. */
    Frame frame(double span);

    /** Returns the height of the mean surface, in local chords. */
    double camber(double chordFraction, double span);

    /** Returns half the thickness, in local chords; zero if {@link #thin}. */
    double halfThickness(double chordFraction, double span);

    boolean thin();

    /** Tells whether span parameters 0 and 1 are the same section. */
    boolean closed();

    /** Returns the length seen from the front. */
    double length();

    /** Returns the span parameters, from 0 to 1, between which it is smooth. */
    double[] breaks();

    default double chord(double span) {
        return frame(span).chord().length();
    }

    default Vec3 meanPoint(double chordFraction, double span) {
        return frame(span).point(chordFraction, camber(chordFraction, span));
    }

    /** Returns the planform area, measured along the surface. */
    default double area() {
        double[] breaks = breaks();
        double area = 0;
        for (int i = 1; i < breaks.length; i++) {
            area += chord(0.5 * (breaks[i - 1] + breaks[i])) * (breaks[i] - breaks[i - 1]) * length();
        }
        return area;
    }

    /** Returns a point of the skin. */
    default Vec3 point(double wrap, double span) {
        double fraction = Scalars.cosine(Math.abs(wrap));
        return frame(span).point(fraction, camber(fraction, span) + Math.signum(wrap) * halfThickness(fraction, span));
    }
}
