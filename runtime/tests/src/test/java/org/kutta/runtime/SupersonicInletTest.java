package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** The marching method against exact flows and conservation laws, at coarse resolution. */
class SupersonicInletTest extends InFramework {
    private static final String RAMP = "planar: true, inner: [[0, 0], [1, 0.122785]]";

    private Result solve(String duct, String flow, String options, String more) {
        return only(request("geometry: {duct: {type: duct, " + duct + "}}\nreference: {chord: 1}\nflow: {" + flow
                + "}\nmethod: viscous.marching\noptions: {resolution: coarse, " + options + "}\n" + more));
    }

    private static double atExit(Result result, String column) {
        double[] values = result.table("walls").orElseThrow().numbers(column);
        return values[values.length - 1];
    }

    @Test
    void aRampHasTheObliqueShocksPressureWithOrWithoutARestart() throws IOException {
        Result whole = solve(RAMP, "mach: 3", "", "");
        assertEquals(1.675, atExit(whole, "pressureRatio"), 0.03 * 1.675);
        byte[] state =
                solve(RAMP, "mach: 3", "stop: 0.5", "").attachments().get(0).content();
        Files.write(folder.resolve("half.march"), state);
        Result continued = solve(RAMP, "mach: 3", "restart: half.march", "");
        assertEquals(whole.value("totalPressureRatio"), continued.value("totalPressureRatio"), 1e-4);
        assertMentions(solve(RAMP, "mach: 2", "restart: half.march", "").diagnostics(), "another case");
        Files.write(folder.resolve("torn.march"), Arrays.copyOf(state, 200));
        assertMentions(solve(RAMP, "mach: 3", "restart: torn.march", "").diagnostics(), "cut short or damaged");
    }

    /** Short steps at a leading edge are where a march would branch, which shows as a pressure below the stream's. */
    @Test
    void aLaminarPlateHasBlasiusFrictionAndDoesNotBranch() {
        String options = "layers: laminar, viscosity: linear, steps: 800";
        Result plate = solve("planar: true, inner: [[0, 0], [1, 0]]", "mach: 2, reynolds: 1e6", options, "");
        assertEquals(0.664e-3, atExit(plate, "Cf"), 0.03 * 0.664e-3);
        assertTrue(Arrays.stream(plate.table("walls").orElseThrow().numbers("pressureRatio"))
                .allMatch(p -> p > 1));
    }

    @Test
    void aSquareDuctIsSymmetricAboutItsDiagonal() {
        String options = "layers: laminar, viscosity: constant, sideWalls: 0, steps: 40";
        Result duct = solve("planar: true, outer: [[0, 0.5], [1, 0.5]]", "mach: 2.5, reynolds: 5000", options, "");
        double[] u = duct.table("exit").orElseThrow().numbers("u");
        int n = (int) Math.round(Math.sqrt(u.length));
        for (int i = 0; i < u.length; i++) {
            assertEquals(u[i], u[i % n * n + i / n], 1e-3);
        }
        assertEquals(0, duct.value("massError"), 1e-4);
    }

    @Test
    void suctionRemovesTheMassThatItIsGiven() {
        String boundary = "boundaries: {duct.inner: {type: transpiration, normalFlow: -0.002}}";
        Result ramp = solve(RAMP, "mach: 3", "porous: {from: 0.4, to: 0.8}", boundary);
        double expected = 0.002 * 1.225 * 3 * 340.29 * 0.4 / Math.cos(Math.toRadians(7));
        assertEquals(expected, ramp.value("bleedFlow"), 1e-3 * expected);
        assertEquals(0, ramp.value("massError"), 1e-4);
    }

    @Test
    void sideWallsRemoveTheMassThatTheyAreGiven() {
        String duct = "planar: true, outer: [[0, 0.5], [1, 0.5]]";
        String flow = "mach: 2.5, reynolds: 1e7";
        String boundary = "boundaries: {duct.side: {type: transpiration, normalFlow: -0.002}}";
        Result result = solve(duct, flow, "sideWalls: 0, steps: 40, porous: {from: 0.4, to: 0.8}", boundary);
        double expected = 0.002 * 1.225 * 2.5 * 340.29 * 2 * 0.5 * 0.4;
        assertEquals(expected, result.value("bleedFlow"), 1e-3 * expected);
        assertEquals(0, result.value("massError"), 1e-4);
        assertMentions(solve(duct, flow, "", boundary).diagnostics(), "there are none");
    }

    @Test
    void orthogonalCoordinatesAndAnotherModelGiveTheConesPressure() {
        String options = "coordinates: orthogonal, turbulence: turbulence.spalart-allmaras";
        Result cone =
                solve("inner: [[0, 0.001], [0.2, 0.001], [1.2, 0.177327]]", "mach: 2, reynolds: 3e7", options, "");
        assertEquals(1.2925, atExit(cone, "pressureRatio"), 0.02 * 1.2925);
        assertEquals(0, cone.value("massError"), 1e-4);
    }

    @Test
    void aRampTooSteepForAnAttachedShockIsReportedWithItsStation() {
        Result result = solve("planar: true, inner: [[0, 0], [0.5, 0], [1, 0.4]]", "mach: 1.6", "", "");
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertMentions(result.diagnostics(), "x = 0.5");
    }
}
