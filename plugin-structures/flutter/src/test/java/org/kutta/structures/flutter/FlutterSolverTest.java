package org.kutta.structures.flutter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.kutta.api.Services;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.model.BeamType;

class FlutterSolverTest {
    private static final FlutterSolver SOLVER = new FlutterSolver();
    private static final Map<String, Object> GOLAND = Map.of(
            "length",
            6.096,
            "chord",
            1.8288,
            "massPerLength",
            35.71,
            "flapStiffness",
            9.77e6,
            "lagStiffness",
            1e9,
            "torsionStiffness",
            0.987e6,
            "torsionInertia",
            8.64,
            "elasticAxis",
            0.33,
            "massCentre",
            0.43);

    /** Rows of k, F and −G from the usual four-figure table. */
    @Test
    void theodorsensFunction() {
        for (double[] row : new double[][] {
            {0, 1, 0}, {0.1, 0.8319, 0.1723}, {0.5, 0.5979, 0.1507}, {1, 0.5394, 0.1003}, {10, 0.5006, 0.0124}
        }) {
            Complex value = Theodorsen.of(row[0]);
            assertArrayEquals(
                    new double[] {row[1], -row[2]}, new double[] {value.getReal(), value.getImaginary()}, 1e-4);
        }
        assertEquals(
                0, Theodorsen.of(4).subtract(Theodorsen.of(Math.nextDown(4.0))).abs(), 1e-11, "both expansions agree");
    }

    @Test
    void golandWing() {
        Result result = solve(GOLAND, Map.of(), 0);
        assertEquals(137, result.value("flutterSpeed"), 0.02 * 137);
        assertEquals(70, result.value("flutterOmega"), 0.02 * 70);
        assertEquals(result.value("flutterSpeed"), result.value("stableSpeed"));
        assertTrue(solve(GOLAND, Map.of("damping", 0.03), 0).value("flutterSpeed") > result.value("flutterSpeed") + 1);
        assertEquals(
                result.value("flutterSpeed"),
                solve(GOLAND, Map.of("topSpeed", 3000.0), 0).value("flutterSpeed"),
                0.01,
                "whatever the step");
    }

    @Test
    void noFlutterIsAnAnswerAndNoNumber() {
        Result result = solve(GOLAND, Map.of("topSpeed", 100.0), 0);
        assertEquals(Set.of("stableSpeed"), result.values().keySet());
        assertEquals(100, result.value("stableSpeed"));
        assertTrue(result.diagnostics().toString().contains("no flutter below 100 m/s"));
    }

    /** Diederich and Budiansky: bending alone diverges at q a₀ c L³ |sin Λ| cos Λ / EI = 6.33, if the sweep is forward. */
    @Test
    void forwardSweepDivergesInBending() {
        Map<String, Object> wing = new HashMap<>(GOLAND);
        wing.putAll(Map.of("sweep", -Math.PI / 6, "torsionStiffness", 1e11, "elasticAxis", 0.25, "massCentre", 0.25));
        double pressure = 6.33 * 9.77e6 / (2 * Math.PI * 1.8288 * Math.pow(6.096, 3) * 0.5 * Math.cos(Math.PI / 6));
        assertEquals(1, solve(wing, Map.of(), 0).value("divergenceSpeed") / Math.sqrt(2 * pressure / 1.225), 0.003);
        wing.put("sweep", Math.PI / 6);
        assertFalse(solve(wing, Map.of(), 0).values().containsKey("divergenceSpeed"));
    }

    /** A rigid hinged blade in hover has the damping ratio γ/16, with γ its Lock number, as its chord and k vanish. */
    @Test
    void flapDampingOfAHoveringBlade() {
        Map<String, Object> blade = Map.of(
                "length",
                1.0,
                "chord",
                0.001,
                "massPerLength",
                0.02,
                "flapStiffness",
                1e3,
                "lagStiffness",
                1e4,
                "torsionStiffness",
                1.0,
                "elasticAxis",
                0.25);
        Result result = solve(blade, Map.of("hinges", "flap", "modes", 1), 300);
        assertEquals(450, result.value("stableRpm"), 1e-9);
        double ratio = 1.225 * 2 * Math.PI * 0.001 / (0.02 / 3) / 16;
        Table table = result.table("flutter").orElseThrow();
        double g = table.numbers("g")[table.labels("mode").lastIndexOf("flap 1")];
        assertEquals(1, g / (-2 * ratio / Math.sqrt(1 - ratio * ratio)), 0.005);
    }

    private static Result solve(Map<String, Object> keys, Map<String, Object> given, double rpm) {
        BeamType type = new BeamType();
        Part part = type.build(
                "wing",
                Settings.of(type.options(), keys),
                ReadContext.detached(Path.of("."), Services.of(), note -> {}));
        Map<String, Object> options = new HashMap<>(given);
        options.put("resolution", "coarse");
        Boundary rotor = new Boundary("wing", "", "rotor", Settings.of(List.of(), Map.of("rpm", rpm)));
        return SOLVER.solve(
                new Problem(
                        Geometry.of(part),
                        Flow.of(0, 0),
                        Reference.UNIT,
                        List.of(rotor),
                        Settings.of(SOLVER.description().options(), options),
                        Map.of()),
                RunContext.detached());
    }
}
