package org.kutta.panel.inlet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.LinearSolver;
import org.kutta.numerics.loads.SpanTables;

/** The method's options. */
final class Keys {
    /** The order of the panels. */
    enum Panels {
        CURVED,
        FLAT
    }

    /** How a strip's bound vorticity is spread round its section. */
    enum Vorticity {
        PARABOLIC,
        CONSTANT
    }

    /** Where wakes run. */
    enum Wakes {
        GIVEN,
        BISECTOR,
        AXIAL
    }

    /** The mean speed by which compressibility is corrected, if it is. */
    enum Correction {
        STATIONS,
        CONTROL,
        NONE
    }

    static final String DUCT = "duct";
    static final String NAME = "name";

    /** The keys, one of which sets a mass flow. */
    static final List<String> AMOUNTS = List.of("massFlow", "mach", "speed", "pressure", "speedRatio");

    private static final List<Option> SECTION = List.of(
            Option.text(NAME, "Names it in the results."),
            Option.text(DUCT, "The component, or component.surface, whose inner wall bounds it."),
            Option.text("inner", "A ring within the duct, outside which it lies; by default it reaches the axis."),
            Option.number("x", Dimension.LENGTH, "Its plane; by default the middle of the passage."),
            Option.table(
                    "corners",
                    3,
                    Dimension.LENGTH,
                    "Four points in place of a duct. The flow counts from the side where they run clockwise."),
            Option.integer("radial", "Its points across each gap between walls.")
                    .within(Range.closed(1, 40))
                    .orElse(6),
            Option.integer("around", "Its points round the duct.")
                    .within(Range.closed(4, 180))
                    .orElse(24));

    static final Option MASS_FLOWS = Option.groups(
            "massFlows",
            Stream.concat(
                            SECTION.stream(),
                            Stream.of(
                                    Option.number("massFlow", Dimension.MASS_FLOW, "The mass flow, with any image's.")
                                            .within(Range.NON_NEGATIVE),
                                    Option.number("mach", Dimension.NONE, "The mean Mach number.")
                                            .within(Range.closed(0, 1)),
                                    Option.number("speed", Dimension.SPEED, "The mean speed.")
                                            .within(Range.NON_NEGATIVE),
                                    Option.number(
                                                    "pressure",
                                                    Dimension.PRESSURE,
                                                    "The static pressure of the mean flow.")
                                            .within(Range.POSITIVE),
                                    Option.number("speedRatio", Dimension.NONE, "The mean speed over the flight speed.")
                                            .within(Range.NON_NEGATIVE),
                                    Option.group(
                                            "ring",
                                            List.of(
                                                    Option.number("x", Dimension.LENGTH, "Its plane.")
                                                            .required(),
                                                    Option.number("radius", Dimension.LENGTH, "Its radius.")
                                                            .within(Range.POSITIVE)
                                                            .required()),
                                            "A ring vortex that draws the flow, in place of the duct's own vorticity.")))
                    .toList(),
            "Flows through ducts, each set by one key at one section.");
    static final Option FLUX_SECTIONS =
            Option.groups("fluxSections", SECTION, "Further sections whose flow is reported.");
    static final Option PANELS = Option.choice(
            "panels", Panels.CURVED, "Curved with linear sources, or flat with constant ones for comparison.");
    static final Option VORTICITY =
            Option.choice("vorticity", Vorticity.PARABOLIC, "How bound vorticity is spread round a section.");
    static final Option WAKES = Option.choice(
            "wakes", Wakes.GIVEN, "The geometry's own wakes, or ones that leave along the bisector or along x.");
    static final Option CORRECTION = Option.choice(
            "compressibility",
            Correction.STATIONS,
            "The mean speed of the Lieblein-Stockman correction: the local one, or the first mass flow's.");
    static final Option SYMMETRY = Option.flag("symmetry", true, "Solves one half where the flow allows it.");
    static final Option SOLVER = Option.variant(
            "linearSolver",
            LinearSolver.class,
            "Solves the influence matrix; by default linear.gauss-seidel, or linear.lu if that is quicker.");
    static final Option SAVE = Option.flag("saveFundamentals", false, "Writes the fundamental flows to a file.");
    static final Option FUNDAMENTALS =
            Option.file("fundamentals", "The file that an earlier run saved, which spares solving.");
    static final Option POINTS =
            Option.table("points", 3, Dimension.LENGTH, "Points off the surface at which the flow is reported.");
    static final Option STREAMLINES = Option.table(
            "streamlines",
            3,
            Dimension.LENGTH,
            "Points near the surface, through which its streamlines are traced both ways.");
    static final Option ISOBARS = Option.numbers("isobars", Dimension.NONE, "The Cp of each isobar to draw.");
    static final Option VECTORS =
            Option.number("vectors", Dimension.LENGTH, "The y of a plane on which velocity vectors are drawn.");

    static final List<Option> ALL = List.of(
            Resolution.OPTION,
            MASS_FLOWS,
            FLUX_SECTIONS,
            PANELS,
            VORTICITY,
            WAKES,
            CORRECTION,
            SYMMETRY,
            SOLVER,
            SAVE,
            FUNDAMENTALS,
            POINTS,
            STREAMLINES,
            ISOBARS,
            VECTORS,
            SpanTables.SECTIONS);

    private Keys() {}

    static List<Settings> groups(Settings options, Option option) {
        return options.has(option.name()) ? options.groups(option.name()) : List.of();
    }

    static List<Vec3> points(Settings options, String key) {
        return options.has(key)
                ? Arrays.stream(options.table(key)).map(row -> Vec3.at(row, 0)).toList()
                : List.of();
    }
}
