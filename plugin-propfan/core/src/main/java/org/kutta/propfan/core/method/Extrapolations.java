package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.blade.Strip;

/** Tells the user where section data were used outside their range, and where the flow is beyond any steady method. */
final class Extrapolations {
    /** Extrapolation on strips that carry less than this share of the load is only noted. */
    private static final double SLIGHT = 0.1;

    private record Kind(int flag, String what, String remedy) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    Coefficients.ALPHA,
                    "angle of attack",
                    "The blade is probably stalled there; expect less accuracy, or give polars that reach further."),
            new Kind(
                    Coefficients.REYNOLDS, "Reynolds number", "Add polars at the Reynolds numbers of the blade table."),
            new Kind(Coefficients.MACH, "Mach number", "Add polars at the Mach numbers of the blade table."),
            new Kind(Coefficients.SHAPE, "thickness or camber", "Give polars for these sections."));

    private Extrapolations() {}

    static List<Diagnostic> of(RowLoads loads, String sources) {
        List<Diagnostic> found = new ArrayList<>();
        Row row = loads.row();
        double whole = loads.total(element -> element.force().length());
        for (Kind kind : KINDS) {
            double part = loads.total(element ->
                    (element.beyond() & kind.flag()) == 0 ? 0 : element.force().length());
            if (part > 0) {
                String cause = "The " + kind.what() + " is outside the range of the section data (" + sources
                        + ") at r/R " + ranges(loads, kind.flag()) + ", where " + Math.round(100 * part / whole)
                        + "% of the load acts.";
                found.add((part > SLIGHT * whole ? Diagnostic.warning(cause, kind.remedy()) : Diagnostic.note(cause))
                        .on(row.rotor().name()));
            }
        }
        if (isInOwnWake(loads)) {
            found.add(Diagnostic.warning(
                            "The rotor works against the stream and lies in its own wake (turbulent-wake or vortex-ring state).",
                            "The real flow is unsteady; treat the loads as rough.")
                    .on(row.rotor().name()));
        }
        return found;
    }

    /** Momentum theory fails once the thrust opposes the stream with a coefficient near 1, until the stream is negligible. */
    private static boolean isInOwnWake(RowLoads loads) {
        Row row = loads.row();
        double speed = row.inflow().stream().dot(row.rotor().axis());
        double radius = row.rotor().radius();
        double pressure = 0.5 * row.inflow().air().density() * speed * Math.abs(speed);
        double coefficient = -loads.thrust() / (pressure * Math.PI * radius * radius);
        return coefficient > 0.96 && coefficient < 100;
    }

    private static String ranges(RowLoads loads, int flag) {
        List<String> ranges = new ArrayList<>();
        List<Strip> strips = loads.row().strips();
        double radius = loads.row().rotor().radius();
        int start = 0;
        for (int i = 0; i <= strips.size(); i++) {
            if (i == strips.size() || loads.mean(i, element -> element.beyond() & flag) == 0) {
                if (i > start) {
                    ranges.add(rounded(strips.get(start).inner().radius() / radius) + " to "
                            + rounded(strips.get(i - 1).outer().radius() / radius));
                }
                start = i + 1;
            }
        }
        return String.join(" and ", ranges);
    }

    private static String rounded(double value) {
        return Double.toString(Math.round(100 * value) / 100.0);
    }
}
