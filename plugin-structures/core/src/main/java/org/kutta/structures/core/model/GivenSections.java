package org.kutta.structures.core.model;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.structures.core.beam.Properties;

/** Section properties that the user states, constant or varying linearly between stations. */
record GivenSections(Settings settings) {
    static final String CHORD = "chord";

    private static final String MASS = "massPerLength",
            INERTIA = "torsionInertia",
            STATIONS = "stations",
            SPAN = "span";
    private static final String ELASTIC_AXIS = "elasticAxis", MASS_CENTRE = "massCentre", AXIAL = "axialStiffness";
    private static final String FLAP = "flapStiffness", LAG = "lagStiffness", TORSION = "torsionStiffness";

    /** An axis with no stated stiffness has this EA L² over the greater EI, and so does not stretch. */
    private static final double INEXTENSIBLE = 1e10;

    private static final double DEFAULT_AXIS = 0.4;

    /** Returns the keys, with further ones that may also vary along the span. */
    static List<Option> options(Option... further) {
        List<Option> needed = List.of(
                positive(MASS, "In kg/m."),
                positive(FLAP, "EI for bending across the chord, in N m²."),
                positive(LAG, "EI for bending along the chord, in N m²."),
                positive(TORSION, "GJ, in N m²."));
        List<Option> optional = new ArrayList<>(List.of(further));
        optional.addAll(List.of(
                positive(AXIAL, "EA, in N. Without it the axis does not stretch."),
                positive(
                        INERTIA,
                        "About the elastic axis, in kg m²/m; that of an even plate of the chord, unless given."),
                fraction(ELASTIC_AXIS, "Its place as a fraction of the chord; 0.4 unless given."),
                fraction(MASS_CENTRE, "Its place as a fraction of the chord; on the elastic axis unless given.")));
        List<Option> station = new ArrayList<>(
                List.of(fraction(SPAN, "From 0 at the root to 1 at the tip.").required()));
        station.addAll(needed);
        station.addAll(optional);
        List<Option> all = new ArrayList<>(needed.stream().map(Option::required).toList());
        all.addAll(optional);
        all.add(Option.groups(
                STATIONS,
                station,
                "Other values further out. Each varies linearly, and holds beyond its last station."));
        return List.copyOf(all);
    }

    private static Option positive(String name, String help) {
        return Option.number(name, Dimension.NONE, help).within(Range.POSITIVE);
    }

    private static Option fraction(String name, String help) {
        return Option.number(name, Dimension.NONE, help).within(Range.closed(0, 1));
    }

    GivenSections {
        double last = 0;
        for (Settings station : stations(settings)) {
            if (station.number(SPAN) <= last) {
                throw new InputException(station.fault(
                        SPAN,
                        "The stations are not in order of span beyond the root.",
                        "Give the root's values outside the list, and the others from root to tip."));
            }
            last = station.number(SPAN);
            for (String key : station.values().keySet()) {
                if (!key.equals(SPAN) && !settings.has(key)) {
                    throw new InputException(station.fault(
                            key,
                            "'" + key + "' has no value at the root.",
                            "Give one outside the list of stations too."));
                }
            }
        }
    }

    private static List<Settings> stations(Settings settings) {
        return settings.has(STATIONS) ? settings.groups(STATIONS) : List.of();
    }

    boolean hasInertia() {
        return settings.has(INERTIA);
    }

    double elasticAxis(double span) {
        return value(ELASTIC_AXIS, span, DEFAULT_AXIS);
    }

    double value(String key, double span, double otherwise) {
        return settings.has(key) ? value(key, span) : otherwise;
    }

    private double value(String key, double span) {
        double from = 0;
        double value = settings.number(key);
        for (Settings station : stations(settings)) {
            if (station.has(key)) {
                double to = station.number(SPAN);
                if (span <= to) {
                    return value + (span - from) / (to - from) * (station.number(key) - value);
                }
                from = to;
                value = station.number(key);
            }
        }
        return value;
    }

    /** Returns the properties at a span, for a chord at right angles to the axis and a beam of the given length. */
    Properties at(double span, double chord, double length) {
        double mass = value(MASS, span);
        double offset = chord * (value(MASS_CENTRE, span, elasticAxis(span)) - elasticAxis(span));
        double inertia = value(INERTIA, span, mass * (chord * chord / 12 + offset * offset));
        if (inertia <= mass * offset * offset) {
            throw new InputException(settings.fault(
                    INERTIA,
                    "The torsion inertia at span " + Diagnostic.number(span) + " is not above the "
                            + Diagnostic.number(mass * offset * offset)
                            + " kg m²/m that the offset of the mass alone gives.",
                    "Give it about the elastic axis, not the centre of mass."));
        }
        double lag = value(LAG, span);
        double flap = value(FLAP, span);
        double axial = value(AXIAL, span, INEXTENSIBLE * Math.max(lag, flap) / (length * length));
        return Properties.of(new double[] {axial, lag, flap, value(TORSION, span)}, mass, offset, inertia);
    }
}
