package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.kutta.api.result.Result;

/** A propeller and its nacelle, coupled both ways, at coarse resolution. */
class NacelleTest extends InFramework {
    private static final String PROPELLER = """
            geometry:
              prop:
                type: propeller
                blades: 3
                diameter: 1.8
                origin: [%s]
                airfoil: clark-y
                stations:
                  - {radius: 0.2, chord: 0.12, twist: 56, thickness: 0.2}
                  - {radius: 0.6, chord: 0.15, twist: 28.5}
                  - {radius: 1, chord: 0.06, twist: 18, thickness: 0.06}
              nacelle: {type: duct, smooth: true, inner: [[0, 0], [0.35, 0.17], [0.8, 0.33], [1.5, 0.42], [3, 0.42]]}
            flow: {speed: 60}
            boundaries: {prop: {type: rotor, rpm: 2400}}
            options: {resolution: coarse}
            steps:
              blades:
                {method: propfan.lifting-line, components: [prop], options: {trim: {power: 6e4}}, inputs: {inflow: nacelle.field}}
              nacelle: {method: viscous.duct, components: [nacelle], inputs: {loads: blades.loads}}
              alone: {method: propfan.lifting-line, components: [prop], options: {trim: {power: 6e4}}}
            coupling: {tolerance: 0.01}
            """;

    /** Blades in the slowed air ahead of a body gain thrust, and by Lagally's theorem the body loses as much. */
    @Test
    void theBladesGainIsTheNacellesLossAndMomentumBalances() {
        Result result = only(request(PROPELLER.formatted("0.35, 0, 0")));
        double gain = result.value("nacelle.apparentEfficiency") - result.value("alone.efficiency");
        assertTrue(gain > 0.03, "gain " + gain);
        assertEquals(result.value("alone.efficiency"), result.value("nacelle.effectiveEfficiency"), 0.02);
        assertTrue(result.value("nacelle.netEfficiency") < result.value("nacelle.effectiveEfficiency"));
        assertEquals(0, result.value("nacelle.momentumError"), 0.01);
        assertEquals(6e4, result.value("nacelle.power"), 60);
    }

    @Test
    void aPropellerOffTheAxisIsRefused() {
        assertMentions(only(request(PROPELLER.formatted("0.35, 0, 0.2"))).diagnostics(), "not on the nacelle's axis");
    }
}
