package org.kutta.geometry.assembly;

import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;

/**
 * The curve along which a lifting surface comes out of its host.
 *
 * @param direction 1 if the exposed part lies towards rising span parameter, otherwise −1
 */
public record Root(Contact contact, int direction) {
    private static final int MOST_STEPS = 60;
    private static final double STEP_GROWTH = 1.15;
    private static final double NOSE_PROBE = 0.06;
    private static final double FARTHEST_NOSE = 0.25;

    public Lifter guest() {
        return contact.guest();
    }

    public Member host() {
        return contact.host();
    }

    /** Returns the side of a lifting host that it stands on: 1 for the upper, −1 for the lower. */
    public int side() {
        Loft loft = guest().loft();
        double step = 1e-3 * loft.chord(contact.deep()) / loft.length();
        double rise = place(loft.meanPoint(0.5, contact.deep() + direction * step))
                        .height()
                - place(loft.meanPoint(0.5, contact.deep() - direction * step)).height();
        return rise > 0 ? 1 : -1;
    }

    /** Returns a point in the coordinates of a lifting host. */
    public LoftPlace place(Vec3 point) {
        return LoftPlace.of(((Lifter) host()).loft(), point)
                .orElseThrow(() -> contact.refusal(
                        "near " + point + " it runs off that surface's tip",
                        "Move the junction away from the tip, or give both as sections of one wing."));
    }

    /**
     * Returns the span parameter at which a spanwise line of the guest's skin leaves the host.
     *
     * @throws InputException if the line never enters it
     */
    public double span(double wrap) {
        double span = nearestSpan(wrap);
        double gap = clearance(wrap).applyAsDouble(span);
        if (gap > 1e-9 * guest().loft().length()) {
            throw contact.refusal(
                    "its root is not wholly inside, and near " + guest().loft().point(wrap, span)
                            + " it passes outside by " + Diagnostic.number(gap),
                    "Move it further in, make the body larger there, or move it clear of the body altogether.");
        }
        return span;
    }

    public Vec3 point(double wrap) {
        return guest().loft().point(wrap, span(wrap));
    }

    /** Like {@link #span}, but a line that misses the host gives its nearest approach. */
    double nearestSpan(double wrap) {
        DoubleUnaryOperator clearance = clearance(wrap);
        double span = contact.deep();
        boolean outside = clearance.applyAsDouble(span) >= 0;
        if (outside && host() instanceof Hull) {
            span = Scalars.least(clearance, contact.from(), contact.to());
            if (clearance.applyAsDouble(span) >= 0) {
                return span;
            }
            outside = false;
        }
        Loft loft = guest().loft();
        double step = (outside ? -direction : direction) * 0.01 * loft.chord(contact.deep()) / loft.length();
        for (int i = 0; i < MOST_STEPS; i++) {
            if ((clearance.applyAsDouble(span + step) >= 0) != outside) {
                return Scalars.root(clearance, span, span + step);
            }
            span += step;
            step *= STEP_GROWTH;
        }
        throw contact.refusal(
                "it runs along that surface without crossing it", "Make the two meet at a steeper angle.");
    }

    /**
     * Returns the wrap parameter of the curve's foremost point. On a swept wing that meets its host obliquely, this is
     * a little above or below the leading edge.
     */
    public double nose() {
        double nose = 0;
        for (int pass = 0; pass < 3 && !guest().loft().thin(); pass++) {
            double below = station(point(nose - NOSE_PROBE));
            double above = station(point(nose + NOSE_PROBE));
            double bend = above + below - 2 * station(point(nose));
            if (bend > 0) {
                nose = Scalars.clamp(nose - 0.5 * NOSE_PROBE * (above - below) / bend, -FARTHEST_NOSE, FARTHEST_NOSE);
            }
        }
        return Math.abs(nose) < 1e-6 ? 0 : nose;
    }

    /** Returns how far aft a point is on the host: x on a body, the chord fraction on a lifting surface. */
    public double station(Vec3 point) {
        return host() instanceof Hull ? point.x() : place(point).chordFraction();
    }

    /** Returns the distance outside the host along a spanwise line of the guest. */
    DoubleUnaryOperator clearance(double wrap) {
        Loft loft = guest().loft();
        if (host() instanceof Hull hull) {
            return span -> hull.shape().sideClearance(loft.point(wrap, span));
        }
        Loft other = ((Lifter) host()).loft();
        int side = side();
        return span -> {
            LoftPlace place = place(loft.point(wrap, span));
            return (side * place.height() - other.halfThickness(place.chordFraction(), place.span()))
                    * other.chord(place.span());
        };
    }
}
