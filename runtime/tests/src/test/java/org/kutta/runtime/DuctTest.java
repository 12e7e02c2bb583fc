package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Review;
import org.kutta.api.engine.Session;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** The duct method against exact flows and conservation laws, at coarse resolution. */
class DuctTest extends InFramework {
    private static final String ANNULUS = "inner: [[0, 0.1], [1, 0.1]], outer: [[0, 0.2], [1, 0.2]]";
    private static final String LAMINAR = "turbulence: turbulence.laminar";

    private static String text(String duct, String flow, String options) {
        return "geometry: {duct: {type: duct, " + duct + "}}\nflow: {" + flow + "}\nmethod: viscous.duct\n"
                + "options: {resolution: coarse, " + options + "}\n";
    }

    private Result solve(String duct, String flow, String options) {
        return only(request(text(duct, flow, options)));
    }

    private static String cone(double exitRadius) {
        return "outer: [[0, 0.1], [0.2, 0.1], [1, " + exitRadius + "]]";
    }

    @Test
    void pipesHaveTheFrictionOfPoiseuilleAndPrandtl() {
        String pipe = "outer: [[0, 0.5], [80, 0.5]]";
        Result laminar = solve(pipe, "mach: 0.01, reynolds: 300", LAMINAR);
        assertEquals(64, laminar.value("frictionFactor") * laminar.value("ductReynolds"), 0.64);
        for (String model : new String[] {"sst", "two-layer"}) {
            Result turbulent = solve(
                    pipe, "mach: 0.05, reynolds: 1e5", "inlet: {displacement: 0}, turbulence: turbulence." + model);
            assertEquals(0.018, turbulent.value("frictionFactor"), 0.07 * 0.018);
        }
    }

    @Test
    void bleedAndSlotsConserveMassAndCoolTheWall() {
        String options = "inlet: {massFlow: 8}, porous: {from: 0.2, to: 0.4},"
                + " slots: [{wall: inner, x: 0.5, height: 0.003, massFlow: 0.1, temperature: 200}]";
        Result result = only(request(text(ANNULUS, "", options)
                + "boundaries: {duct.outer: {type: bleed, porosity: 0.01, plenumPressure: 20000}}"));
        assertEquals(8.1, result.value("massFlow") + result.value("bleedFlow"), 1e-4);
        // Choked holes pass 0.0404 p/√T each square metre; the wall is within 2% of the inlet's state.
        double choked = 0.6 * 0.01 * (2 * Math.PI * 0.2 * 0.2) * 0.0404 * 101325 / Math.sqrt(288.15);
        assertEquals(choked, result.value("bleedFlow"), 0.02 * choked);
        double coldest = Arrays.stream(result.table("walls").orElseThrow().numbers("T"))
                .min()
                .orElseThrow();
        assertTrue(coldest > 195 && coldest < 240, "coldest " + coldest);
    }

    @Test
    void aRotorsPowerHeatsTheGasAndAStatorRemovesItsSwirl() {
        Result stage = solve(
                ANNULUS,
                "mach: 0.3",
                "blades: [{from: 0.2, to: 0.3, rpm: 5000, exitAngle: [-15, -28, -38]}, {from: 0.5, to: 0.6, exitAngle: 0}]");
        double gained = stage.value("massFlow") * 1004.7 * 288.15 * 1.018 * (stage.value("totalTemperatureRatio") - 1);
        assertTrue(gained > 1e4);
        assertEquals(gained, stage.value("power"), 1e-3 * gained);
        assertEquals(0, stage.value("swirl"), 0.2);
    }

    @Test
    void aRestartContinuesTheSameFlow() throws IOException {
        Result whole = solve(cone(0.14), "mach: 0.2", "");
        byte[] state =
                solve(cone(0.14), "mach: 0.2", "stop: 0.5").attachments().get(0).content();
        Files.write(folder.resolve("half.duct"), state);
        Result continued = solve(cone(0.14), "mach: 0.2", "restart: half.duct");
        assertEquals(whole.value("recovery"), continued.value("recovery"), 1e-3);
        assertEquals(whole.value("wallForce"), continued.value("wallForce"), 5e-3 * Math.abs(whole.value("wallForce")));
        assertMentions(solve(cone(0.14), "mach: 0.3", "restart: half.duct").diagnostics(), "another duct");
        Files.write(folder.resolve("torn.duct"), Arrays.copyOf(state, 200));
        assertMentions(solve(cone(0.14), "mach: 0.2", "restart: torn.duct").diagnostics(), "cut short or damaged");
    }

    @Test
    void chokingAndStallAreReportedWithTheirStation() {
        // Loss-free flow from Mach 0.2 chokes at a radius of 0.0581, which is at x = 0.759.
        Result choked = solve(cone(0.04), "mach: 0.2", "");
        assertEquals(Status.NOT_CONVERGED, choked.status());
        assertMentions(choked.diagnostics(), "chokes at x = 0.7");
        Result stalled = solve(cone(0.3), "mach: 0.2", "");
        assertEquals(Status.NOT_CONVERGED, stalled.status());
        assertMentions(stalled.diagnostics(), "separates from the outer wall at x = 0.2");
    }

    @Test
    void aSmallBubbleIsPassedWithAWarning() {
        String step = "planar: true, inner: [[0, 0], [12, 0]], outer: [[0, 1], [2, 1], [4, 1.3], [12, 1.3]]";
        Result result = solve(step, "mach: 0.01, reynolds: 1000", LAMINAR);
        assertTrue(result.value("separatedLength") > 0 && result.value("frictionFactor") > 0);
        assertMentions(result.diagnostics(), "The flow separates at");
    }

    @Test
    void faultyInputIsRefusedBeforeTheMarch() {
        refuses(text("inner: [[0, 0.1], [1, 0.3]], outer: [[0, 0.2], [1, 0.2]]", "mach: 0.2", ""), "walls meet");
        refuses(text("inner: [[0, 0.3], [1, 0.3]], outer: [[0, 0.2], [1, 0.2]]", "mach: 0.2", ""), "not outside");
        refuses(text(ANNULUS, "", ""), "one measure of its flow");
        refuses(text(ANNULUS, "", "inlet: {massFlow: 100}"), "chokes the inlet");
        refuses(text(ANNULUS, "mach: 0.2, alpha: 2", ""), "angle of attack");
        refuses(text(ANNULUS, "mach: 0.2", "stop: 3"), "never reaches");
        refuses(text(cone(0.1), "mach: 0.2", "inlet: {swirl: 10, vortex: free}"), "vanish on the axis");
        refuses(text(cone(0.1), "mach: 0.2", "wallTemperature: {inner: 300}"), "no inner wall");
    }

    private void refuses(String text, String reason) {
        try (Session session = container.engine().open()) {
            Review review = session.check(request(text), Monitor.NONE);
            assertNotEquals(Status.CONVERGED, review.status());
            assertMentions(review.diagnostics(), reason);
        }
    }
}
