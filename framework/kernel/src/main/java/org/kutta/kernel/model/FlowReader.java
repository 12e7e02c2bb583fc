package org.kutta.kernel.model;

import java.util.List;
import java.util.OptionalDouble;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;

/** Reads the {@code flow} of a case. */
final class FlowReader {
    /** A Mach number and a speed that agree this closely are taken as one value, rounded. */
    private static final double AGREEMENT = 0.005;

    static final List<Option> OPTIONS = List.of(
            Option.number("mach", Dimension.NONE, "Free-stream Mach number.").within(Range.NON_NEGATIVE),
            Option.number("speed", Dimension.SPEED, "True airspeed.").within(Range.NON_NEGATIVE),
            Option.number("alpha", Dimension.ANGLE, "Angle of attack.").within(Range.closed(-Math.PI, Math.PI)),
            Option.number("beta", Dimension.ANGLE, "Sideslip, positive with the wind from starboard.")
                    .within(Range.closed(-Math.PI / 2, Math.PI / 2)),
            Option.number("altitude", Dimension.LENGTH, "Pressure altitude in the 1976 standard atmosphere.")
                    .within(Atmosphere.ALTITUDES),
            Option.number("density", Dimension.DENSITY, "Air density.").within(Range.POSITIVE),
            Option.number("temperature", Dimension.TEMPERATURE, "Static temperature.")
                    .within(Range.POSITIVE),
            Option.number("reynolds", Dimension.NONE, "Reynolds number on the reference chord.")
                    .within(Range.POSITIVE),
            Option.number("advanceRatio", Dimension.NONE, "V/nD.").within(Range.NON_NEGATIVE),
            Option.number("rollRate", Dimension.NONE, "pb/2V, positive right wing down."),
            Option.number("pitchRate", Dimension.NONE, "qc/2V, positive nose up."),
            Option.number("yawRate", Dimension.NONE, "rb/2V, positive nose right."),
            Option.number("groundHeight", Dimension.LENGTH, "Height of the reference point above the ground.")
                    .within(Range.POSITIVE));

    private FlowReader() {}

    /** Completes a flow from the keys that are valid. */
    static Flow flow(Settings given, Findings findings) {
        Air air = air(given, findings);
        double sound = air.soundSpeed();
        double mach = given.has("mach") ? given.number("mach") : orZero(given, "speed") / sound;
        double speed = given.has("speed") ? given.number("speed") : mach * sound;
        if (Math.abs(speed - mach * sound) > AGREEMENT * speed) {
            findings.add(given.fault(
                    "speed",
                    "flow.speed and flow.mach contradict each other: " + Diagnostic.number(speed) + " m/s is Mach "
                            + Diagnostic.number(speed / sound) + " in this air, not " + Diagnostic.number(mach) + ".",
                    "Give only one of them."));
        }
        Vec3 rates = new Vec3(orZero(given, "rollRate"), orZero(given, "pitchRate"), orZero(given, "yawRate"));
        return new Flow(
                mach,
                orZero(given, "alpha"),
                orZero(given, "beta"),
                rates,
                speed,
                air,
                optional(given, "reynolds"),
                optional(given, "advanceRatio"),
                optional(given, "groundHeight"));
    }

    private static Air air(Settings given, Findings findings) {
        Air standard = given.has("altitude") ? Atmosphere.at(given.number("altitude")) : Air.SEA_LEVEL;
        double temperature = optional(given, "temperature").orElse(standard.temperature());
        if (!given.has("density")) {
            return given.has("temperature") ? Atmosphere.air(standard.pressure(), temperature) : standard;
        }
        double density = given.number("density");
        double implied = Atmosphere.air(standard.pressure(), temperature).density();
        if (given.has("altitude") && Math.abs(density - implied) > AGREEMENT * density) {
            findings.add(given.fault(
                    "density",
                    "flow.density and flow.altitude contradict each other: the air there has "
                            + Diagnostic.number(implied) + " kg/m3, not " + Diagnostic.number(density) + ".",
                    "Give only one of them; for a hot or cold day, give altitude and temperature."));
        }
        Air air = Atmosphere.air(density * Atmosphere.GAS_CONSTANT * temperature, temperature);
        return new Air(density, air.pressure(), temperature, air.viscosity(), air.gamma());
    }

    private static double orZero(Settings given, String key) {
        return optional(given, key).orElse(0);
    }

    private static OptionalDouble optional(Settings given, String key) {
        return given.has(key) ? OptionalDouble.of(given.number(key)) : OptionalDouble.empty();
    }
}
