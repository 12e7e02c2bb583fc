package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** The Navier-Stokes airfoil method on very coarse grids. */
class NavierStokesAirfoilTest extends InFramework {
    private static final String LAMINAR = "turbulence: turbulence.laminar";

    private static String text(String airfoil, String flow, String options) {
        return "geometry: {section: {type: airfoil, airfoil: " + airfoil + "}}\nflow: {" + flow
                + "}\nmethod: viscous.airfoil\noptions: {resolution: coarse, refinement: 0.5, " + options + "}\n";
    }

    private Result solve(String flow, String options) {
        return only(request(text("naca0012", flow, options)));
    }

    @Test
    void laminarFlowHasTheAcceptedDragAndNoLift() {
        Result result = solve("mach: 0.5, reynolds: 5000", LAMINAR);
        assertEquals(0.0555, result.value("CD"), 0.05 * 0.0555);
        assertEquals(0, result.value("CL"), 1e-4);
        assertMentions(result.diagnostics(), "The flow is separated over");
    }

    @Test
    void aTripLowersFrictionAndPressuresMatchThePanelMethods() {
        String flow = "mach: 0.3, alpha: 2, reynolds: 3e6";
        Result turbulent = solve(flow, "");
        Result tripped = solve(flow, "transition: {upper: 0.2, lower: 0.4}");
        assertTrue(tripped.value("CDf") < 0.85 * turbulent.value("CDf"));
        assertEquals(0.4, tripped.value("transitionLower"));
        Result panel = only(request("geometry: {section: {type: airfoil, airfoil: naca0012}}\nflow: {" + flow
                + "}\nmethod: panel.airfoil\noptions: {viscous: true, transition: {upper: 0.2, lower: 0.4}}"));
        assertEquals(
                panel.table("pressure").orElseThrow().columns(),
                tripped.table("pressure").orElseThrow().columns());
        assertEquals(panel.value("CL"), tripped.value("CL"), 0.1 * panel.value("CL"));
    }

    @Test
    void aRestartedMotionEqualsAnUnbrokenOne() throws IOException {
        String flow = "mach: 0.4, reynolds: 1000";
        String pitch = LAMINAR + ", timeStep: 0.1, pitch: {amplitude: 2, reducedFrequency: 1, cycles: ";
        Result whole = solve(flow, pitch + "2}");
        byte[] state = solve(flow, pitch + "1}, writeRestart: true")
                .attachments()
                .get(0)
                .content();
        Files.write(folder.resolve("first.airfoil"), state);
        Result continued = solve(flow, pitch + "2}, restart: first.airfoil");
        assertEquals(whole.value("CLMax"), continued.value("CLMax"), 1e-9);
        assertEquals(whole.value("pitchDamping"), continued.value("pitchDamping"), 1e-9);
        assertTrue(whole.value("pitchDamping") > 0, "attached flow damps pitching about the quarter chord");
        assertMentions(solve(flow, "restart: first.airfoil").diagnostics(), "another grid size or turbulence model");
    }

    @Test
    void aRampEndsAtTheSteadyFlow() {
        Result steady = solve("mach: 0.3, alpha: 3, reynolds: 1000", LAMINAR);
        Result ramped = solve("mach: 0.3, reynolds: 1000", LAMINAR + ", timeStep: 4, ramp: {to: 3, over: 4}, hold: 80");
        assertEquals(steady.value("CL"), ramped.value("CL"), 0.03 * steady.value("CL"));
    }

    @Test
    void faultsAreNamed() {
        String flow = "mach: 0.3, reynolds: 1e6";
        assertMentions(solve("mach: 0.3, reynolds: 6", "").diagnostics(), "write a million as 1e6");
        assertMentions(solve(flow, "turbulence: turbulence.two-layer").diagnostics(), "no form for a wake");
        assertMentions(
                solve(flow, "hold: 1, pitch: {amplitude: 1, reducedFrequency: 1}")
                        .diagnostics(),
                "two motions");
        Result stopped = solve(flow, "maxIterations: 3");
        assertEquals(Status.NOT_CONVERGED, stopped.status());
        assertMentions(stopped.diagnostics(), "No steady flow");
        assertMentions(
                only(request(text("naca0012", flow, "") + "boundaries: {section: {type: far-field}}"))
                        .diagnostics(),
                "must be a wall");
    }
}
