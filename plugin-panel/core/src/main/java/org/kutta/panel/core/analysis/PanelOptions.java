package org.kutta.panel.core.analysis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.solver.Port;
import org.kutta.panel.core.solution.PressureRule;
import org.kutta.panel.core.solution.Strategy;
import org.kutta.panel.core.system.DenseSystem;

/** The options and boundary conditions that {@link Analysis} reads. A method that uses it declares them all. */
public final class PanelOptions {
    public static final Option PRESSURE_RULE =
            Option.choice("pressureRule", PressureRule.SECOND_ORDER, "Turns velocities into pressures.");
    static final Option WALLS = Option.choice(
                    "walls", List.of("mass-flux", "velocity"), "What solid walls do not pass.")
            .orElse("mass-flux");
    static final Option COMPRESSIBILITY_ALPHA = axisAngle("compressibilityAlpha", "Incidence");
    static final Option COMPRESSIBILITY_BETA = axisAngle("compressibilityBeta", "Sideslip");
    public static final Option ABUTMENT_TOLERANCE = Option.number(
                    "abutmentTolerance",
                    Dimension.LENGTH,
                    "A gap between network edges to bridge, beyond those found automatically.")
            .within(Range.NON_NEGATIVE)
            .orElse(0);
    public static final Option STATIC =
            Option.flag("static", false, "Stills the air. The flow's speed is then only the reference for velocities.");
    static final Option VALUE_SET = Option.integer(
                    "valueSet", "Which set of values to take from general conditions that list several.")
            .within(Range.POSITIVE)
            .orElse(1);
    public static final Option MATRIX = Option.choice(
            "matrix", Strategy.Storage.AUTO, "Whether the influence matrix is stored whole or compressed.");
    static final Option CHANGING = Option.text(
            "changing",
            "The components or surfaces that change shape during a run, separated by commas. The influences of the others are reused.");

    public static final Port ONSET =
            new Port("onset", FlowField.class, "The flow that the vehicle lies in, in place of the free stream.");

    private PanelOptions() {}

    /** Returns a method's own options, followed by these. */
    public static Option[] with(Option... own) {
        return Stream.concat(
                        Arrays.stream(own),
                        Stream.of(
                                Resolution.OPTION,
                                PRESSURE_RULE,
                                WALLS,
                                Control.OPTION,
                                Slipstreams.OPTION,
                                STATIC,
                                COMPRESSIBILITY_ALPHA,
                                COMPRESSIBILITY_BETA,
                                ABUTMENT_TOLERANCE,
                                VALUE_SET,
                                MATRIX,
                                CHANGING,
                                DenseSystem.OPTION))
                .toArray(Option[]::new);
    }

    /** Returns a method's own boundary conditions, followed by those that the analysis honours. */
    public static BoundaryType[] boundaryTypes(BoundaryType... own) {
        return Stream.concat(
                        Arrays.stream(own),
                        Stream.of(
                                BoundaryType.WALL,
                                BoundaryType.VELOCITY_WALL,
                                BoundaryType.THIN_WALL,
                                BoundaryType.TRANSPIRATION,
                                BoundaryType.FAN_FACE,
                                BoundaryType.EXHAUST,
                                BoundaryType.BASE,
                                BoundaryType.SUPERINCLINED,
                                BoundaryType.WAKE,
                                BoundaryType.CARRY_OVER,
                                BoundaryType.DESIGN_WAKE,
                                BoundaryType.GENERAL))
                .toArray(BoundaryType[]::new);
    }

    /** Tells whether a key such as {@code wing} or {@code wing.skin} names a surface. */
    public static boolean names(String key, String part, String tag) {
        return key.equals(part) || key.equals(part + "." + tag);
    }

    /**
     * Checks that a key names a surface of a model.
     *
     * @throws InputException if it does not
     */
    public static void requireSurface(String key, SurfaceModel model, Origin origin) {
        Set<String> known = new LinkedHashSet<>();
        model.networks()
                .forEach(network -> known.addAll(List.of(network.part(), network.part() + "." + network.surface())));
        model.meshes().forEach(mesh -> known.addAll(List.of(mesh.part(), mesh.part() + ".skin")));
        if (!known.contains(key)) {
            throw new InputException(Diagnostic.error(
                            "'" + key + "' names no surface that has panels.",
                            Spelling.suggest(key, List.copyOf(known)))
                    .at(origin));
        }
    }

    private static Option axisAngle(String name, String angle) {
        return Option.number(name, Dimension.ANGLE, angle + " of the axis along which compressibility acts.")
                .orElse(0);
    }
}
