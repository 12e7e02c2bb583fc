package org.kutta.transonic.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GasTest {
    /** Isentropic tables, NACA Report 1135. */
    @Test
    void followsTheAreaMachRelation() {
        Gas gas = Gas.of(0.21, 1.4);
        double speed = Math.sqrt(gas.speedSquaredAt(0.43 * 0.43));
        assertEquals(1.5007, gas.massFlux(gas.sonicSpeed()) / gas.massFlux(speed), 1e-4);
        assertEquals(speed, gas.speedFor(gas.massFlux(speed)), 1e-12);
    }

    /** At p = p∞, (1 + 0.2 M²) = 1.128 × 1.5^(2/7), and the static temperature is 2 × 1.128 / (1 + 0.2 M²). */
    @Test
    void expandsAJetToTheAmbientPressure() {
        Gas jet = Gas.of(0.8, 1.4).withTotals(1.5, 2);
        double squared = jet.speedSquaredUnder(0);
        assertEquals(1.926, Math.sqrt(squared), 1e-3);
        assertEquals(1.154, Math.sqrt(jet.machSquared(squared)), 1e-3);
        assertEquals(0, jet.pressureCoefficient(squared), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 4, 30})
    void hasTheSlopesThatItStates(double squared) {
        Gas gas = Gas.of(0.8, 1.3).withTotals(1.2, 1.1);
        double step = 1e-6;
        assertEquals(
                (gas.density(squared + step) - gas.density(squared - step)) / (2 * step),
                -0.5 * gas.density(squared) * gas.slowness(squared),
                1e-8);
        assertEquals(
                (gas.machSquared(squared + step) - gas.machSquared(squared - step)) / (2 * step),
                gas.machSquaredSlope(squared),
                1e-7);
    }
}
