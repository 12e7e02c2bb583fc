package org.kutta.transonic.core;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;

/** The flow that a {@code fan-face} condition draws. */
public final class Intake {
    private static final List<String> KEYS = List.of("massFlow", "mach", "speed", "pressure");

    private Intake() {}

    /** Refuses a condition that does not have exactly one of its keys, or that needs a scale which the flow lacks. */
    public static void check(Boundary fan, Flow flow, Gas gas) {
        if (KEYS.stream().filter(fan.settings()::has).count() != 1) {
            throw refusal(
                    fan, "A fan face takes exactly one of massFlow, mach, speed and pressure.", "Give one of them.");
        }
        if (gas.stream() > 0 && flow.mach() == 0) {
            throw refusal(fan, "A fan face needs a free stream that moves.", "Give flow.mach or flow.speed.");
        }
    }

    /**
     * Returns the mass flux into the face, in the units of the gas.
     *
     * @param area the open area of one engine's face
     * @throws InputException if the face chokes
     */
    public static double massFlux(Boundary fan, double area, Flow flow, Gas gas) {
        Settings settings = fan.settings();
        Air air = flow.air();
        double unit = unitSpeed(flow, gas);
        double speed;
        if (settings.has("massFlow")) {
            speed = gas.speedFor(settings.number("massFlow") / (air.density() * unit * area));
        } else if (settings.has("mach")) {
            speed = Math.sqrt(gas.speedSquaredAt(Math.pow(settings.number("mach"), 2)));
        } else if (settings.has("speed")) {
            speed = settings.number("speed") / unit;
        } else {
            double cp = (settings.number("pressure") - air.pressure()) / (0.5 * air.density() * unit * unit);
            speed = Math.sqrt(gas.speedSquaredUnder(cp));
            if (speed == 0) {
                throw refusal(fan, "The fan face's pressure is not below the total pressure.", "Lower it.");
            }
        }
        if (speed >= gas.sonicSpeed()) {
            throw refusal(
                    fan,
                    "The fan face chokes: it passes at most "
                            + Diagnostic.number(gas.sonicFlux() * air.density() * unit * area)
                            + " kg/s.",
                    "Ask for less, or enlarge the intake.");
        }
        return gas.massFlux(speed);
    }

    /** Returns the gas's unit of speed, in m/s. */
    public static double unitSpeed(Flow flow, Gas gas) {
        return (gas.stream() > 0 ? flow.mach() : 1) * flow.air().soundSpeed();
    }

    private static InputException refusal(Boundary fan, String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy)
                .on(fan.part())
                .at(fan.settings().origin()));
    }
}
