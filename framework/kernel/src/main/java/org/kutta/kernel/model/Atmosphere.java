package org.kutta.kernel.model;

import org.kutta.api.boundary.Air;
import org.kutta.api.input.Range;

/** The U.S. Standard Atmosphere, 1976, below 86 km, and the perfect gas that it is made of. */
final class Atmosphere {
    /** Geopotential altitudes that the model covers, in metres. */
    static final Range ALTITUDES = Range.closed(-5000, 84852);

    /** The standard's universal gas constant over its molar mass of air, in J/(kg K). */
    static final double GAS_CONSTANT = 8314.32 / 28.9644;

    private static final double GRAVITY = 9.80665;
    private static final double[] LAYER_BASES = {0, 11000, 20000, 32000, 47000, 51000, 71000, 84852};
    private static final double[] LAPSE_RATES = {-0.0065, 0, 0.001, 0.0028, 0, -0.0028, -0.002};

    private Atmosphere() {}

    /** Returns the air at a geopotential altitude, by integrating the hydrostatic equation through each linear layer. */
    static Air at(double altitude) {
        double temperature = Air.SEA_LEVEL.temperature();
        double pressure = Air.SEA_LEVEL.pressure();
        for (int layer = 0; layer < LAPSE_RATES.length && (layer == 0 || altitude > LAYER_BASES[layer]); layer++) {
            double rise = Math.min(altitude, LAYER_BASES[layer + 1]) - LAYER_BASES[layer];
            double lapse = LAPSE_RATES[layer];
            double top = temperature + lapse * rise;
            pressure *= lapse == 0
                    ? Math.exp(-GRAVITY * rise / (GAS_CONSTANT * temperature))
                    : Math.pow(temperature / top, GRAVITY / (GAS_CONSTANT * lapse));
            temperature = top;
        }
        return air(pressure, temperature);
    }

    /** Completes a state by the gas law and Sutherland's law, with the standard's constants. */
    static Air air(double pressure, double temperature) {
        double viscosity = 1.458e-6 * temperature * Math.sqrt(temperature) / (temperature + 110.4);
        return new Air(
                pressure / (GAS_CONSTANT * temperature), pressure, temperature, viscosity, Air.SEA_LEVEL.gamma());
    }
}
