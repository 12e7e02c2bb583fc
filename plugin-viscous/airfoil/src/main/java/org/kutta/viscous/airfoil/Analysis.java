package org.kutta.viscous.airfoil;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Settings;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.RunContext;
import org.kutta.viscous.core.RestartFile;

/** One solve: a steady flow from a restart or from coarser grids, and then the motion, if there is one. */
final class Analysis {
    // A coarser grid only supplies a first guess.
    private static final double ROUGH_TOLERANCE = 1e-3;
    private static final int ROUGH_ITERATIONS = 80;

    /** A sudden start can stall an airfoil that would not stall, so a greater incidence is approached in steps. */
    private static final double SAFE_INCIDENCE = Math.toRadians(8);

    private static final double INCIDENCE_STEP = Math.toRadians(3);
    private static final int MOST_INCIDENCE_STEPS = 4;

    /** A motion needs no more than a fair start. */
    private static final int START_ITERATIONS = 100;

    private static final long CHECKPOINT_NANOS = 5_000_000_000L;

    private final Setup setup;
    private final Settings options;
    private final RunContext run;
    private final Iteration iteration;
    private final State flow;
    private final Result.Builder result = Result.builder();
    private long checkpointed = System.nanoTime();

    Analysis(Setup setup, Settings options, RunContext run) {
        this.setup = setup;
        this.options = options;
        this.run = run;
        iteration = setup.start(setup.grid(), run);
        flow = iteration.flow;
    }

    Result solve() {
        Optional<Restart> stored = stored();
        if (setup.motion().isSteady()) {
            return steady(stored.isPresent());
        }
        Optional<Restart> resumed = stored.filter(restart -> restart.continues(setup));
        if (resumed.isPresent()) {
            iteration.refresh();
        } else {
            startMotion(stored.isPresent() && options.has(RestartFile.KEY));
        }
        Unsteady march = new Unsteady(iteration, setup, run);
        resumed.ifPresent(restart -> restart.resume(setup, march));
        return follow(march);
    }

    /** Takes a checkpoint of this very motion, or else the file that the case names, or else the run's offer, as the first guess. */
    private Optional<Restart> stored() {
        Optional<Restart> offered = run.restart()
                .flatMap(Restart.FILE::parse)
                .map(Restart::new)
                .filter(restart -> restart.guess(setup, flow));
        if (options.has(RestartFile.KEY)
                && offered.filter(restart -> restart.continues(setup)).isEmpty()) {
            Restart named = new Restart(Restart.FILE.read(options));
            if (!named.guess(setup, flow)) {
                throw Restart.FILE.fault(options, "is of another grid size or turbulence model");
            }
            return Optional.of(named);
        }
        return offered;
    }

    private Result steady(boolean hasGuess) {
        int most = options.integer("maxIterations");
        double tolerance = options.number("tolerance");
        Steady steady = hasGuess ? new Steady(iteration, Steady.WARM, run) : coldStart();
        boolean converged = steady.solve(tolerance, most, () -> checkpoint(null));
        if (!converged && hasGuess && !options.has(RestartFile.KEY)) {
            steady = coldStart();
            converged = steady.solve(tolerance, most, () -> checkpoint(null));
        }
        result.history(new History("correction", steady.history));
        if (!converged) {
            store(null);
            return result.diagnostic(
                            Diagnostic.error(
                                    "No steady flow was found in " + steady.history.size()
                                            + " iterations; CL still varies by "
                                            + Diagnostic.number(steady.variation(Loads::lift)) + ".",
                                    "Stall or buffet may make it unsteady: follow it in time with options.hold, or raise maxIterations."))
                    .build(Status.NOT_CONVERGED);
        }
        Report report = new Report(setup, iteration);
        report.addSurface(result);
        report.addField(result, "field", FieldMesh.Kind.SURFACE);
        return result.restart(store(null)).build(Status.CONVERGED);
    }

    private Steady coldStart() {
        FreeStream stream = setup.stream();
        double excess = setup.incidence() - Math.max(-SAFE_INCIDENCE, Math.min(SAFE_INCIDENCE, setup.incidence()));
        int steps = Math.min(MOST_INCIDENCE_STEPS, (int) Math.round(Math.abs(excess) / INCIDENCE_STEP - 0.25));
        Steady steady = guess(iteration, stream.with(stream.mach(), stream.alpha() - (steps > 0 ? excess : 0)));
        for (int left = steps - 1; left >= 0; left--) {
            steady.solve(ROUGH_TOLERANCE, ROUGH_ITERATIONS / 2);
            flow.enter(stream.with(stream.mach(), stream.alpha() - excess * left / steps));
            steady = new Steady(iteration, Steady.WARM, run);
        }
        return steady;
    }

    /** Sets a first guess from the coarser grids, or from the free stream. */
    private Steady guess(Iteration level, FreeStream stream) {
        Optional<CGrid> halved = level.flow.mesh.grid.halved();
        if (halved.isEmpty()) {
            level.flow.stream = stream;
            level.flow.startAfresh();
            return new Steady(level, Steady.COLD, run);
        }
        Iteration coarse = setup.start(halved.get(), run);
        guess(coarse, stream).solve(ROUGH_TOLERANCE, ROUGH_ITERATIONS);
        level.flow.refine(coarse.flow);
        return new Steady(level, Steady.WARM, run);
    }

    private void startMotion(boolean hasGuess) {
        if (hasGuess) {
            result.diagnostic(
                    Diagnostic.note(
                            "The restart file is not of an earlier part of this motion, so it only starts the first, steady flow."));
        }
        Steady steady = hasGuess ? new Steady(iteration, Steady.WARM, run) : coldStart();
        if (!steady.solve(options.number("tolerance"), Math.min(START_ITERATIONS, options.integer("maxIterations")))) {
            result.diagnostic(Diagnostic.warning(
                    "The flow was not steady when time began, so the first chords travelled are a transient.",
                    "Follow it for long enough, or start from a lower incidence."));
        }
    }

    private void checkpoint(@Nullable Unsteady march) {
        if (System.nanoTime() - checkpointed > CHECKPOINT_NANOS) {
            run.checkpoint(Restart.FILE.write(Restart.of(setup, flow, march).arrays()));
            checkpointed = System.nanoTime();
        }
    }

    private Result follow(Unsteady march) {
        boolean finished = march.solve(() -> checkpoint(march));
        MotionReport loops = new MotionReport(setup, march);
        loops.addHistory(result.history(new History("correction", march.history)));
        if (!finished) {
            return result.diagnostic(Diagnostic.error(
                            "No time step converges after " + Diagnostic.number(march.now.time())
                                    + " chords of travel.",
                            "Change the resolution or the turbulence model, or make the motion gentler."))
                    .build(Status.NOT_CONVERGED);
        }
        result.restart(store(march));
        Report report = new Report(setup, iteration);
        report.addSurface(result);
        loops.addSummary(result);
        march.show(march.stall);
        report.addField(result, "field-least-moment", FieldMesh.Kind.SURFACE);
        march.show(march.now);
        report.addField(result, "field", FieldMesh.Kind.VOLUME);
        return result.build(Status.CONVERGED);
    }

    /** Returns the restart state, and attaches it as a file if that was asked for. */
    private byte[] store(@Nullable Unsteady march) {
        List<double[]> arrays = Restart.of(setup, flow, march).arrays();
        if (options.flag("writeRestart")) {
            result.attachment(Restart.FILE.attachment(arrays));
        }
        return Restart.FILE.write(arrays);
    }
}
