package org.kutta.numerics.gas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class IsentropicTest {
    @Test
    void stagnationPressureMatchesTheTables() {
        // NACA Report 1135: p/pt = 0.6560 at Mach 0.8.
        assertEquals((1 / 0.6560 - 1) / (0.7 * 0.64), new Isentropic(0.8, 1.4).pressureCoefficient(1), 2e-4);
    }

    @Test
    void criticalPressureMatchesTheTables() {
        // NACA Report 1135: p/pt = 0.5283 at Mach 1 and 0.7840 at Mach 0.6.
        assertEquals((0.5283 / 0.7840 - 1) / (0.7 * 0.36), new Isentropic(0.6, 1.4).criticalCoefficient(), 3e-4);
    }

    @Test
    void tendsToBernoulliAndStopsAtVacuum() {
        assertEquals(-1.25, new Isentropic(1e-7, 1.4).pressureCoefficient(-1.25), 1e-12);
        assertEquals(-1.25, new Isentropic(0, 1.4).pressureCoefficient(-1.25));
        assertEquals(-2 / (1.4 * 0.25), new Isentropic(0.5, 1.4).pressureCoefficient(-100), 1e-12);
    }
}
