package org.kutta.viscous.duct;

import java.util.List;
import java.util.Map;
import org.kutta.api.duct.Duct;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.turbulence.TurbulenceModel;

/** The method's options. */
final class Keys {
    static final List<String> SIDES = List.of(Duct.INNER, Duct.OUTER);

    private static final Range STEEP = Range.closed(-Math.toRadians(80), Math.toRadians(80));

    static final Option INLET = Option.group(
            "inlet",
            List.of(
                    positive("massFlow", Dimension.MASS_FLOW, "Sets the speed, in place of flow.mach."),
                    Option.number("displacement", Dimension.LENGTH, "Displacement thickness of the wall layers.")
                            .within(Range.NON_NEGATIVE),
                    Option.number(
                                    "swirl",
                                    Dimension.ANGLE,
                                    "Flow angle at the outer wall, or outside a body at its wall.")
                            .within(STEEP)
                            .orElse(0),
                    Option.choice("vortex", List.of("solid", "constant", "free"), "How swirl varies with the radius.")
                            .orElse("solid"),
                    Option.table(
                            "profile",
                            4,
                            Dimension.NONE,
                            "Rows of the fraction of the height from the inner side, then streamwise speed, swirl speed"
                                    + " and total temperature over the flow's."),
                    Option.number("intensity", Dimension.NONE, "Turbulence outside the layers, over the speed.")
                            .within(Range.closed(1e-4, 0.3))
                            .orElse(0.01)),
            "The state at the inlet, beyond what flow gives.");
    static final Option GAS = Option.group(
            "gas",
            List.of(
                    Option.number("gamma", Dimension.NONE, "Ratio of specific heats; by default air's.")
                            .within(Range.closed(1.01, 1.7)),
                    positive("constant", Dimension.NONE, "Gas constant in J/(kg K); by default air's."),
                    positive("viscosity", Dimension.NONE, "At the inlet, in Pa s; by default air's."),
                    positive("sutherland", Dimension.TEMPERATURE, "Sutherland's temperature.")
                            .orElse(110.4),
                    positive("prandtl", Dimension.NONE, "Prandtl number.").orElse(0.72)),
            "The perfect gas.");
    static final Option WALL_TEMPERATURE = Option.group(
            "wallTemperature",
            SIDES.stream()
                    .map(side -> positive(side, Dimension.TEMPERATURE, "Of the " + side + " wall."))
                    .toList(),
            "Walls that have none are adiabatic.");
    static final Option POROUS = Option.group(
            "porous",
            List.of(
                    Option.number("from", Dimension.LENGTH, "The x where it begins; by default the inlet."),
                    Option.number("to", Dimension.LENGTH, "The x where it ends; by default the exit."),
                    positive("discharge", Dimension.NONE, "Discharge coefficient of bleed holes.")
                            .orElse(0.6)),
            "The stretch over which bleed and transpiration conditions act.");

    private Keys() {}

    static Option[] all() {
        return new Option[] {
            Option.variant("turbulence", TurbulenceModel.class, "The turbulence model.")
                    .orElse("turbulence.sst"),
            INLET,
            GAS,
            WALL_TEMPERATURE,
            POROUS,
            blades(),
            slots(),
            Option.flag("curvatureCorrection", true, "Takes streamline curvature from compressible potential flow."),
            Option.flag(
                    "layerDisplacement",
                    true,
                    "Lets a nacelle's layer displace that potential flow, which gives form drag."),
            positive(
                    "smoothing", Dimension.LENGTH, "The length over which corners are rounded, at the inlet's height."),
            Option.numbers(
                    "surveys", Dimension.LENGTH, "The x of profiles to list, beside the inlet's and the exit's."),
            Option.number("stop", Dimension.LENGTH, "The x at which to stop; by default the exit."),
            Option.file("restart", "The restart file of a run that stopped further upstream."),
            Resolution.OPTION
        };
    }

    private static Option blades() {
        return Option.groups(
                "blades",
                List.of(
                        Option.number("from", Dimension.LENGTH, "The x of the leading edge.")
                                .required(),
                        Option.number("to", Dimension.LENGTH, "The x of the trailing edge.")
                                .required(),
                        Option.numbers("exitAngle", Dimension.ANGLE, "Relative flow angles, evenly from hub to tip.")
                                .within(STEEP),
                        Option.number(
                                        "loss",
                                        Dimension.NONE,
                                        "Total pressure lost, over the relative dynamic pressure.")
                                .within(Range.NON_NEGATIVE)
                                .orElse(0),
                        Option.number("rpm", Dimension.NONE, "Revolutions per minute, in the sense of positive swirl.")
                                .orElse(0),
                        Option.integer("count", "Number of blades.")
                                .within(Range.POSITIVE)
                                .orElse(1),
                        Option.number("thickness", Dimension.LENGTH, "Greatest thickness of each, round the annulus.")
                                .within(Range.NON_NEGATIVE)
                                .orElse(0)),
                "Rows of struts, stators or rotors.");
    }

    private static Option slots() {
        return Option.groups(
                "slots",
                List.of(
                        Option.choice("wall", SIDES, "The wall that it blows along.")
                                .required(),
                        Option.number("x", Dimension.LENGTH, "Where it is.").required(),
                        positive("height", Dimension.LENGTH, "Its height.").required(),
                        positive("massFlow", Dimension.MASS_FLOW, "What it blows.")
                                .required(),
                        positive("temperature", Dimension.TEMPERATURE, "Total temperature of the coolant.")
                                .required()),
                "Cooling slots.");
    }

    /** Returns a group, or its defaults if it was left out. */
    static Settings group(Settings options, Option group) {
        return options.has(group.name()) ? options.group(group.name()) : Settings.of(group.children(), Map.of());
    }

    static List<Settings> groups(Settings options, String key) {
        return options.has(key) ? options.groups(key) : List.of();
    }

    static double number(Settings settings, String key, double otherwise) {
        return settings.has(key) ? settings.number(key) : otherwise;
    }

    private static Option positive(String name, Dimension dimension, String help) {
        return Option.number(name, dimension, help).within(Range.POSITIVE);
    }
}
