package org.kutta.panel.inlet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.GaussSeidelSolver;
import org.kutta.numerics.linear.LuSolver;

class InletSolverTest {
    private static final InletSolver SOLVER = new InletSolver();
    private static final Geometry GEOMETRY = Geometry.of();

    /** An open-ended cowl of unit radius inside, with a round lip. */
    private static final List<Vec3> PIPE = Stream.of(
                    Stream.of(4.0, 2.0, 1.0, 0.5, 0.25).map(x -> new Vec3(x, 0, 1.2)),
                    IntStream.rangeClosed(0, 6)
                            .mapToObj(k -> new Vec3(
                                    0.1 - 0.1 * Math.sin(Math.PI * k / 6), 0, 1.1 + 0.1 * Math.cos(Math.PI * k / 6))),
                    Stream.of(0.25, 0.5, 1.0, 2.0, 4.0).map(x -> new Vec3(x, 0, 1)))
            .flatMap(part -> part)
            .toList();

    private static final RunContext OPEN = context(turned("cowl", PIPE));
    private static final RunContext SPLIT =
            context(turned("cowl", section(0, 2, 1)), turned("core", section(0.8, 1, 0.5)));

    private static List<Vec3> section(double front, double chord, double radius) {
        return IntStream.rangeClosed(-12, 12)
                .mapToObj(k -> {
                    double x = 0.5 - 0.5 * Math.cos(Math.PI * k / 12);
                    return new Vec3(
                            front + chord * x, 0, radius - Math.signum(k) * 0.15 * chord * Math.sqrt(x) * (1 - x));
                })
                .toList();
    }

    private static Network turned(String part, List<Vec3> meridian) {
        PointGrid grid =
                new PointGrid(meridian.size(), 5, (i, j) -> meridian.get(i).rotated(Vec3.X.times(-Math.PI * j / 4)));
        return new Network(part, part, "skin", Network.Role.WALL, grid, true);
    }

