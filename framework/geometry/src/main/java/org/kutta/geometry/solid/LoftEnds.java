package org.kutta.geometry.solid;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.kutta.geometry.assembly.BodyContacts;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;

/** Carries the ends of a loft into the bodies and lofts on which they stand, so that no slit is left and no corner pokes out. */
final class LoftEnds {
    /** An end this near another loft, in its own chords, stands on it; and it is moved by no more than the reach. */
    private static final double TOUCHING = 0.02;

    private static final double REACH = 0.4;

    /** The sine of the shallowest angle at which one loft stands on another. */
    private static final double SHALLOWEST = 0.4;

    private final List<BodyShape> bodies;
    private final List<Loft> lofts;

    LoftEnds(List<BodyShape> bodies, List<Loft> lofts) {
        this.bodies = bodies;
        this.lofts = lofts;
    }

    /** Returns the span parameter at which each spanwise line ends, by its wrap, for the end at 0 or at 1. */
    DoubleUnaryOperator of(Loft loft, int end) {
        if (loft.closed() || loft.chord(end) == 0) {
            return wrap -> end;
        }
        for (BodyShape body : bodies) {
            if (BodyContacts.touches(loft, end, body)) {
                double far = end + (2 * end - 1) * 1.5 * body.radius(body.widest()) / loft.length();
                return wrap -> Scalars.least(span -> body.sideClearance(loft.point(wrap, span)), end, far);
            }
        }
        for (Loft host : lofts) {
            if (!host.equals(loft) && standsOn(loft, end, host)) {
                return wrap -> middleOf(host, loft, wrap, end);
            }
        }
        return wrap -> end;
    }

    private static boolean standsOn(Loft loft, int end, Loft host) {
        return DoubleStream.of(0.15, 0.5, 0.85)
                .anyMatch(fraction -> LoftPlace.of(host, loft.meanPoint(fraction, end))
                        .filter(place -> Math.abs(place.chordFraction() - 0.5) < 0.5)
                        .filter(place -> Math.abs(loft.frame(end)
                                        .across()
                                        .dot(host.frame(place.span()).normal().unit()))
                                > SHALLOWEST)
                        .filter(place ->
                                (Math.abs(place.height()) - host.halfThickness(place.chordFraction(), place.span()))
                                                * host.chord(place.span())
                                        < TOUCHING * loft.chord(end))
                        .isPresent());
    }

    /** Returns where a spanwise line meets the host's mean surface; a little beyond it, if the host is a sheet. */
    private static double middleOf(Loft host, Loft loft, double wrap, int end) {
        DoubleUnaryOperator height = span -> LoftPlace.of(host, loft.point(wrap, span))
                .map(LoftPlace::height)
                .orElse(Double.NaN);
        double reach = Math.min(REACH * loft.chord(end) / loft.length(), 0.45);
        boolean meets = height.applyAsDouble(end - reach) * height.applyAsDouble(end + reach) < 0;
        double beyond = host.thin() ? (2 * end - 1) * 0.01 * reach : 0;
        return meets ? Scalars.root(height, end - reach, end + reach) + beyond : end;
    }
}
