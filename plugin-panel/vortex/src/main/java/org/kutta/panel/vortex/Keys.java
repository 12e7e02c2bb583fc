package org.kutta.panel.vortex;

import java.util.List;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.solution.PressureRule;

/** The method's options. */
final class Keys {
    /** The edges that shed vortex sheets, besides the trailing edge. */
    enum Separation {
        AUTO,
        LEADING_EDGE,
        TIP,
        NONE
    }

    /** How the sheets' shape is found. */
    enum Scheme {
        AUTO,
        QUASI_NEWTON,
        LEAST_SQUARES
    }

    static final Option ROWS = Option.numbers(
            "rows", Dimension.NONE, "The wing's grid lines, as fractions of the way from apex to trailing edge.");
    static final Option COLUMNS = Option.numbers(
            "columns", Dimension.NONE, "The wing's grid lines, as fractions of the way from root to shedding edge.");
    static final Option SHEET_COLUMNS = Option.integer("sheetColumns", "The number of panels round each free sheet.")
            .within(Range.closed(4, 40));
    static final Option SEPARATION = Option.choice(
            "separation", Separation.AUTO, "Where the sheets begin: at the apex, at the tip, or nowhere.");
    static final Option SOLVER = Option.choice(
            "solver", Scheme.AUTO, "How the shape is iterated; auto tries each in turn, and then continuation.");
    static final Option ITERATIONS = Option.integer(
                    "iterations", "The most changes of shape in each attempt. With 0 the starting shape is frozen.")
            .within(Range.closed(0, 500))
            .orElse(30);
    static final Option TOLERANCE = Option.number(
                    "tolerance",
                    Dimension.NONE,
                    "The root mean square of the flow through the sheets and past the cores, over the flight speed.")
            .within(Range.closed(1e-8, 0.01))
            .orElse(1e-4);
    static final Option TWIST_PENALTY = Option.number(
                    "twistPenalty",
                    Dimension.NONE,
                    "The first weight of the panels' twist in the least-squares solver.")
            .within(Range.NON_NEGATIVE)
            .orElse(0.1);
    static final Option CONTINUE_FROM = Option.number(
                    "continueFrom", Dimension.ANGLE, "An incidence to solve first, and to step from.")
            .within(Range.closed(-Math.PI / 4, Math.PI / 4));
    static final Option START_SIZE = Option.number(
                    "startSize", Dimension.NONE, "A factor on the size of the starting shape.")
            .within(Range.closed(0.2, 5))
            .orElse(1);
    static final Option START_SHAPE = Option.table(
            "startShape",
            2,
            Dimension.NONE,
            "A starting shape: rows of y and z over the semispan, from the edge along the sheet to the core.");
    static final Option RESTART =
            Option.file("restart", "The restart file of an earlier run, which may be of another flight condition.");
    static final Option PRESSURE_RULE =
            Option.choice("pressureRule", PressureRule.ISENTROPIC, "Turns velocities into pressures.");

    static final List<Option> ALL = List.of(
            Resolution.OPTION,
            ROWS,
            COLUMNS,
            SHEET_COLUMNS,
            SEPARATION,
            SOLVER,
            ITERATIONS,
            TOLERANCE,
            TWIST_PENALTY,
            CONTINUE_FROM,
            START_SIZE,
            START_SHAPE,
            RESTART,
            PRESSURE_RULE,
            SpanTables.SECTIONS);

    private Keys() {}
}