    private static RunContext context(Network... networks) {
        return RunContext.detached(new LuSolver(), new GaussSeidelSolver(), new ViewProvider() {
            @Override
            public boolean provides(ViewRequest<?> request) {
                return true;
            }

            @Override
            public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
                return request.viewType().cast(new SurfaceModel(List.of(networks), List.of(), true));
            }
        });
    }

    private static Result solve(RunContext run, Flow flow, Map<String, ?> more, Map<?, ?>... massFlows) {
        Map<String, Object> options = new HashMap<>(more);
        options.put(
                "massFlows",
                Arrays.stream(massFlows).map(InletSolverTest::massFlow).toList());
        Problem problem =
                new Problem(GEOMETRY, flow, Reference.UNIT, List.of(), Settings.of(Keys.ALL, options), Map.of());
        InputException.throwIfAnyError(SOLVER.check(problem, run).diagnostics());
        return SOLVER.solve(problem, run);
    }

    private static Settings massFlow(Map<?, ?> keys) {
        Map<String, Object> typed = new HashMap<>();
        keys.forEach((key, value) -> typed.put(key.toString(), value));
        return Settings.of(Keys.MASS_FLOWS.children(), typed);
    }

    private static double[] column(Result result, String table, String column) {
        return result.table(table).orElseThrow().numbers(column);
    }

    @Test
    void sphereHasItsExactSpeedsStreamlinesAndIsobars() {
        List<Vec3> meridian = IntStream.rangeClosed(0, 11)
                .mapToObj(k -> new Vec3(-Math.cos(Math.PI * k / 11), 0, k == 11 ? 0 : Math.sin(Math.PI * k / 11)))
                .toList();
        Map<String, ?> options = Map.of(
                "streamlines",
                List.of(List.of(0, 0.8, 0.5)),
                "isobars",
                List.of(0),
                "points",
                List.of(List.of(0, 2, 0), List.of(0.1, 0.2, 0.3)));
        // The meridian runs the wrong way, so the normals must be reversed first.
        Result result = solve(context(turned("ball", meridian)), Flow.of(0, 0), options);

        assertEquals(-1.25, result.value("CpMin"), 0.01);
        List<List<Object>> points = result.table("field-points").orElseThrow().rows();
        assertEquals(1 + 0.5 / 8, (Double) points.get(0).get(4), 1e-3);
        assertEquals("yes", points.get(1).get(0));
        double[] x = column(result, "streamlines", "x");
        double[] y = column(result, "streamlines", "y");
        double[] z = column(result, "streamlines", "z");
        assertTrue(x[0] < -0.95 && x[x.length - 1] > 0.95);
        IntStream.range(0, x.length).forEach(k -> assertEquals(0, 0.5 * y[k] - 0.8 * z[k], 0.01));
        for (List<Object> row : result.table("isobars").orElseThrow().rows()) {
            assertEquals(
                    Math.sqrt(5) / 3, row.get(1) instanceof Double place ? Math.abs(place) : Math.sqrt(5) / 3, 0.02);
        }
    }

    @Test
    void curvedPanelsLeakFarLessThanFlatOnes() {
        Map<String, ?> fan = Map.of("duct", "cowl", "speed", 50.0);
        double curved = solve(OPEN, Flow.of(0, 0), Map.of(), fan).value("massImbalance");
        assertTrue(
                curved < 0.03
                        && curved
                                < 0.4
                                        * solve(OPEN, Flow.of(0, 0), Map.of("panels", "flat"), fan)
                                                .value("massImbalance"),
                "leak " + curved);
    }

    @Test
    void ringVortexDrawsTheSameFlowRoundTheLip() {
        Settings ring = new Settings(Map.of("x", 4.3, "radius", 1.1), Map.of(), Origin.UNKNOWN);
        double own = solve(OPEN, Flow.of(0, 0), Map.of(), Map.of("duct", "cowl", "x", 0.5, "speedRatio", 1.5))
                .value("CpMin");
        assertEquals(
                own,
                solve(OPEN, Flow.of(0, 0), Map.of(), Map.of("duct", "cowl", "x", 0.5, "speedRatio", 1.5, "ring", ring))
                        .value("CpMin"),
                0.05 * -own);
    }

    @Test
    void twoMassFlowsAreMetAndYawEqualsIncidence() {
        Map<String, ?> bypass = Map.of("duct", "cowl", "inner", "core", "massFlow", 100.0);
        Map<String, ?> core = Map.of("duct", "core", "massFlow", 50.0);
        Result pitched = solve(SPLIT, Flow.of(0.1, 0.3), Map.of("linearSolver", "linear.gauss-seidel"), bypass, core);
        Result yawed = solve(SPLIT, Flow.of(0.1, 0).withAngles(0, 0.3), Map.of(), bypass, core);

        assertArrayEquals(new double[] {100, 50}, column(pitched, "flux-sections", "massFlow"), 1e-6);
        assertTrue(pitched.value("massImbalance") < 0.03);
        assertTrue(pitched.value("kuttaError") < 1e-6);
        assertTrue(pitched.histories().get(0).residuals().size() < 40);
        assertEquals(pitched.value("CL"), -yawed.value("CY"), 1e-3 * pitched.value("CL"));
    }

    /** The numbers of NASA CR-174975, appendix N, for a station at Mach 0.5. */
    @Test
    void correctionFollowsLiebleinAndStockman() {
        Gas gas = new Gas(Flow.of(0.2, 0), true, true);
        double mean = gas.equivalent(gas.speedOfMach(0.5));
        assertEquals(0.88517, mean / gas.speedOfMach(0.5), 1e-5);
        assertEquals(
                0.6228,
                gas.mach(gas.corrected(Vec3.X.times(1.2 * mean), gas.exponent(mean))
                        .length()),
                2e-4);
        assertEquals(0.6339, gas.choking() / gas.speedOfMach(1), 1e-4);
    }

    @Test
    void flagsChokingAndRefusesWhatCannotBe() {
        assertEquals(
                0,
                solve(OPEN, Flow.of(0.2, 0), Map.of(), Map.of("duct", "cowl", "mach", 0.6))
                        .value("choked"));
        assertEquals(
                1,
                solve(OPEN, Flow.of(0.2, 0), Map.of(), Map.of("duct", "cowl", "massFlow", 900.0))
                        .value("choked"));
        for (Map<String, ?> faulty : List.of(
                Map.of("duct", "cowl"),
                Map.of("duct", "cow", "mach", 0.3),
                Map.of("duct", "cowl", "speed", 400.0),
                Map.of("duct", "cowl", "mach", 0.3, "x", 9.0))) {
            assertThrows(InputException.class, () -> solve(OPEN, Flow.of(0.2, 0), Map.of(), faulty), faulty.toString());
        }
        RunContext blocked = context(turned("slat", section(0, 0.5, 1)), turned("cowl", section(1, 2, 1.02)));
        assertThrows(InputException.class, () -> solve(blocked, Flow.of(0.2, 0), Map.of()));
    }

    @Test
    void storedFundamentalsServeAnotherOperatingPoint(@TempDir Path folder) throws IOException {
        Map<String, ?> fan = Map.of("duct", "cowl", "mach", 0.3);
        Result first = solve(
                OPEN, Flow.of(0.1, 0), Map.of("saveFundamentals", true, "linearSolver", "linear.gauss-seidel"), fan);
        byte[] content = first.attachments().get(0).content();
        Path file = Files.write(folder.resolve("fundamentals.bin"), content);
        Result stored = solve(
                OPEN, Flow.of(0.2, 0.2), Map.of("fundamentals", file, "linearSolver", "linear.gauss-seidel"), fan);

        assertEquals(solve(OPEN, Flow.of(0.2, 0.2), Map.of(), fan).value("CL"), stored.value("CL"), 1e-6);
        assertEquals(List.of(), stored.histories());
        Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(content, 100));
        assertThrows(InputException.class, () -> solve(OPEN, Flow.of(0.2, 0), Map.of("fundamentals", cut), fan));
    }
}
