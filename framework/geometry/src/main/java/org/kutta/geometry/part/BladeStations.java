package org.kutta.geometry.part;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.geometry.math.Scalars;

/** Finds a propeller's table of stations, in the case or in a file. */
final class BladeStations {
    /** A blade's last station lies within these r/R, or its lengths are not fractions of the radius. */
    private static final Range TIP = Range.closed(0.8, 1.05);

    private static final double SHORT_TIP = 0.97;
    private static final Range THICKNESS = new Range(0, false, 1, true);
    private static final Range DESIGN_LIFT = Range.closed(-3, 3);
    private static final Range OFFSET = Range.closed(-2, 2);
    private static final Map<Column, Option> KEYS = new EnumMap<>(Map.of(
            Column.RADIUS,
                    ratio("radius", "Distance along the pitch axis over the tip radius.", Range.NON_NEGATIVE)
                            .required(),
            Column.CHORD,
                    ratio("chord", "Chord over the tip radius.", Range.closed(0, 2))
                            .required(),
            Column.TWIST,
                    Option.number("twist", Dimension.ANGLE, "Blade angle, from the plane of rotation to the chord.")
                            .within(Range.closed(-Math.PI, Math.PI))
                            .required(),
            Column.SWEEP, ratio("sweep", "Offset against the rotation over the tip radius.", OFFSET),
            Column.RAKE, ratio("rake", "Offset aft along the shaft over the tip radius.", OFFSET),
            Column.THICKNESS, ratio("thickness", "Thickness over chord, to which the airfoil is scaled.", THICKNESS),
            Column.DESIGN_LIFT,
                    ratio("designLift", "Replaces the airfoil's camber by a uniform-load line.", DESIGN_LIFT)));

    static final List<Option> OPTIONS = List.of(
            Option.file("file", "A UIUC table, or an APC, XROTOR or QPROP file."),
            Option.groups("stations", List.copyOf(KEYS.values()), "The blade from root to tip, in place of a file."));

    private BladeStations() {}

    private static Option ratio(String name, String help, Range range) {
        return Option.number(name, Dimension.NONE, help).within(range);
    }

    static BladeTable read(String component, Settings settings, ReadContext context) {
        if (settings.has("file") == settings.has("stations")) {
            throw new InputException(settings.fault(
                    "file", "A propeller needs either a file or stations.", "Give exactly one of them."));
        }
        boolean inFile = settings.has("file");
        BladeTable table = inFile ? context.read(settings.file("file"), BladeTable.class) : written(settings);
        Origin origin = inFile ? new Origin(settings.file("file").toString(), 0) : settings.origin("stations");
        List<Double> radii = Objects.requireNonNull(table.columns().get(Column.RADIUS));
        double tip = radii.get(radii.size() - 1);
        if (!TIP.contains(tip)) {
            throw new InputException(Diagnostic.error(
                            "The last station is at " + Diagnostic.number(tip) + " times the tip radius.",
                            "Give radii and chords as fractions of the tip radius, out to 1.")
                    .at(origin));
        }
        KEYS.forEach((column, key) -> table.columns()
                .getOrDefault(column, List.of())
                .forEach(value -> {
                    if (!key.range().contains(value)) {
                        throw new InputException(Diagnostic.error(
                                        "A station's " + key.name() + " is " + Diagnostic.number(value)
                                                + "; it must be " + key.range() + ".",
                                        "Give it as a fraction, not in percent or as a length.")
                                .at(origin));
                    }
                }));
        if (tip < SHORT_TIP) {
            context.report(Diagnostic.warning(
                            "The blade ends at its last station, " + Diagnostic.number(tip) + " of the radius.",
                            "Add a station at 1.")
                    .at(origin)
                    .on(component));
        }
        return table;
    }

    private static BladeTable written(Settings settings) {
        List<Settings> stations = settings.groups("stations");
        if (stations.size() < 2) {
            throw new InputException(
                    settings.fault("stations", "A blade needs at least two stations.", "Give the root and the tip."));
        }
        double[] radii = stations.stream()
                .mapToDouble(station -> station.number("radius"))
                .toArray();
        for (int i = 1; i < radii.length; i++) {
            if (!(radii[i] > radii[i - 1])) {
                throw new InputException(stations.get(i)
                        .fault(
                                "radius",
                                "The radius does not rise from the station before.",
                                "List the stations from root to tip."));
            }
        }
        Map<Column, List<Double>> columns = new EnumMap<>(Column.class);
        KEYS.forEach((column, key) -> {
            boolean offset = column == Column.SWEEP || column == Column.RAKE;
            if (stations.stream().anyMatch(station -> station.has(key.name()))) {
                columns.put(column, offset ? orZero(stations, key.name()) : filled(stations, radii, key.name()));
            }
        });
        return new BladeTable(OptionalDouble.empty(), OptionalInt.empty(), columns, List.of());
    }

    private static List<Double> orZero(List<Settings> stations, String key) {
        return stations.stream()
                .map(station -> station.has(key) ? station.number(key) : 0)
                .toList();
    }

    /** Interpolates a key for the stations that leave it out. */
    private static List<Double> filled(List<Settings> stations, double[] radii, String key) {
        List<Settings> given =
                stations.stream().filter(station -> station.has(key)).toList();
        double[] knots =
                given.stream().mapToDouble(station -> station.number("radius")).toArray();
        double[] values =
                given.stream().mapToDouble(station -> station.number(key)).toArray();
        return Arrays.stream(radii)
                .mapToObj(radius -> knots.length == 1 ? values[0] : Scalars.interpolate(knots, values, radius))
                .toList();
    }
}
