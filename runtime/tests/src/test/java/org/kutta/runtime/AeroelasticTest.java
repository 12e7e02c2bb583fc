package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** Structural steps in loops with flow methods, as a case links them. */
class AeroelasticTest extends InFramework {
    private static final String STEPS = """
            steps:
              rigid: {method: AERO, options: {resolution: coarse}}
              aero: {method: AERO, options: {resolution: coarse}, inputs: {deflection: beam.deflection}}
              beam: {method: structures.beam, inputs: {loads: aero.loads}, options: {resolution: coarse, BEAM}}
            """;

    /** Strip theory multiplies the lift by tan λ / λ, with λ² = q c² a₀ e L²/GJ. The wing is slender enough for it. */
    @Test
    void aStraightWingNearDivergence() {
        Result result = coupled(
                """
                geometry:
                  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 1000, 0], chord: 1}]}
                flow: {speed: 10, density: 1.2, alpha: 0.1}
                """,
                "panel.lattice",
                "properties: {massPerLength: 1, flapStiffness: 1e16, lagStiffness: 1e17, torsionStiffness: 5e7}");
        double lambda = Math.sqrt(60 * 2 * Math.PI * 0.15 * 1e6 / 5e7);
        assertEquals(1, result.value("aero.CL") / result.value("rigid.CL") / (Math.tan(lambda) / lambda), 0.01);
    }

    @Test
    void aSweptWingWashesOutAndItsRootsCarryTheLift() {
        Result result = coupled("""
                geometry:
                  wing: {type: wing, airfoil: naca0012, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [2, 4, 0], chord: 0.5, twist: 4}]}
                flow: {speed: 100, density: 1.2}
                reference: {area: 6}
                """, "panel.higher-order", "skin: 1 mm, material: aluminium");
        assertTrue(
                result.value("beam.tipTwist") < 0 && result.value("aero.CL") < 0.95 * result.value("rigid.CL"),
                result.values()::toString);
        double[] lifts = hubLoads(result, "Fz");
        assertEquals(1, (lifts[0] + lifts[1]) / (6000 * 6 * result.value("aero.CL")), 1e-4);
    }

    @Test
    void aTrimmedBladesHubCarriesItsThrust() {
        Result result = only(request("""
                geometry:
                  prop:
                    type: propeller
                    blades: 3
                    diameter: 1
                    airfoil: naca4412
                    stations: [{radius: 0.2, chord: 0.15, twist: 40}, {radius: 1, chord: 0.08, twist: 12, sweep: 0.05}]
                flow: {speed: 20}
                boundaries: {prop: {type: rotor, rpm: 2500}}
                steps:
                  aero:
                    method: propfan.lifting-line
                    inputs: {deflection: blade.deflection}
                    options: {resolution: coarse, trim: {thrust: 120}}
                  blade: {method: structures.beam, inputs: {loads: aero.loads}, options: {resolution: coarse}}
                """));
        assertEquals(-40, hubLoads(result, "Fx")[0], 0.01);
        assertMentions(result.diagnostics(), "solid aluminium");
    }

    /** Strip theory has this wing diverge at 65 m/s. */
    @Test
    void anEquilibriumBeyondDivergenceIsNamed() {
        Result result = coupled(
                """
                geometry:
                  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 10, 0], chord: 1}]}
                flow: {speed: 90, alpha: 0.1}
                """,
                "panel.lattice",
                "properties: {massPerLength: 1, flapStiffness: 2e7, lagStiffness: 4e8, torsionStiffness: 98850}");
        assertMentions(result.diagnostics(), "diverge");
    }

    @Test
    void autoTakesAFlowMethodForAWing() {
        assertTrue(only(request("""
                geometry:
                  wing: {type: wing, airfoil: naca0012, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 3, 0], chord: 1}]}
                flow: {mach: 0.85, alpha: 2} # The panel methods warn here, and the beam does not.
                method: auto
                """)).values().containsKey("CL"));
    }

    @Test
    void aBuckledBeamGivesNoNumbers() {
        Result result = only(request("""
                geometry: {beam: {type: beam, length: 1, massPerLength: 1, flapStiffness: 1, lagStiffness: 2, torsionStiffness: 1}}
                method: structures.beam
                options: {tipForce: [0, -5, 0], resolution: coarse}
                """));
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertMentions(result.diagnostics(), "buckles at 49.3%");
    }

    private static double[] hubLoads(Result result, String column) {
        return result.tables().stream()
                .filter(table -> table.name().endsWith("hub-loads"))
                .findFirst()
                .orElseThrow()
                .numbers(column);
    }

    private Result coupled(String start, String aero, String beam) {
        return only(request(start + STEPS.replace("AERO", aero).replace("BEAM", beam)));
    }
}
