package org.kutta.geometry.assembly;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Loft;

/**
 * Swells a body over a wing that lies partly above its roof or below its keel, as a real fairing does. The wing then comes
 * out of the body's sides, like any other.
 */
final class Fairings {
    private static final int WRAPS = 24;
    /** How far the fairing stands beyond the wing, in half heights of the body. */
    private static final double COVER = 0.05;
    /** A skin line that is less than this deep in the body only grazes it. */
    private static final double GRAZING = 0.01;
    /** The length of each end of a fairing, in fairing heights; it is at least half a chord. */
    private static final double RAMP = 8;
    /** A fairing higher than this many half heights changes the body enough for a warning. */
    private static final double NOTABLE = 0.25;

    private Fairings() {}

    /** Returns the body, swollen if the surface needs it. */
    static Hull cover(Hull hull, Lifter lifter, Consumer<Diagnostic> diagnostics) {
        BodyShape body = hull.shape();
        List<Vec3> section = centralSection(lifter.loft(), hull);
        if (section.isEmpty()) {
            return hull;
        }
        DoubleSummaryStatistics x = section.stream().mapToDouble(Vec3::x).summaryStatistics();
        double chord = x.getMax() - x.getMin();
        double halfHeight = body.halfHeightAt(x.getAverage());
        double side = Math.signum(section.stream()
                .mapToDouble(point -> point.z() - body.centre(point.x()).z())
                .sum());
        DoubleSummaryStatistics beyond = section.stream()
                .mapToDouble(point -> side * (point.z() - body.centre(point.x()).z()) - body.halfHeightAt(point.x()))
                .summaryStatistics();
        boolean onFullBody = section.stream().allMatch(point -> body.radius(point.x()) > 0.5 * hull.radius());
        if (!onFullBody || beyond.getMax() < -GRAZING * halfHeight || beyond.getMin() > Contact.TOUCHING * chord) {
            return hull;
        }
        double height = beyond.getMax() + COVER * halfHeight;
        double ramp = Math.max(0.5 * chord, RAMP * height);
        double narrowest = section.stream()
                .mapToDouble(point -> body.halfHeightAt(point.x()))
                .min()
                .orElseThrow();
        DoubleUnaryOperator rise = at -> height
                * Scalars.smoothStep(1 + Math.min(at - x.getMin(), x.getMax() - at) / ramp)
                * Scalars.smoothStep(body.halfHeightAt(at) / narrowest); // the ends of the body stay closed
        diagnostics.accept(report(hull, lifter, side, height, height > NOTABLE * halfHeight));
        return new Hull(hull.part(), hull.tag(), body.swollen(rise, side));
    }

    /** Returns the outline in which a level surface crosses a body's upright middle plane, or nothing if it does not. */
    private static List<Vec3> centralSection(Loft loft, Hull hull) {
        double y = hull.shape().origin().y();
        double extension = 1.5 * hull.radius() / loft.length();
        double span = Scalars.least(at -> Math.abs(loft.meanPoint(0.5, at).y() - y), -extension, 1 + extension);
        Vec3 middle = loft.meanPoint(0.5, span);
        Vec3 along = loft.meanPoint(0.5, span + 1e-3).minus(middle);
        boolean reaches =
                (span >= 0 && span <= 1) || BodyContacts.touches(loft, Scalars.clamp(span, 0, 1), hull.shape());
        if (loft.closed()
                || !reaches
                || Math.abs(middle.y() - y) > GRAZING * hull.radius()
                || Math.abs(along.z()) > Math.abs(along.y())) {
            return List.of();
        }
        return IntStream.rangeClosed(-WRAPS, WRAPS)
                .mapToObj(i -> loft.point((double) i / WRAPS, span))
                .toList();
    }

    private static Diagnostic report(Hull hull, Lifter lifter, double side, double height, boolean notable) {
        String message = "Its " + (side > 0 ? "roof is raised" : "keel is lowered") + " by " + Diagnostic.number(height)
                + " as a fairing over '" + lifter.part() + "', whose root would stand out of it.";
        return (notable
                        ? Diagnostic.warning(
                                message, "To choose the shape yourself, give the body sections that cover the root.")
                        : Diagnostic.note(message))
                .on(hull.part());
    }
}
