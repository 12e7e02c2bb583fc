package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Curve;

/** Reads the shape of a body or centre body from a profile or from cross-sections. */
final class BodyOutline {
    private static final String PROFILE = "profile";
    private static final String SECTIONS = "sections";
    private static final String INTERPOLATION = "interpolation";
    /** Sizes below this fraction of the largest are rounding, as in sin 180°. */
    private static final double ROUNDING = 1e-6;

    static final List<Option> OPTIONS = List.of(
            Option.table(PROFILE, 2, Dimension.LENGTH, "x and radius of a body of revolution, from nose to tail."),
            Option.groups(
                    SECTIONS,
                    List.of(
                            Option.number("x", Dimension.LENGTH, "Position along the body.")
                                    .required(),
                            Option.number("width", Dimension.LENGTH, "Full width; 0 closes an end.")
                                    .within(Range.NON_NEGATIVE)
                                    .required(),
                            Option.number("height", Dimension.LENGTH, "Full height; the width if left out.")
                                    .within(Range.NON_NEGATIVE),
                            Option.number("z", Dimension.LENGTH, "Height of the centre.")
                                    .orElse(0),
                            Option.number("exponent", Dimension.NONE, "2 is an ellipse; more is boxier.")
                                    .within(Range.closed(1.5, 10))
                                    .orElse(2)),
                    "Superelliptic cross-sections from nose to tail, in place of a profile."),
            Option.choice(
                    INTERPOLATION,
                    Curve.Interpolation.AUTO,
                    "How points are joined. auto curves only where successive points bend the same way."));

    private record Cut(double x, double halfWidth, double halfHeight, double z, double exponent, Origin origin) {
        boolean isPoint() {
            return halfWidth == 0 && halfHeight == 0;
        }
    }

    private BodyOutline() {}

    static BodyShape read(String component, Settings settings, Vec3 origin) {
        if (settings.has(PROFILE) == settings.has(SECTIONS)) {
            throw new InputException(settings.fault(
                            PROFILE,
                            "A body takes its shape from either 'profile' or 'sections'.",
                            "Give one of them, such as profile: [[0, 0], [1, 0.4], [6, 0]].")
                    .on(component));
        }
        List<Cut> cuts = tidied(settings.has(PROFILE) ? profile(settings) : sections(settings));
        check(component, cuts, settings.origin(settings.has(PROFILE) ? PROFILE : SECTIONS));
        Curve.Interpolation joining = settings.choice(INTERPOLATION, Curve.Interpolation.class);
        double[] x = column(cuts, Cut::x);
        return new BodyShape(
                origin,
                x[0],
                x[x.length - 1],
                Curve.radius(x, column(cuts, Cut::halfWidth), joining),
                Curve.radius(x, column(cuts, Cut::halfHeight), joining),
                Curve.plain(x, column(cuts, Cut::z), joining),
                Curve.plain(x, column(cuts, Cut::exponent), Curve.Interpolation.SMOOTH));
    }

    private static List<Cut> profile(Settings settings) {
        return Arrays.stream(settings.table(PROFILE))
                .map(row -> new Cut(row[0], row[1], row[1], 0, 2, settings.origin(PROFILE)))
                .toList();
    }

    private static List<Cut> sections(Settings settings) {
        return settings.groups(SECTIONS).stream()
                .map(section -> new Cut(
                        section.number("x"),
                        section.number("width") / 2,
                        section.number(section.has("height") ? "height" : "width") / 2,
                        section.number("z"),
                        section.number("exponent"),
                        section.origin()))
                .toList();
    }

    /** Puts the nose first, and drops repeated points and the points that close a flat end on the axis. */
    private static List<Cut> tidied(List<Cut> given) {
        double rounding = ROUNDING
                * given.stream()
                        .mapToDouble(c -> Math.max(c.halfWidth, c.halfHeight))
                        .max()
                        .orElse(0);
        List<Cut> cuts = new ArrayList<>();
        for (Cut cut : given) {
            boolean point = Math.abs(cut.halfWidth) <= rounding && Math.abs(cut.halfHeight) <= rounding;
            Cut tidy = point ? new Cut(cut.x, 0, 0, cut.z, cut.exponent, cut.origin) : cut;
            if (cuts.isEmpty() || !tidy.equals(cuts.get(cuts.size() - 1))) {
                cuts.add(tidy);
            }
        }
        for (int end = 0; end < 2; end++) {
            if (cuts.size() > 2 && cuts.get(0).isPoint() && cuts.get(0).x == cuts.get(1).x) {
                cuts.remove(0);
            }
            Collections.reverse(cuts);
        }
        if (cuts.size() > 1 && cuts.get(0).x > cuts.get(cuts.size() - 1).x) {
            Collections.reverse(cuts);
        }
        return cuts;
    }

    private static void check(String component, List<Cut> cuts, Origin origin) {
        Faults faults = new Faults(component);
        if (cuts.size() < 2 || cuts.stream().allMatch(Cut::isPoint)) {
            faults.add(Diagnostic.error(
                            "The body has no volume.", "Give at least two stations, one of them with a size above 0.")
                    .at(origin));
            faults.throwIfAny();
        }
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            String place = " at x = " + Diagnostic.number(cut.x) + ".";
            boolean end = i == 0 || i == cuts.size() - 1;
            if (i > 0 && cut.x <= cuts.get(i - 1).x) {
                faults.add(Diagnostic.error(
                                "The body's x does not increase" + place,
                                "List the stations from nose to tail, and give a step some length.")
                        .at(cut.origin));
            }
            if (!(cut.halfWidth > 0 && cut.halfHeight > 0) && !(end && cut.isPoint())) {
                faults.add(Diagnostic.error(
                                "The body's cross-section has no area" + place,
                                "Keep its size above 0, except at an end that closes to a point.")
                        .at(cut.origin));
            }
        }
        faults.throwIfAny();
    }

    private static double[] column(List<Cut> cuts, ToDoubleFunction<Cut> value) {
        return cuts.stream().mapToDouble(value).toArray();
    }
}
