package org.kutta.transonic.inlet;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.numerics.loads.PlaneCuts;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.transonic.core.SurfaceCuts;
import org.kutta.transonic.core.WallFlow;

/** The options and values of the method. */
final class Keys {
    static final String SYMMETRY = "symmetry";
    static final String TOLERANCE = "tolerance";
    static final String MOST_CYCLES = "maxCycles";
    private static final String LEVELS = "multigridLevels";
    private static final String LINES = "lines";
    private static final String RELAXATION = "overRelaxation";
    private static final String COARSEN_ANGLES = "coarsenAngles";

    static final Quantity LIP_MACH = Quantity.of("lipMach", "", "Greatest Mach number on a cowl ahead of its fan face");
    static final Quantity LIP_ANGLE = Quantity.of("lipAngle", "deg", "Where that is, from the top towards starboard");
    static final Quantity MASS_FLOW = Quantity.of("massFlow", "kg/s", "Greatest flow through a duct");
    static final Quantity MASS_IMBALANCE =
            Quantity.of("massImbalance", "", "Greatest error of the mass flow at a station of a duct");
    static final Quantity FAN_MACH = Quantity.of("fanMach", "", "Mean Mach number at the fan face");
    static final Quantity FAN_DISTORTION =
            Quantity.of("fanDistortion", "", "Range of the Mach number at the fan face, over its mean");
    static final Quantity CIRCULATION = Quantity.of("circulation", "m", "Of an airfoil, over the free stream's speed");
    static final Quantity WORK =
            Quantity.of("workUnits", "", "Sweeps of the finest mesh, or their equal on coarser ones");

    /** The directions of the lines that are relaxed. */
    enum Sweeps {
        ALTERNATE,
        SECOND,
        THIRD
    }

    private Keys() {}

    static List<Quantity> values() {
        return Stream.concat(
                        WallFlow.VALUES.stream(),
                        Stream.of(
                                LIP_MACH,
                                LIP_ANGLE,
                                MASS_FLOW,
                                MASS_IMBALANCE,
                                FAN_MACH,
                                FAN_DISTORTION,
                                CIRCULATION,
                                WORK))
                .toList();
    }

    static Option[] options() {
        return new Option[] {
            Resolution.OPTION,
            MeshPlan.OPTION,
            Option.flag(SYMMETRY, true, "Solves one half where the flow allows it."),
            Option.number(
                            TOLERANCE,
                            Dimension.NONE,
                            "The mean change of the potential in a cycle, over its range, at which to stop.")
                    .within(Range.closed(1e-11, 1e-3))
                    .orElse(1e-6),
            Option.integer(MOST_CYCLES, "The most multigrid cycles of each of two attempts.")
                    .within(Range.closed(1, 1e5))
                    .orElse(250),
            Option.integer(LEVELS, "The most meshes in a cycle; 1 gives line relaxation alone.")
                    .within(Range.closed(1, 20))
                    .orElse(20),
            Option.choice(
                    LINES,
                    Sweeps.ALTERNATE,
                    "Relaxes lines along y or r (second), z or theta (third), or both in turn."),
            Option.number(RELAXATION, Dimension.NONE, "The relaxation factor on the coarsest mesh.")
                    .within(Range.closed(0.3, 1.9))
                    .orElse(1),
            Option.flag(COARSEN_ANGLES, false, "Whether coarser meshes also drop lines of theta."),
            SpanTables.SECTIONS,
            SurfaceCuts.OPTION,
            PlaneCuts.OPTION
        };
    }

    static Multigrid.Controls controls(Settings options) {
        int[] axes = switch (options.choice(LINES, Sweeps.class)) {
            case ALTERNATE -> new int[] {2, 1};
            case SECOND -> new int[] {1};
            case THIRD -> new int[] {2};
        };
        return new Multigrid.Controls(
                options.integer(LEVELS), axes, options.number(RELAXATION), options.flag(COARSEN_ANGLES));
    }
}
