package org.kutta.euler.embedded;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.mesh.State;
import org.kutta.numerics.gas.Isentropic;

/** Samples the solution in which a grid is embedded. A flow that holds only velocities is taken as isentropic. */
final class OuterFlow {
    static final Port PORT = new Port(
                    "outer", FlowField.class, "The flow about the whole vehicle, in the same flight condition.")
            .required();

    /** A point that the other grid has in a wall is tried again this many times, each a step further from the axis. */
    private static final int TRIES = 12;

    private final FlowField field;
    private final Flow flow;
    private final Optional<Probe> probe;
    private final Region region;
    private final RunContext run;

    OuterFlow(Problem problem, Region region, RunContext run) {
        field = problem.input(PORT.name(), FlowField.class).orElseThrow();
        flow = problem.flow();
        this.region = region;
        this.run = run;
        probe = run.services().variant(FlowField.Sampler.class, field.sampler()) instanceof Probe.Source source
                ? Optional.of(source.probe(field, run))
                : Optional.empty();
        if (probe.map(Probe::freeStream)
                .filter(other -> State.freeStream(other)
                                .velocity()
                                .distance(State.freeStream(flow).velocity())
                        > 1e-9)
                .isPresent()) {
            throw new InputException(Diagnostic.error(
                    "The outer flow was solved at another Mach number, incidence or sideslip.",
                    "Give both steps the same flow."));
        }
    }

    List<State> at(List<Vec3> points) {
        return probe.isPresent()
                ? points.stream().map(point -> sampled(probe.get(), point)).toList()
                : field.velocities(points, run).stream().map(this::isentropic).toList();
    }

    private State sampled(Probe source, Vec3 point) {
        return IntStream.range(0, TRIES)
                .mapToObj(n -> source.at(point.plus(0.002 * n * n, region.offAxis(point))))
                .flatMap(Optional::stream)
                .map(Probe.Sample::state)
                .findFirst()
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "The outer flow has no air at " + point + ", on the edge of the embedded grid.",
                        "Give both steps the same components, or change options." + Region.REACH.name() + ".")));
    }

    private State isentropic(Vec3 velocity) {
        double gamma = flow.air().gamma();
        // A linear method's speed has no bound beside a sharp edge.
        double density = new Isentropic(flow.mach(), gamma).densityRatio(Math.max(-1, 1 - velocity.dot(velocity)));
        State state = new State();
        state.set(density, velocity.times(flow.mach()), Math.pow(density, gamma) / gamma, gamma);
        return state;
    }
}
