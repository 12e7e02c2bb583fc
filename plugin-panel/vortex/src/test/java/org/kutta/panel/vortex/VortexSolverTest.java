package org.kutta.panel.vortex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Airframe;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.influence.Panel;

class VortexSolverTest {
    private static final VortexSolver SOLVER = new VortexSolver();

    /** A flat wing of unit root chord. */
    private record Trapezoid(double tipX, double semispan, double tipChord) implements MeanSurface {
        @Override
        public String part() {
            return "wing";
        }

        @Override
        public boolean mirrored() {
            return true;
        }

        @Override
        public double[] breaks() {
            return new double[] {0, 1};
        }

        @Override
        public Vec3 point(double fraction, double span) {
            return new Vec3(tipX * span + fraction * (1 - span + span * tipChord), semispan * span, 0);
        }
    }

    private static final Trapezoid DELTA = new Trapezoid(1, 0.25, 0);

    private static RunContext context(MeanSurface... wings) {
        return RunContext.detached(new ViewProvider() {
            @Override
            public boolean provides(ViewRequest<?> request) {
                return true;
            }

            @Override
            public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
                return request.viewType()
                        .cast(
                                request instanceof MeanSurface.Request
                                        ? new MeanSurface.View(List.of(wings), List.of())
                                        : new Airframe(List.of(), List.of()));
            }
        });
    }

    private static Problem problem(Trapezoid wing, double alpha, double beta, Map<String, ?> more) {
        return problem(wing, Flow.of(0, 0).withAngles(Math.toRadians(alpha), Math.toRadians(beta)), more);
    }

    private static Problem problem(Trapezoid wing, Flow flow, Map<String, ?> more) {
        Map<String, Object> options = new HashMap<>(more);
        options.put("resolution", "coarse");
        return new Problem(
                Geometry.of(),
                flow,
                new Reference(wing.semispan() * (1 + wing.tipChord()), 1, 1, Vec3.ZERO),
                List.of(),
                Settings.of(Keys.ALL, options),
                Map.of());
    }

    private static Result solve(Trapezoid wing, double alpha, Map<String, ?> options) {
        return SOLVER.solve(problem(wing, alpha, 0, options), context(wing));
    }

    @Test
    void bothSolversFindOneShapeFromAnyStartAndRestartFromIt(@TempDir Path folder) throws IOException {
        Result newton = solve(DELTA, 20, Map.of("solver", "quasi-newton"));
        // Polhamus's suction analogy.
        assertEquals(0.782, newton.value("CN"), 0.05);
        assertEquals(
                -newton.value("CN"),
                solve(DELTA, -20, Map.of("solver", "least-squares", "startSize", 1.6))
                        .value("CN"),
                1e-3);

        Path file = Files.write(folder.resolve("restart.bin"), newton.restart());
        Result again = solve(DELTA, 20, Map.of("restart", file));
        assertEquals(0, again.value("iterations"));
        assertEquals(newton.value("CN"), again.value("CN"), 1e-8);
        Files.write(file, Arrays.copyOf(newton.restart(), 30));
        assertThrows(InputException.class, () -> solve(DELTA, 20, Map.of("restart", file)));
    }

    /** NASA CR-3279 gives CN 0.798 and Cm −0.4637 on these panels. */
    @Test
    void onTheReportsPanelsItHasTheReportsLoads() {
        Trapezoid wing = new Trapezoid(1, 0.2875, 0);
        Map<String, ?> panels = Map.of(
                "rows", List.of(0, 0.2, 0.4, 0.6, 0.8, 1),
                "columns", List.of(0, 0.3, 0.5, 0.625, 0.75, 0.875, 1),
                "sheetColumns", 8);
        Result result = SOLVER.solve(problem(wing, Flow.of(0.6, Math.toRadians(20)), panels), context(wing));
        assertEquals(0.798, result.value("CN"), 0.02 * 0.798);
        assertEquals(-0.4637, result.value("Cm"), 0.02 * 0.4637);
        for (List<?> faulty :
                List.of(List.of(0, 1), List.of(0, 0.5, 0.4, 1), List.of(0.1, 0.2, 0.3, 1), List.of(0, 1, 2, 3))) {
            assertThrows(InputException.class, () -> solve(wing, 20, Map.of("rows", faulty)), faulty.toString());
        }
    }

    /** Few panels, a yawed compressible stream, and a step in every unknown of the shape at once. */
    @Test
    void jacobianAgreesWithASolvedStep() {
        RunContext run = context(DELTA);
        Flow flow = Flow.of(0.5, 0).withAngles(0.35, 0.08);
        Model model =
                new Model(Configuration.of(problem(DELTA, 20, 0, Map.of()), run), new Counts(3, 2, 5, 4), 0.35, true);
        double[] start = Start.conical(model, flow, 1);
        State state =
                State.solve(new Shape(model, flow, start), new double[0], run).orElseThrow();
        double[] step = new Random(1).doubles(start.length, -1e-4, 1e-4).toArray();
        State moved = State.solve(new Shape(model, flow, State.moved(start, 1, step)), state.strengths, run)
                .orElseThrow();
        double[] change = State.moved(moved.misses, -1, state.misses);
        assertEquals(
                0,
                State.rms(State.moved(change, -1, Jacobian.times(new Jacobian(state, run).misses, step))),
                2e-3 * State.rms(change));
    }

    @Test
    void slenderWingsLiftIsTheMomentumOfItsCrossFlow() {
        Trapezoid wing = new Trapezoid(1, 0.01, 0);
        Problem problem = problem(wing, 0.6, 0, Map.of());
        RunContext run = context(wing);
        Model model = new Model(
                Configuration.of(problem, run),
                new Counts(5, 2, 10, 7),
                problem.flow().alpha(),
                false);
        State state = new Search(model, problem, run).converge().orElseThrow();
        double lift = 0;
        double momentum = 0;
        for (Cell cell : model.sides.get(0).cells()) {
            if (cell.kind() == Cell.Kind.WING && cell.row() <= 2) {
                lift += new Pressures(state, problem.options())
                        .loads(cell).stream()
                                .mapToDouble(load -> load.force().z())
                                .sum();
            }
            double[] doublet = cell.values(state.strengths);
            Panel panel = state.shape.physical(cell);
            momentum += cell.row() == 2
                    ? (doublet[2] + 4 * doublet[5] + doublet[8])
                            / 3
                            * (panel.node(8).y() - panel.node(2).y())
                    : 0;
        }
        assertEquals(momentum, lift, 0.03 * momentum);
    }

    @Test
    void attachedRectangleHasTheKnownLiftSlope() {
        Result result = solve(new Trapezoid(0, 1, 1), 1, Map.of("separation", "none"));
        assertEquals(2.474, result.value("CL") / Math.toRadians(1), 0.12);
    }

    @Test
    void saysSoWhenItCannotSolve() {
        Result stopped = solve(DELTA, 20, Map.of("iterations", 1, "solver", "quasi-newton"));
        assertEquals(Status.NOT_CONVERGED, stopped.status());
        assertThrows(InputException.class, () -> solve(new Trapezoid(0.5, 2, 0), 10, Map.of()));
        assertThrows(InputException.class, () -> SOLVER.solve(problem(DELTA, 20, 0, Map.of()), context(DELTA, DELTA)));
    }
}
