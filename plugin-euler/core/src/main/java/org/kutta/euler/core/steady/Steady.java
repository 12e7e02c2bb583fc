package org.kutta.euler.core.steady;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.design.WallSession;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.output.LoadWatcher;
import org.kutta.euler.core.problem.Restart;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.viscous.ViscousCoupling;

/** One steady solve. It may go on afterwards, with air blown through its walls. */
public final class Steady implements WallSession {
    /** From a free stream farther off than this, in speeds of sound, a fresh start is the better one. */
    private static final double NEAR = 0.04;

    private static final long CHECKPOINT_NANOS = 30_000_000_000L;

    private final Problem problem;
    private final Settings options;
    private final Model model;
    private final RunContext run;
    private final State free;
    private final Optional<ViscousCoupling> layer;
    private final Iteration iteration;
    private List<BoundaryFace> walls = List.of();
    private Optional<Diagnostic> failure = Optional.empty();
    private boolean isBlown;

    public Steady(Problem problem, Model model, RunContext run) {
        this.problem = problem;
        this.model = model;
        this.run = run;
        options = problem.options();
        free = State.freeStream(problem.flow());
        layer = Keys.isViscous(options)
                ? Optional.of(new ViscousCoupling(
                        problem, model.strips(), model.border().layout().mirrored(), run))
                : Optional.empty();
        DoubleSupplier added =
                layer.<DoubleSupplier>map(coupling -> coupling::wakeSource).orElse(() -> 0);
        List<Iteration.Watcher> watchers =
                new ArrayList<>(List.of(new LoadWatcher(problem, model.levels(), added), new Checkpoints()));
        layer.ifPresent(watchers::add);
        iteration = new Iteration(model.cycles(), watchers, Keys.limits(options), model.paces(), run);
    }

    /** Converges the flow, and reports it. */
    public Result solve() {
        step(Effort.CONVERGE);
        return result();
    }

    @Override
    public Optional<Diagnostic> step(Effort effort) {
        Iteration.Ending ending;
        if (iteration.residuals().isEmpty()) {
            boolean mayRestart = options.has(Keys.RESTART) || run.restart().isPresent();
            ending = iteration.solve(
                    mayRestart
                            ? Optional.of(() -> startFromEarlier() || startFromFile(problem, model, run))
                            : Optional.empty());
        } else if (effort == Effort.CONVERGE) {
            ending = iteration.settle();
        } else {
            List<BoundaryFace> near = effort == Effort.LOCAL
                    ? walls.stream()
                            .filter(face -> face.given[Wall.DESIGN] != 0)
                            .toList()
                    : List.of();
            ending = iteration.advance((int) Math.ceil(model.cycles().window() / 3.0), near)
                    ? Iteration.Ending.CONVERGED
                    : Iteration.Ending.DIVERGED;
        }
        failure = ending == Iteration.Ending.CONVERGED
                ? Optional.empty()
                : Optional.of(Diagnosis.of(ending, iteration, problem));
        if (failure.isEmpty() && effort == Effort.CONVERGE) {
            model.cycles().measure();
        }
        walls = Forces.walls(model.border());
        return failure;
    }

    @Override
    public Result result() {
        Result.Builder result = Result.builder().history(new History("Euler residual", iteration.residuals()));
        layer.flatMap(ViscousCoupling::separation).ifPresent(result::diagnostic);
        if (failure.isPresent()) {
            return result.diagnostic(failure.get()).build(Status.NOT_CONVERGED);
        }
        layer.ifPresent(coupling -> result.table(coupling.table()));
        result.diagnostic(Diagnostic.note(Diagnosis.summary(model, iteration)));
        new Report(problem, model, run).addTo(result, layer);
        return result.build(Status.CONVERGED);
    }

    @Override
    public VolumeGrid.Space space() {
        return model.border().layout().space();
    }

    @Override
    public boolean mirrored() {
        return model.border().layout().mirrored();
    }

    @Override
    public List<Face> faces() {
        Vec3 origin = model.border().layout().origin();
        return walls.stream()
                .map(face -> new Face(
                        face.label.part(),
                        face.label.surface(),
                        origin.plus(face.centre),
                        face.normal().times(-1),
                        face.area))
                .toList();
    }

    @Override
    public List<Sample> samples() {
        double mach = problem.flow().mach();
        return walls.stream()
                .map(face -> new Sample(
                        2 * (face.state.pressure - free.pressure) / (mach * mach),
                        face.state.density,
                        face.state.velocity().times(1 / mach)))
                .toList();
    }

    @Override
    public void blow(double[] massFlux) {
        if (!isBlown) {
            run.checkpoint(Restart.of(model.cells(), free));
        }
        isBlown = true;
        for (int n = 0; n < massFlux.length; n++) {
            walls.get(n).given[Wall.DESIGN] = massFlux[n] * problem.flow().mach();
        }
    }

    @Override
    public double work() {
        return model.cycles().work();
    }

    /** Saves the flow now and then, for a solve that is interrupted. That would start again with solid walls. */
    private final class Checkpoints implements Iteration.Watcher {
        private long last = System.nanoTime();

        @Override
        public double couple(int cycle) {
            if (!isBlown && System.nanoTime() - last > CHECKPOINT_NANOS) {
                run.checkpoint(Restart.of(model.cells(), free));
                last = System.nanoTime();
            }
            return 0;
        }
    }

    private boolean startFromEarlier() {
        double gamma = problem.flow().air().gamma();
        return run.restart()
                .flatMap(Restart::read)
                .filter(state -> state.distance(free) <= NEAR && state.writeTo(model.cells(), free, gamma))
                .isPresent();
    }

    /** Writes the flow of the option {@code restart} to a mesh, and tells whether there is one. */
    public static boolean startFromFile(Problem problem, Model model, RunContext run) {
        Settings options = problem.options();
        if (!options.has(Keys.RESTART)) {
            return false;
        }
        Path file = options.file(Keys.RESTART);
        Restart state = Restart.read(
                        ReadContext.detached(file, run.services(), run::report).bytes(file))
                .orElseThrow(() -> new InputException(options.fault(
                        Keys.RESTART,
                        "The file is no restart file of an Euler method, or is from a later version.",
                        "Write one with saveRestart: true.")));
        if (!state.writeTo(
                model.cells(),
                State.freeStream(problem.flow()),
                problem.flow().air().gamma())) {
            throw new InputException(options.fault(
                    Keys.RESTART,
                    "The restart file is damaged, or is of a grid of another size.",
                    "Use the same geometry, resolution and symmetry; symmetry: false gives one grid for every flow."));
        }
        return true;
    }
}
