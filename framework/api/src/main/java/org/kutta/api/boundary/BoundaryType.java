package org.kutta.api.boundary;

import java.util.List;
import org.kutta.api.Variant;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;

/**
 * A kind of boundary condition and its keys. The {@link #STANDARD} kinds are always known; a bundle adds another by
 * registering one as a service.
 */
public record BoundaryType(String id, String summary, List<Option> options) implements Variant {
    public static final BoundaryType WALL = of("wall", "A solid surface. This is the default.");
    public static final BoundaryType SYMMETRY = of("symmetry", "A plane that the flow does not cross.");
    public static final BoundaryType WAKE = of("wake", "A vortex sheet that trails from its first row.");
    public static final BoundaryType CARRY_OVER =
            of("carry-over", "A wake of one strength between a wing's wake and a body.");
    public static final BoundaryType BASE = of("base", "A blunt base, from whose rim the flow separates.");
    public static final BoundaryType TRANSPIRATION = of(
            "transpiration",
            "A wall with prescribed flow through it.",
            ratio("normalFlow", "Mass flux out of the surface over that of the free stream; negative for an inlet.")
                    .required());
    public static final BoundaryType FAN_FACE = of(
            "fan-face",
            "An engine intake, set by one of its keys.",
            positive("massFlow", Dimension.MASS_FLOW, "Mass flow."),
            positive("mach", Dimension.NONE, "Mean Mach number."),
            positive("pressure", Dimension.PRESSURE, "Static pressure."));
    public static final BoundaryType EXHAUST = of(
            "exhaust",
            "A jet, set by its total conditions.",
            positive("totalPressureRatio", Dimension.NONE, "Over the free stream's.")
                    .orElse(1),
            positive("totalTemperatureRatio", Dimension.NONE, "Over the free stream's.")
                    .orElse(1));
    public static final BoundaryType ACTUATOR_DISK = of(
            "actuator-disk",
            "A disk that adds momentum and energy.",
            Option.number("thrust", Dimension.FORCE, "Thrust.").required(),
            Option.number("power", Dimension.POWER, "Shaft power."));
    public static final BoundaryType ROTOR = of(
            "rotor",
            "A component that spins about its axis.",
            ratio("rpm", "Revolutions per minute.").required());
    public static final BoundaryType BLEED = of(
            "bleed",
            "A porous wall over a plenum.",
            ratio("porosity", "Open fraction of the area.")
                    .within(Range.closed(0, 1))
                    .required(),
            positive("plenumPressure", Dimension.PRESSURE, "Static pressure behind the wall.")
                    .required());
    public static final BoundaryType PRESSURE = of(
            "pressure",
            "A surface with prescribed pressure.",
            ratio("cp", "Pressure coefficient.").required());
    public static final BoundaryType SUPPORT = of(
            "support",
            "A structural restraint.",
            Option.choice("restraint", List.of("clamped", "pinned"), "What is held.")
                    .orElse("clamped"));

    public static final List<BoundaryType> STANDARD = List.of(
            WALL,
            SYMMETRY,
            WAKE,
            CARRY_OVER,
            BASE,
            TRANSPIRATION,
            FAN_FACE,
            EXHAUST,
            ACTUATOR_DISK,
            ROTOR,
            BLEED,
            PRESSURE,
            SUPPORT);

    public BoundaryType {
        options = List.copyOf(options);
    }

    private static BoundaryType of(String id, String summary, Option... options) {
        return new BoundaryType(id, summary, List.of(options));
    }

    private static Option ratio(String name, String help) {
        return Option.number(name, Dimension.NONE, help);
    }

    private static Option positive(String name, Dimension dimension, String help) {
        return Option.number(name, dimension, help).within(Range.POSITIVE);
    }
}
