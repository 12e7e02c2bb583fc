package org.kutta.api.boundary;

/**
 * The static state of a perfect gas, in SI units.
 *
 * @param viscosity dynamic viscosity
 * @param gamma ratio of specific heats
 */
public record Air(double density, double pressure, double temperature, double viscosity, double gamma) {
    /** The U.S. Standard Atmosphere, 1976, at sea level. */
    public static final Air SEA_LEVEL = new Air(1.225, 101325, 288.15, 1.7894e-5, 1.4);

    public double soundSpeed() {
        return Math.sqrt(gamma * pressure / density);
    }
}
