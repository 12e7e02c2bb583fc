package org.kutta.panel.perturbation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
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
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.numerics.linear.LuSolver;
import org.kutta.panel.core.loads.LoadReport;

class PerturbationSolverTest {
    private static final PerturbationSolver SOLVER = new PerturbationSolver();
    private static final Geometry GEOMETRY = Geometry.of();
    private static final Flow FLOW = Flow.of(0.4, 0.07);
    private static final RunContext WING = context(wing());

    private static RunContext context(SurfaceModel surface) {
        return RunContext.detached(new LuSolver(), new ViewProvider() {
            @Override
            public boolean provides(ViewRequest<?> request) {
                return true;
            }

            @Override
            public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
                return request.viewType().cast(surface);
            }
        });
    }

    /** A swept wing whose thickness falls to nothing at the tip. */
    private static SurfaceModel wing() {
        PointGrid skin = new PointGrid(21, 6, (i, j) -> {
            double x = 0.5 + 0.5 * Math.cos(Math.PI * i / 10);
            double span = Math.sin(Math.PI * j / 10);
            double half = j == 5 || i % 20 == 0 ? 0 : 0.16 * Math.sqrt(x) * (1 - x) * Math.cos(Math.PI * j / 10);
            return new Vec3(x + 0.4 * span, 1.5 * span, i < 10 ? half : -half);
        });
        PointGrid wake = new PointGrid(2, 6, (i, j) -> skin.point(0, j).plus(100.0 * i, Vec3.X));
        return new SurfaceModel(
                List.of(
                        new Network("skin", "wing", "skin", Network.Role.WALL, skin, true),
                        new Network("wake", "wing", "wake", Network.Role.WAKE, wake, false)),
                List.of(),
                true);
    }

    private static SurfaceModel sphere() {
        PointGrid grid = new PointGrid(17, 9, (i, j) -> {
            double radius = i == 16 ? 0 : Math.sin(Math.PI * i / 16);
            return new Vec3(
                    -Math.cos(Math.PI * i / 16),
                    j == 8 ? 0 : radius * Math.sin(Math.PI * j / 8),
                    -radius * Math.cos(Math.PI * j / 8));
        });
        return new SurfaceModel(
                List.of(new Network("skin", "ball", "skin", Network.Role.WALL, grid, true)), List.of(), true);
    }

    private static Problem problem(
            Flow flow, List<Boundary> boundaries, Map<String, ?> mode, double amplitude, Map<String, ?> more) {
        Map<String, Object> keys = new HashMap<>(mode);
        keys.put("amplitude", amplitude);
        Map<String, Object> options = new HashMap<>(more);
        options.put("modes", List.of(Settings.of(Mode.KEYS, keys)));
        return new Problem(
                GEOMETRY, flow, new Reference(3, 1, 3, Vec3.X), boundaries, Settings.of(Keys.ALL, options), Map.of());
    }

    private static Result wing(Map<String, ?> mode, double amplitude, Map<String, ?> more) {
        return SOLVER.solve(problem(FLOW, List.of(), mode, amplitude, more), WING);
    }

    @Test
    void stretchedSphereHasTheSpheroidsPeakSpeed() {
        Problem problem = problem(Flow.of(0, 0), List.of(), Map.of("type", "stretch", "by", Vec3.X), 0.2, Map.of());
        // Exact. Extrapolating the velocity instead of the doublets would give 1.380.
        assertEquals(
                1.4008, Math.sqrt(1 - SOLVER.solve(problem, context(sphere())).value("CpMin")), 0.01);
    }

    @Test
    void translationChangesNoForce() {
        Map<String, ?> mode = Map.of("type", "move", "by", new Vec3(1, 0, 1));
        assertEquals(
                wing(mode, 0, Map.of()).value("CL"), wing(mode, 5, Map.of()).value("CL"), 1e-7);
    }

    @Test
    void baselineMayBeAChangedShape() {
        double solved =
                wing(Map.of("type", "flap"), 31, Map.of("update", "solve")).value("CL");
        assertEquals(
                solved,
                wing(Map.of("type", "flap", "about", 30.0), 31, Map.of()).value("CL"),
                2e-4);
        assertNotEquals(solved, wing(Map.of("type", "flap"), 31, Map.of()).value("CL"), 2e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thickness", "twist", "chord"})
    void errorIsOfSecondOrder(String type) {
        double size = type.equals("twist") ? 2 : 0.04;
        DoubleUnaryOperator error =
                amplitude -> wing(Map.of("type", type), amplitude, Map.of()).value("CLwake")
                        - wing(Map.of("type", type), amplitude, Map.of("update", "solve"))
                                .value("CLwake");
        assertEquals(4, error.applyAsDouble(size) / error.applyAsDouble(size / 2), 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"options.modes.0.amplitude", "flow.alpha", "boundaries.wing.normalFlow"})
    void gradientsAgreeWithDifferencesAwayFromTheBaseline(String path) {
        DoubleFunction<Problem> nearby = step -> problem(
                FLOW.withAngles(0.07 + (path.equals("flow.alpha") ? Math.toRadians(step) : 0), 0.05),
                List.of(new Boundary(
                        "wing",
                        "",
                        "transpiration",
                        Settings.of(
                                BoundaryType.TRANSPIRATION.options(),
                                Map.of("normalFlow", 0.01 + (path.startsWith("bound") ? step : 0))))),
                Map.of("type", "flap"),
                5 + (path.startsWith("options") ? step : 0),
                Map.of("pressureRule", "isentropic"));
        Map<String, Double> rates = SOLVER.derivatives(nearby.apply(0), List.of(path, "flow.mach"), WING)
                .get(path);
        Result before = SOLVER.solve(nearby.apply(-1e-4), WING);
        Result after = SOLVER.solve(nearby.apply(1e-4), WING);
        assertEquals(LoadReport.LOADS.size(), rates.size());
        rates.forEach((name, rate) -> assertEquals(
                (after.value(name) - before.value(name)) / 2e-4, rate, 1e-5 * Math.abs(rate) + 1e-8, name));
    }

    @Test
    void storedBaselineNeedsNoSolve(@TempDir Path folder) throws IOException {
        Map<String, ?> mode = Map.of("type", "camber");
        Result first = wing(mode, 0.02, Map.of("saveBaseline", true));
        byte[] content = first.attachments().get(0).content();
        Path file = Files.write(folder.resolve("baseline.bin"), content);
        List<double[]> arrays =
                StoredArrays.read(ByteBuffer.wrap(content).getInt(), content).orElseThrow();
        arrays.subList(4, 6).forEach(derivative -> Arrays.fill(derivative, 0));
        Path altered = Files.write(
                folder.resolve("altered.bin"),
                StoredArrays.write(ByteBuffer.wrap(content).getInt(), arrays));
        Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(content, content.length - 9));

        assertEquals(
                first.value("CL"), wing(mode, 0.02, Map.of("baseline", file)).value("CL"), 1e-12);
        assertEquals(
                wing(mode, 0, Map.of()).value("CLwake"),
                wing(mode, 0.02, Map.of("baseline", altered)).value("CLwake"),
                1e-9);
        Map<String, ?> other = Map.of("type", "thickness");
        assertEquals(
                wing(other, 0.2, Map.of()).value("CL"),
                wing(other, 0.2, Map.of("baseline", file)).value("CL"),
                1e-9);
        assertThrows(InputException.class, () -> wing(mode, 0.02, Map.of("baseline", cut)));
    }

    @Test
    void warnsOfLargeChangesAndRefusesUnsoundOnes() {
        Predicate<Result> warns = result ->
                result.diagnostics().stream().anyMatch(one -> one.message().contains("too large"));
        assertFalse(warns.test(wing(Map.of("type", "thickness"), -0.3, Map.of())));
        assertTrue(warns.test(wing(Map.of("type", "twist"), 40, Map.of())));
        assertThrows(InputException.class, () -> wing(Map.of("type", "thickness"), -1.2, Map.of()));
        assertThrows(InputException.class, () -> wing(Map.of("type", "thickness", "at", 0.3), 0, Map.of()));
        assertThrows(InputException.class, () -> wing(Map.of("type", "move"), 0, Map.of()));
        assertThrows(
                InputException.class,
                () -> SOLVER.solve(problem(FLOW, List.of(), Map.of("type", "flap"), 0, Map.of()), context(sphere())));
    }
}
