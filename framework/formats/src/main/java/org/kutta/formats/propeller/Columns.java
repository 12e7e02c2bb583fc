package org.kutta.formats.propeller;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.kutta.api.Diagnostic;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;

/** Collects a blade's stations, and checks them as they come. */
final class Columns {
    private static final int MOST_BLADES = 200;

    private final Source source;
    private final Map<Column, List<Double>> columns = new EnumMap<>(Column.class);
    private final List<Integer> lines = new ArrayList<>();

    Columns(Source source) {
        this.source = source;
    }

    /** Starts a station. Its lengths are fractions of the tip radius, and its angle is in degrees. */
    Columns station(int line, double radius, double chord, double degrees) {
        if (radius < 0 || chord < 0 || Math.abs(degrees) > 180) {
            throw source.fault(
                    line,
                    "The station has a negative radius or chord, or a blade angle beyond 180 degrees.",
                    "Check the order of the columns.");
        }
        lines.add(line);
        return with(Column.RADIUS, radius).with(Column.CHORD, chord).with(Column.TWIST, Math.toRadians(degrees));
    }

    Columns with(Column column, double value) {
        columns.computeIfAbsent(column, key -> new ArrayList<>())
                .add(source.finite(lines.get(lines.size() - 1), value));
        return this;
    }

    OptionalInt blades(int line, double count) {
        if (!Numbers.isWhole(count, 1, MOST_BLADES)) {
            throw source.fault(
                    line,
                    Diagnostic.number(count) + " cannot be the number of blades.",
                    "Give a whole number from 1 to 200.");
        }
        return OptionalInt.of((int) count);
    }

    double tipRadius(int line, double metres) {
        if (!(metres > 0)) {
            throw source.fault(line, "The tip radius is not positive.", "Correct it.");
        }
        return source.finite(line, metres);
    }

    BladeTable table(OptionalDouble radius, OptionalInt blades, List<BladeTable.Section> sections) {
        List<Double> radii = columns.getOrDefault(Column.RADIUS, List.of());
        if (radii.size() < 2) {
            throw source.fault(0, "The file has fewer than two blade stations.", "Give at least the root and the tip.");
        }
        if (radii.get(0) > radii.get(radii.size() - 1)) {
            source.note(0, "The stations run from tip to root, and were reversed.");
            columns.values().forEach(Collections::reverse);
            Collections.reverse(lines);
        }
        for (int i = 1; i < radii.size(); i++) {
            if (!(radii.get(i) > radii.get(i - 1))) {
                throw source.fault(
                        lines.get(i),
                        "The radius does not rise from the station before.",
                        "Sort the stations, and give each once.");
            }
        }
        for (BladeTable.Section section : sections) {
            source.finite(0, section.radius());
            section.constants().values().forEach(constant -> source.finite(0, constant));
        }
        return new BladeTable(radius, blades, columns, sections);
    }
}
