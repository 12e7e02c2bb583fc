package org.kutta.viscous.duct;

import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;

/**
 * The gas, and its state in the inlet's core. Pressures and enthalpies elsewhere are measured from this static state, which
 * keeps their digits at any Mach number.
 */
record Stream(
        double speed,
        double pressure,
        double temperature,
        double viscosity,
        double gamma,
        double gasConstant,
        double sutherland,
        double prandtl) {

    static final double HIGHEST_MACH = 0.95;

    /** Takes the state from the flow. With a mass flow, the speed is a first estimate. */
    static Stream of(Problem problem, Passage passage) {
        double inletArea = passage.duct.reference().orElseThrow().area();
        Flow flow = problem.flow();
        Air air = flow.air();
        Settings gas = Keys.group(problem.options(), Keys.GAS);
        Settings inlet = Keys.group(problem.options(), Keys.INLET);
        double gamma = Keys.number(gas, "gamma", air.gamma());
        double constant = Keys.number(gas, "constant", air.pressure() / (air.density() * air.temperature()));
        double density = air.pressure() / (constant * air.temperature());
        if (inlet.has("massFlow") == (flow.mach() > 0)) {
            throw new InputException(Diagnostic.error(
                    "The duct needs one measure of its flow.",
                    "Give one of flow.mach, flow.speed and options.inlet.massFlow."));
        }
        double speed = inlet.has("massFlow")
                ? inlet.number("massFlow") / (density * inletArea)
                : flow.mach() * Math.sqrt(gamma * constant * air.temperature());
        double viscosity = flow.reynolds().isPresent()
                ? density
                        * speed
                        * problem.reference().chord()
                        / flow.reynolds().getAsDouble()
                : Keys.number(gas, "viscosity", air.viscosity());
        return new Stream(
                        speed,
                        air.pressure(),
                        air.temperature(),
                        viscosity,
                        gamma,
                        constant,
                        gas.number("sutherland"),
                        gas.number("prandtl"))
                .subsonic();
    }

    Stream withSpeed(double newSpeed) {
        return new Stream(newSpeed, pressure, temperature, viscosity, gamma, gasConstant, sutherland, prandtl)
                .subsonic();
    }

    private Stream subsonic() {
        if (!(mach() <= HIGHEST_MACH + 1e-9)) {
            throw new InputException(Diagnostic.error(
                    "The mass flow chokes the inlet: it needs Mach " + Diagnostic.number(mach()) + ".",
                    "Lower it, or raise the pressure."));
        }
        return this;
    }

    double heatCapacity() {
        return gamma * gasConstant / (gamma - 1);
    }

    double density() {
        return density(0, 0);
    }

    double density(double gaugePressure, double enthalpy) {
        return (pressure + gaugePressure) / (gasConstant * temperatureAt(enthalpy));
    }

    double temperatureAt(double enthalpy) {
        return temperature + enthalpy / heatCapacity();
    }

    double enthalpyAt(double kelvin) {
        return heatCapacity() * (kelvin - temperature);
    }

    double soundSpeed(double enthalpy) {
        return Math.sqrt(gamma * gasConstant * temperatureAt(enthalpy));
    }

    double mach() {
        return speed / soundSpeed(0);
    }

    double dynamicPressure() {
        return 0.5 * density() * speed * speed;
    }

    double viscosityAt(double enthalpy) {
        double ratio = temperatureAt(enthalpy) / temperature;
        return viscosity * ratio * Math.sqrt(ratio) * (temperature + sutherland) / (ratio * temperature + sutherland);
    }
}
