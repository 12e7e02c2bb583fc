package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.geometry.shape.Frame;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.RingLoft;

/**
 * A section where a loft bends enough to deserve a grid line. Sections that merely sample a curved planform are not
 * kinks, so they do not disturb the spacing.
 *
 * @param fold the change of dihedral, in radians
 * @param crease whether networks are split there
 */
record Kink(double span, double fold, boolean crease) {
    private static final double SLIGHT = Math.toRadians(8);
    private static final double SHARP = Math.toRadians(25);
    /** Fractions of the span: stretches shorter than this sample a curve. */
    private static final double LONG_STRETCH = 0.04;

    static List<Kink> of(Loft loft) {
        double[] breaks = loft.breaks();
        List<Kink> kinks = new ArrayList<>();
        if (loft instanceof RingLoft) {
            return List.of(new Kink(0.5, 0, true), new Kink(1, 0, true));
        }
        for (int i = 1; i < breaks.length - 1; i++) {
            double span = breaks[i];
            Frame before = loft.frame(breaks[i - 1]);
            Frame here = loft.frame(span);
            Frame after = loft.frame(breaks[i + 1]);
            double fold = turn(front(before), front(here), front(after));
            double bend = Math.max(
                    turn(before.point(0, 0), here.point(0, 0), after.point(0, 0)),
                    turn(before.point(1, 0), here.point(1, 0), after.point(1, 0)));
            boolean isolated = Math.min(span - breaks[i - 1], breaks[i + 1] - span) > LONG_STRETCH;
            boolean inboard = Math.min(span, 1 - span) > LONG_STRETCH;
            boolean onPlane =
                    here.leadingEdge().y() == 0 && before.leadingEdge().y() != 0;
            boolean crease = onPlane || fold > SHARP || (bend > SHARP && inboard) || (bend > SLIGHT && isolated);
            if (crease || isolated) {
                kinks.add(new Kink(span, fold, crease));
            }
        }
        if (loft.closed()) {
            kinks.add(new Kink(1, 0, true));
        }
        return kinks;
    }

    /** Tells whether the flow turns a corner here that needs finer panels, as at a winglet. */
    boolean isCorner() {
        return fold > SHARP;
    }

    private static Vec3 front(Frame frame) {
        return new Vec3(0, frame.leadingEdge().y(), frame.leadingEdge().z());
    }

    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return Math.atan2(b.minus(a).cross(c.minus(b)).length(), b.minus(a).dot(c.minus(b)));
    }
}
