package org.kutta.optimizer.disc;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.loads.Coefficients;

/** The options and values of the method. */
final class Keys {
    static final String SOLVER = "solver";
    static final String SOLVER_OPTIONS = "solverOptions";
    static final String COMPONENT = "component";
    static final String TARGET = "target";
    static final String ISOLATED = "isolated";
    static final String MACH_LIMIT = "machLimit";
    static final String STRIPS = "strips";
    static final String SPAN = "span";
    static final String EXTENT = "extent";
    static final String CYCLES = "cycles";
    static final String TOLERANCE = "tolerance";
    static final String RELAXATION = "relaxation";
    static final String SWITCH_MACH = "switchMach";
    static final String NOSE = "noseAcceleration";
    static final String MOST_CP = "maxCpChange";
    static final String MOST_SLOPE = "maxSlope";
    static final String MOST_OFFSET = "maxOffset";
    static final String MOST_BLOWING = "maxBlowing";
    static final String SMOOTHING = "smoothing";
    static final String CROSS_SMOOTHING = "crossSmoothing";
    static final String GLOBAL_EVERY = "globalEvery";
    static final String VERIFY = "verify";

    static final Quantity ERROR_BEFORE =
            Quantity.of("cpErrorStart", "", "Root mean square departure of the first shape's Cp from the target");
    static final Quantity ERROR = Quantity.of("cpError", "", "The same for the designed shape");
    static final Quantity MISMATCH =
            Quantity.of("cpMismatch", "", "Root mean square difference between the solid and the blown wall's Cp");
    static final Quantity MACH_BEFORE =
            Quantity.of("MachPeakStart", "", "Greatest Mach number on the first shape's strips");
    static final Quantity MACH = Quantity.of("MachPeak", "", "The same for the designed shape");
    static final Quantity OFFSET = Quantity.of("offsetMax", "", "Greatest change of ordinate, in chords");
    static final Quantity CYCLES_TAKEN = Quantity.of("cycles", "", "Design cycles");
    static final Quantity COST =
            Quantity.of("cost", "", "The work of all flow solutions, over that of the first analysis");

    /** The flow solver's values that are passed on. */
    static final List<Quantity> PASSED = Stream.concat(Coefficients.QUANTITIES.stream(), Stream.of(Quantity.CP_MIN))
            .toList();

    private Keys() {}

    static List<Quantity> values() {
        return Stream.concat(
                        Stream.of(ERROR_BEFORE, ERROR, MISMATCH, MACH_BEFORE, MACH, OFFSET, CYCLES_TAKEN, COST),
                        PASSED.stream())
                .toList();
    }

    private static Option number(String name, double least, double most, double usual, String help) {
        return Option.number(name, Dimension.NONE, help)
                .within(Range.closed(least, most))
                .orElse(usual);
    }

    private static Option count(String name, int least, int most, int usual, String help) {
        return Option.integer(name, help).within(Range.closed(least, most)).orElse(usual);
    }

    static Option[] options() {
        return new Option[] {
            Option.variant(SOLVER, Solver.class, "The flow method.").required(),
            Option.tree(SOLVER_OPTIONS, "Its options."),
            Resolution.OPTION,
            Option.text(
                    COMPONENT,
                    "The nacelle, wing or airfoil to design. Left out, the only nacelle, or else the only one of those."),
            Option.file(TARGET, "The wanted Cp: rows of strip, x/c, upper and optionally lower."),
            Option.flag(ISOLATED, false, "Takes the component's own pressures, alone in the stream, as the target."),
            Option.number(
                            MACH_LIMIT,
                            Dimension.NONE,
                            "The greatest Mach number wanted; alone, it flattens whatever exceeds it.")
                    .within(Range.closed(0.05, 3)),
            count(STRIPS, 1, 64, 12, "The strips round a cowl, or along a wing."),
            Option.numbers(SPAN, Dimension.NONE, "The first and last fraction of a wing's span to redraw.")
                    .within(Range.closed(0, 1))
                    .orElse(List.of(0.0, 1.0)),
            Option.numbers(
                            EXTENT,
                            Dimension.NONE,
                            "The chord fractions beyond which the curvature is frozen, and Cp is not compared.")
                    .within(Range.closed(0, 1))
                    .orElse(List.of(0.02, 0.97)),
            count(CYCLES, 0, 1000, 20, "The most design cycles."),
            number(TOLERANCE, 0, 1, 0.002, "The root mean square Cp error at which to stop."),
            number(RELAXATION, 0.01, 3, 1, "A factor on each change."),
            number(SWITCH_MACH, 0.9, 1.3, 1.05, "The local Mach number about which the slope rule takes over."),
            number(NOSE, 0, 0.5, 0.2, "The power of 1 + curvature² that speeds up the design of the nose."),
            number(MOST_CP, 0.001, 2, 0.2, "The greatest Cp error that one cycle acts on."),
            number(MOST_SLOPE, 0.1, 20, 5, "The greatest slope that the curvature rule allows for."),
            number(MOST_OFFSET, 0.0001, 0.2, 0.02, "The greatest change of ordinate, in chords."),
            number(MOST_BLOWING, 0.01, 1, 0.2, "The greatest transpiration, over the free stream's mass flux."),
            count(SMOOTHING, 0, 20, 1, "Passes along the chord over each change."),
            count(CROSS_SMOOTHING, 0, 20, 1, "Passes across the strips."),
            count(
                    GLOBAL_EVERY,
                    1,
                    1000,
                    4,
                    "Every so many cycles the whole flow is updated; between, only that near the component."),
            Option.flag(VERIFY, true, "Analyses the designed shape afresh with solid walls, and reports that flow.")
        };
    }
}
