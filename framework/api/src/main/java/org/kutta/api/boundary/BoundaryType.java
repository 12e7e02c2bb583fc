package org.kutta.api.boundary;

import java.util.List;
import org.kutta.api.Variant;
import org.kutta.api.Vec3;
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
    public static final BoundaryType FAR_FIELD = of("far-field", "An edge of a grid, with the free stream beyond it.");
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
            positive("speed", Dimension.SPEED, "Velocity into it."),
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
            "A disk that adds momentum and energy, set by its forces or by the totals behind it.",
            Option.number("thrust", Dimension.FORCE, "Thrust, spread evenly."),
            Option.number("power", Dimension.POWER, "Shaft power. Left out, the disk has no losses."),
            Option.number("torque", Dimension.MOMENT, "Torque on the air, clockwise as seen from behind."),
            Option.table(
                    "forces",
                    6,
                    Dimension.NONE,
                    "Rows of r/R, azimuth in degrees, the axial, radial and tangential force on the air in Pa, and work in W/m²."),
            positive("totalPressureRatio", Dimension.NONE, "Behind it, over the free stream's."),
            positive("totalTemperatureRatio", Dimension.NONE, "Likewise. Left out, the compression has no losses."),
            Option.number("swirl", Dimension.ANGLE, "Behind it, clockwise as seen from behind.")
                    .within(Range.closed(-Math.PI / 3, Math.PI / 3)),
            Option.table(
                    "totals",
                    5,
                    Dimension.NONE,
                    "Rows of r/R, azimuth in degrees, the two total ratios, and swirl in degrees."));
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
    public static final BoundaryType POROUS_WALL = of(
            "porous-wall",
            "A ventilated wall, such as a tunnel's, that lets air out in proportion to the pressure on it.",
            ratio("permeability", "The mass flux out of the flow, over the free stream's, for each unit of Cp/2.")
                    .within(Range.closed(0, 100))
                    .required(),
            ratio("normalFlow", "The mass flux into the flow where Cp is zero.").orElse(0));
    public static final BoundaryType PRESSURE = of(
            "pressure",
            "A surface with prescribed pressure.",
            ratio("cp", "Pressure coefficient.").required());
    public static final BoundaryType SUPPORT = of(
            "support",
            "A structural restraint.",
            Option.choice("restraint", List.of("clamped", "pinned"), "What is held.")
                    .orElse("clamped"));

    public static final BoundaryType VELOCITY_WALL = of(
            "velocity-wall", "A wall with no normal velocity, where a linear method would hold the mass flux to zero.");
    public static final BoundaryType THIN_WALL = of(
            "thin-wall",
            "A mean surface that stands for a wing with thickness and camber.",
            perPanel("thickness", "The streamwise slope of the whole thickness."),
            perPanel("camber", "The streamwise slope of the camber, towards the upper side."),
            Option.flag("velocity", false, "Puts the conditions on the velocity instead of the mass flux."));
    public static final BoundaryType SUPERINCLINED = of(
            "superinclined", "An inlet or nozzle face, steeper than the Mach cone, with undisturbed flow behind it.");
    public static final BoundaryType DESIGN_WAKE =
            of("design-wake", "A wake whose strength varies along it, to keep the same pressure on both sides.");
    public static final BoundaryType GENERAL = of(
            "general",
            "Linear conditions on both sides of a surface, in the perturbation and the onset flow.",
            equation("source"),
            equation("doublet"));

    public static final List<BoundaryType> STANDARD = List.of(
            WALL,
            SYMMETRY,
            FAR_FIELD,
            WAKE,
            CARRY_OVER,
            BASE,
            TRANSPIRATION,
            FAN_FACE,
            EXHAUST,
            ACTUATOR_DISK,
            ROTOR,
            BLEED,
            POROUS_WALL,
            PRESSURE,
            SUPPORT,
            VELOCITY_WALL,
            THIN_WALL,
            SUPERINCLINED,
            DESIGN_WAKE,
            GENERAL);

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

    private static Option perPanel(String name, String help) {
        return Option.numbers(name, Dimension.NONE, help + " One value, or one for each panel, column by column.");
    }

    private static Option equation(String singularity) {
        List<Option> side = List.of(
                ratio("massFlux", "Coefficient of the perturbation's normal mass flux.")
                        .orElse(0),
                ratio("normalVelocity", "Coefficient of its normal velocity.").orElse(0),
                ratio("potential", "Coefficient of its potential.").orElse(0),
                Option.vector("tangent", Dimension.NONE, "Multiplies its velocity.")
                        .orElse(Vec3.ZERO));
        return Option.group(
                singularity,
                List.of(
                        Option.group("upper", side, "The terms on the upper side."),
                        Option.group("lower", side, "The terms on the lower side."),
                        ratio("onsetFlux", "Coefficient of the onset flow's normal component.")
                                .orElse(0),
                        ratio("onsetPotential", "Coefficient of the onset flow's mass-flux potential.")
                                .orElse(0),
                        perPanel("values", "The right side.")),
                "The equation that fixes the " + singularity + "s; without one there are none.");
    }
}
