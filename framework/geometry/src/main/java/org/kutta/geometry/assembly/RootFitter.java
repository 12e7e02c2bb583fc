package org.kutta.geometry.assembly;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;
import org.kutta.geometry.shape.NarrowedLoft;

/**
 * Makes a root lie wholly within its host's length. Where it overhangs the host's leading edge, trailing edge or tail,
 * as the fin of a T-tail usually does, its chord is shortened locally.
 */
final class RootFitter {
    /** A root this near a blunt base, as a fraction of its chord, is flush with it. */
    static final double FLUSH = 0.002;

    /** The room left to the host's edges, as a fraction of the chord. */
    private static final double MARGIN = 0.04;

    private static final double NOTABLE_TRIM = 0.25;
    private static final double MOST_TRIM = 0.5;
    private static final double MOST_CONE_TRIM = 0.35;
    private static final int MOST_PASSES = 16;
    private static final double[] NOSE_WRAPS = {0, 0.06, -0.06, 0.12, -0.12};

    private static final double[] TAIL_WRAPS = {1, 0.85, -0.85, 0.7, -0.7, 0.55, -0.55};

    private RootFitter() {}

    static void fit(Contact contact, Consumer<Diagnostic> diagnostics) {
        Loft full = contact.guest().loft();
        double chord = full.chord(contact.deep());
        double front = 0;
        double back = 0;
        for (int pass = 0; ; pass++) {
            double ahead = 0;
            double behind = 0;
            for (Root root : contact.roots()) {
                ahead = Math.max(ahead, overhangAhead(root) / chord);
                behind = Math.max(behind, overhangBehind(root) / chord);
                if (behind < MARGIN && back < MOST_CONE_TRIM && leavesTailCone(root)) {
                    behind = MARGIN;
                }
            }
            if (Math.max(ahead, behind) < 0.1 * MARGIN) {
                break;
            }
            front += ahead;
            back += behind;
            if (front + back > MOST_TRIM || pass == MOST_PASSES) {
                throw contact.refusal(
                        "more than half of its root chord overhangs that component",
                        "Move it along x until most of its root is carried, or move it clear.");
            }
            double reach = Math.max(0.2, 2.5 * Math.max(front, back)) * chord / full.length();
            contact.guest().refit(new NarrowedLoft(full, contact.from(), contact.to(), reach, front, back));
        }
        reportTrim(contact, front + back, diagnostics);
        if (contact.host() instanceof Hull hull && contact.roots().size() == 1) {
            reportEnd(contact.roots().get(0), hull, diagnostics);
        }
    }

    private static double overhangAhead(Root root) {
        if (root.host() instanceof Hull hull) {
            double chord = root.guest().loft().chord(root.contact().deep());
            return hull.shape().front() + MARGIN * chord - nearestPoint(root, 0).x();
        }
        return Arrays.stream(NOSE_WRAPS)
                .map(wrap -> lengthOnHost(root, wrap, fraction -> MARGIN - fraction))
                .max()
                .orElseThrow();
    }

    private static double overhangBehind(Root root) {
        if (root.host() instanceof Hull hull) {
            BodyShape body = hull.shape();
            double chord = root.guest().loft().chord(root.contact().deep());
            double overhang = nearestPoint(root, 1).x() - body.back();
            boolean fitsBase = body.radius(body.back()) > 0 && overhang < FLUSH * chord;
            return fitsBase ? 0 : overhang + MARGIN * chord;
        }
        return lengthOnHost(root, 1, fraction -> fraction - (1 - MARGIN));
    }

    /** Tells whether the back of a root misses or grazes a tail cone that is slender beside its chord. */
    private static boolean leavesTailCone(Root root) {
        if (!(root.host() instanceof Hull hull)) {
            return false;
        }
        Contact contact = root.contact();
        Loft loft = root.guest().loft();
        double x = nearestPoint(root, 1).x();
        if (hull.shape().radius(x) > Math.min(0.25 * loft.chord(contact.deep()), 0.5 * hull.radius())) {
            return false;
        }
        for (double wrap : TAIL_WRAPS) {
            DoubleUnaryOperator clearance = root.clearance(wrap);
            double deepest = Scalars.least(clearance, contact.from(), contact.to());
            if (clearance.applyAsDouble(deepest)
                    > -0.1 * hull.shape().radius(loft.point(wrap, deepest).x())) {
                return true;
            }
        }
        return false;
    }

    /** Returns a length that is given as a function of the host's chord fraction at a point of the root. */
    private static double lengthOnHost(Root root, double wrap, DoubleUnaryOperator chords) {
        LoftPlace place = root.place(nearestPoint(root, wrap));
        return chords.applyAsDouble(place.chordFraction())
                * ((Lifter) root.host()).loft().chord(place.span());
    }

    private static Vec3 nearestPoint(Root root, double wrap) {
        return root.guest().loft().point(wrap, root.nearestSpan(wrap));
    }

    private static void reportTrim(Contact contact, double trim, Consumer<Diagnostic> diagnostics) {
        if (trim > 0) {
            String message = "Where it meets '" + contact.host().part() + "' its chord is shortened locally by "
                    + Math.max(1, Math.round(100 * trim)) + "%, so that the junction lies within that component.";
            Diagnostic report = trim > NOTABLE_TRIM
                    ? Diagnostic.warning(message, "Expect slightly low loads there, or line the two up better.")
                    : Diagnostic.note(message);
            diagnostics.accept(report.on(contact.guest().part()));
        }
    }

    /** Reports an end section that falls short of the body, or that comes out on its far side. */
    private static void reportEnd(Root root, Hull hull, Consumer<Diagnostic> diagnostics) {
        Loft loft = root.guest().loft();
        double end = root.direction() > 0 ? 0 : 1;
        double shortfall = 0;
        double excess = 0;
        for (int i = -4; i <= 4; i++) {
            double beyond = (end - root.span(i / 4.0)) * root.direction() * loft.length();
            shortfall = Math.max(shortfall, beyond);
            excess = Math.max(excess, beyond < 0 ? root.clearance(i / 4.0).applyAsDouble(end) : 0);
        }
        if (shortfall > 1e-3 * loft.chord(end)) {
            diagnostics.accept(Diagnostic.note("Its root is extended by up to " + Diagnostic.number(shortfall)
                            + " to meet '" + hull.part() + "'.")
                    .on(root.guest().part()));
        }
        if (excess > Contact.TOUCHING * loft.chord(end)) {
            diagnostics.accept(Diagnostic.warning(
                            "Part of its root comes out on the far side of '" + hull.part() + "', by up to "
                                    + Diagnostic.number(excess) + ". That part is left out.",
                            "Start it inside the body, or carry it clear through.")
                    .on(root.guest().part()));
        }
    }
}
