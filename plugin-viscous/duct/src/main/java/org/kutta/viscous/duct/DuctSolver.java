package org.kutta.viscous.duct;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.duct.Duct;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.viscous.core.Ducts;
import org.osgi.service.component.annotations.Component;

/** Viscous, swirling, subsonic flow through a duct, by one march across its whole height. */
@Component(service = Solver.class)
public final class DuctSolver implements Solver {
    static final String ID = "viscous.duct";

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Recovery, loss, separation and heat transfer in subsonic ducts with swirl, and the drag of a propeller's nacelle.")
            .withCitation("O. Anderson, G. Hankins and D. Edwards, NASA CR-165598, 1982")
            .withMach(Range.closed(0, Stream.HIGHEST_MACH))
            .withPartTypes(Duct.TYPE)
            .withAutomaticFor(Duct.TYPE)
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.BLEED, BoundaryType.TRANSPIRATION)
            .withOptions(Keys.all())
            .withValues(java.util.stream.Stream.concat(Performance.quantities().stream(), Installation.VALUES.stream())
                    .toList())
            .withInputs(BladeLoads.PORT)
            .withOutputs(FlowField.PORT);

    private record PassageKey(Duct duct, double smoothing) {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {

        Settings options = problem.options();
        Passage passage = passage(problem, run);
        if (problem.boundaries().stream().anyMatch(given -> given.surface().equals(Duct.SIDE))) {
            throw new InputException(Diagnostic.error(
                    "The flow is two-dimensional, so it has no side walls.", "Put the condition on inner or outer."));
        }
        Inlet.check(Keys.group(options, Keys.INLET), passage);
        Stream stream = Stream.of(problem, passage);
        // Building each feature also checks it.
        long features = Channel.walls(problem, passage, stream).stream()
                        .filter(Wall::leaks)
                        .count()
                + Channel.blades(options, passage).size()
                + Channel.slots(options, passage).size()
                + surveys(options, passage).size() / 20;
        double share = stop(options, passage) / passage.end;
        return new Assessment(
                List.of(),
                ((passage.isNacelle() ? 1 : 0.3) * share + 0.1 * features)
                        * Math.pow(Resolution.of(options).refinement(), 2),
                64L << 20);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        Passage passage = passage(problem, run);
        BladeLoads loads =
                problem.input(BladeLoads.PORT.name(), BladeLoads.class).orElse(null);
        Course course = Course.of(problem, passage, loads, run);
        Channel channel = course.channel();
        Station inlet = course.inlet();
        double stop = stop(options, passage);
        List<Double> surveys = surveys(options, passage);
        Station start = options.has("restart") ? Restart.read(options, channel, inlet, stop) : inlet;
        March march = new March(channel, inlet, start, stop, surveys);
        Optional<Diagnostic> failure = march.run(run);
        Report report = new Report(channel, inlet, march);
        Result.Builder result = report.describe(surveys);
        if (failure.isPresent()) {
            return result.diagnostic(failure.get().on(passage.duct.name())).build(Status.NOT_CONVERGED);
        }
        if (options.has("stop")) {
            result.attachment(Restart.write(inlet, march.last()));
        }
        if (passage.isExternal()) {
            Installation.addDrag(result, march.last());
        }
        Slipstream blades = channel.slipstream;
        if (blades != null && stop >= blades.reach.to()) {
            Installation.addPropulsion(result, channel, blades, march, Course.bareDrag(problem, passage, stop, run));
        }
        channel.field().ifPresent(field -> result.output(FlowField.PORT.name(), field));
        return result.diagnostics(report.warnings()).build(Status.CONVERGED);
    }

    private static Passage passage(Problem problem, RunContext run) {
        Duct duct = Ducts.only(problem);
        return run.shared(
                new PassageKey(duct, Keys.number(problem.options(), "smoothing", 0)),
                Passage.class,
                1 << 20,
                () -> new Passage(duct, problem.options(), run::checkCancelled));
    }

    private static double stop(Settings options, Passage passage) {
        double stop = options.has("stop") ? passage.station(options, "stop") : passage.end;
        if (stop < 1000 * Reach.SAME) {
            throw new InputException(
                    options.fault("stop", "The march would stop at the inlet.", "Stop further downstream."));
        }
        return stop;
    }

    private static List<Double> surveys(Settings options, Passage passage) {
        return Arrays.stream(options.has("surveys") ? options.numbers("surveys") : new double[0])
                .mapToObj(x -> passage.station(passage.mainSide(), x, options, "surveys"))
                .toList();
    }
}
