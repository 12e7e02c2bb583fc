package org.kutta.api.rotor;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * What a propeller file says. The case supplies what it leaves out.
 *
 * @param radius of the tip, in metres
 * @param columns of equal length, root to tip. {@link Column#RADIUS}, {@link Column#CHORD} and {@link Column#TWIST} are
 *     always there.
 * @param sections in order of radius; empty if the file says nothing of them
 */
public record BladeTable(
        OptionalDouble radius, OptionalInt blades, Map<Column, List<Double>> columns, List<Section> sections) {
    public BladeTable {
        columns = columns.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
        sections = List.copyOf(sections);
    }

    /** A quantity along the blade. Lengths are fractions of the tip radius. */
    public enum Column {
        /** The distance along the pitch axis. */
        RADIUS,
        CHORD,
        /** The blade angle, in radians. */
        TWIST,
        /** How far the section lies behind the pitch axis, in the plane of rotation. */
        SWEEP,
        /** How far the section lies aft of the pitch axis, along the shaft. */
        RAKE,
        /** Over the chord. */
        THICKNESS,
        /** Of a uniform-load mean line. */
        DESIGN_LIFT
    }

    /**
     * The section at one radius.
     *
     * @param airfoil its name, or empty
     * @param constants for the parametric section data, or none
     */
    public record Section(double radius, String airfoil, Map<String, Double> constants) {
        public Section {
            constants = Map.copyOf(constants);
        }
    }
}
