package org.kutta.geometry.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Frame;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;
import org.kutta.geometry.shape.RingLoft;

/** Finds where lifting surfaces stand on or cross one another, as in T-tails, cruciform tails and pylons. */
final class LifterContacts {
    private static final int SAMPLES = 40;
    private static final double[] CHORD_FRACTIONS = {0.5, 0.3, 0.7, 0.15, 0.85};
    /** The sine of the shallowest angle at which two surfaces are joined. */
    private static final double SHALLOWEST = Math.sin(Math.toRadians(25));
    /** How far past its ends a guest is searched, in its chords. */
    private static final double OVERRUN = 0.4;

    private final List<Hull> hulls;

    LifterContacts(List<Hull> hulls) {
        this.hulls = hulls;
    }

    /** Returns the contacts of two surfaces. The one that ends on the other is the guest; failing that, the narrower. */
    List<Contact> find(Lifter a, Lifter b) {
        if (!overlapInX(a.loft(), b.loft())) {
            return List.of();
        }
        List<Contact> aInB = crossings(a, b);
        List<Contact> bInA = crossings(b, a);
        if (aInB.isEmpty() && bInA.isEmpty()) {
            refuseButtJoint(a, b);
            refuseButtJoint(b, a);
        }
        if (aInB.isEmpty() || bInA.isEmpty()) {
            return aInB.isEmpty() ? bInA : aInB;
        }
        return a.loft().chord(aInB.get(0).deep()) < b.loft().chord(bInA.get(0).deep()) * (1 - 1e-9) ? aInB : bInA;
    }

    private static boolean overlapInX(Loft a, Loft b) {
        return extreme(a, 0, -1) < extreme(b, 1, 1) && extreme(b, 0, -1) < extreme(a, 1, 1);
    }

    private static double extreme(Loft loft, double chordFraction, int sign) {
        return sign
                * Arrays.stream(loft.breaks())
                        .map(span ->
                                sign * loft.frame(span).point(chordFraction, 0).x())
                        .max()
                        .orElseThrow();
    }

    private List<Contact> crossings(Lifter guest, Lifter host) {
        Loft loft = guest.loft();
        List<Contact> contacts = new ArrayList<>();
        if (loft instanceof RingLoft) {
            return contacts;
        }
        double from = loft.closed() ? 0 : -OVERRUN * loft.chord(0) / loft.length();
        double to = loft.closed() ? 1 : 1 + OVERRUN * loft.chord(1) / loft.length();
        for (double fraction : CHORD_FRACTIONS) {
            DoubleUnaryOperator height = span -> LoftPlace.of(host.loft(), loft.meanPoint(fraction, span))
                    .map(LoftPlace::height)
                    .orElse(Double.NaN);
            double before = from;
            double heightBefore = height.applyAsDouble(from);
            for (int i = 1; i <= SAMPLES; i++) {
                double span = Scalars.lerp(from, to, (double) i / SAMPLES);
                double heightHere = height.applyAsDouble(span);
                if ((heightBefore < 0 && heightHere >= 0) || (heightBefore >= 0 && heightHere < 0)) {
                    contact(guest, host, fraction, Scalars.root(height, before, span))
                            .filter(found -> contacts.stream().noneMatch(known -> isSame(known, found)))
                            .ifPresent(contacts::add);
                }
                before = span;
                heightBefore = heightHere;
            }
        }
        return contacts;
    }

    private static boolean isSame(Contact a, Contact b) {
        Loft loft = a.guest().loft();
        return Math.abs(a.deep() - b.deep()) * loft.length() < 0.3 * loft.chord(a.deep());
    }

    /** Judges a point where a line of the guest, perhaps extended, crosses the host's mean surface. */
    private Optional<Contact> contact(Lifter guest, Lifter host, double fraction, double span) {
        Loft loft = guest.loft();
        Loft other = host.loft();
        Vec3 point = loft.meanPoint(fraction, span);
        LoftPlace place = LoftPlace.of(other, point).orElse(null);
        if (place == null
                || Math.abs(place.height()) > 1e-6
                || Math.abs(place.chordFraction() - 0.5) > 0.5
                || hulls.stream().anyMatch(hull -> hull.shape().clearance(point) < 0)) {
            return Optional.empty();
        }
        double sine = Math.abs(
                loft.frame(span).across().dot(other.frame(place.span()).normal().unit()));
        if (sine < SHALLOWEST) {
            return Optional.empty();
        }
        double guestDepth = depth(loft, span) / sine;
        double hostDepth = depth(other, place.span()) / sine / loft.length();
        boolean atHostTip = !other.closed() && Math.min(place.span(), 1 - place.span()) * other.length() < guestDepth;
        if (atHostTip || span < -hostDepth || span > 1 + hostDepth) {
            return Optional.empty();
        }
        return Optional.of(new Contact(guest, host, span - hostDepth, span + hostDepth, span));
    }

    /** Returns how far from the chord plane a surface counts as touched. */
    private static double depth(Loft loft, double span) {
        double half = Math.max(loft.halfThickness(0.3, span), loft.halfThickness(0.5, span));
        return (half + Math.abs(loft.camber(0.4, span)) + Contact.TOUCHING) * loft.chord(span);
    }

    /** Refuses surfaces that meet end to end, whose tips would otherwise face each other across no gap. */
    private void refuseButtJoint(Lifter a, Lifter b) {
        for (int end = 0; end < 4 && !a.loft().closed() && !b.loft().closed(); end++) {
            int endOfA = end / 2;
            Vec3 point = a.loft().frame(endOfA).point(0.5, 0);
            Frame other = b.loft().frame(end % 2);
            double chord = other.chord().length();
            double along = Scalars.clamp(point.minus(other.leadingEdge()).dot(other.chord()) / (chord * chord), 0, 1);
            if (point.distance(other.point(along, 0)) < 0.25 * Contact.TOUCHING * chord
                    && hulls.stream().noneMatch(hull -> BodyContacts.touches(a.loft(), endOfA, hull.shape()))) {
                throw new Contact(a, b, 0, 1, 0)
                        .refusal(
                                "the two meet end to end near " + point,
                                "Give both as consecutive sections of one wing.");
            }
        }
    }
}
