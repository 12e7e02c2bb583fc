package org.kutta.panel.core.flow;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Range;

/** The limits of linear potential flow. */
public final class Validity {
    public static final Range SUBSONIC = Range.upTo(0, 1);

    private static final double TRANSONIC_MACH = 0.75;
    private static final double STALL_DEGREES = 15;

    private Validity() {}

    /** Warns of flight conditions in which real flow over a lifting surface is usually far from linear. */
    public static List<Diagnostic> warnings(Flow flow) {
        List<Diagnostic> warnings = new ArrayList<>();
        if (flow.mach() > TRANSONIC_MACH) {
            warnings.add(Diagnostic.warning(
                    "At Mach " + Diagnostic.number(flow.mach())
                            + " most vehicles have shocks, which linear theory lacks.",
                    "Take the loads as a first estimate."));
        }
        double angle = Math.toDegrees(Math.max(Math.abs(flow.alpha()), Math.abs(flow.beta())));
        if (angle > STALL_DEGREES + 1e-9) {
            warnings.add(Diagnostic.warning(
                    "At " + Diagnostic.number(angle)
                            + " degrees real flow usually separates; this method keeps it attached.",
                    "Trust it only below the stall."));
        }
        return warnings;
    }
}
