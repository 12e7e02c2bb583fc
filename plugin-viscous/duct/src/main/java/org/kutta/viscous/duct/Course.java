package org.kutta.viscous.duct;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;

/** A channel and its inlet, ready to march. */
record Course(Channel channel, Station inlet) {
    private record BareKey(
            String what, Passage passage, Stream stream, Settings options, List<Boundary> boundaries, double stop) {}

    /** Prepares a problem. A nacelle is first marched alone, once for all the passes of a loop, to find its layer. */
    static Course of(Problem problem, Passage passage, @Nullable BladeLoads loads, RunContext run) {
        if (!passage.isNacelle()
                || !problem.options().flag("curvatureCorrection")
                || !problem.options().flag("layerDisplacement")) {
            return of(problem, passage, loads, Displacement.NONE, run);
        }
        Displacement layer =
                run.shared(key("layer", problem, passage, passage.end), Displacement.class, 1 << 16, () -> {
                    March march =
                            of(problem, passage, null, Displacement.NONE, run).march(passage.end);
                    march.run(run);
                    return new Displacement(march.stations);
                });
        return of(problem, passage, loads, layer, run);
    }

    /** Returns the drag of a nacelle without its propellers, if that can be marched. */
    static OptionalDouble bareDrag(Problem problem, Passage passage, double stop, RunContext run) {
        return run.shared(key("drag", problem, passage, stop), OptionalDouble.class, 0, () -> {
            March march = of(problem, passage, null, run).march(stop);
            return march.run(run).isPresent()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(march.last().total(Station.Total.FORCE));
        });
    }

    private static Course of(
            Problem problem, Passage passage, @Nullable BladeLoads loads, Displacement layer, RunContext run) {
        Settings entry = Keys.group(problem.options(), Keys.INLET);
        Channel channel = new Channel(problem, passage, Stream.of(problem, passage), loads, layer, run);
        Station inlet = Inlet.of(channel, entry);
        // The layers' blockage depends a little on the speed, so the speed for a mass flow is found by iteration.
        for (int i = 0;
                i < 20 && entry.has("massFlow") && Math.abs(entry.number("massFlow") / inlet.massFlow() - 1) > 1e-6;
                i++) {
            Stream faster =
                    channel.stream.withSpeed(channel.stream.speed() * entry.number("massFlow") / inlet.massFlow());
            channel = new Channel(problem, passage, faster, loads, layer, run);
            inlet = Inlet.of(channel, entry);
        }
        if (!Double.isFinite(inlet.massMean(inlet::totalPressure))) {
            throw new InputException(Diagnostic.error(
                    "The inlet's speeds leave the gas no positive temperature or pressure.",
                    "Lessen the swirl or the speeds."));
        }
        return new Course(channel, inlet);
    }

    private March march(double stop) {
        return new March(channel, inlet, inlet, stop, List.of());
    }

    private static BareKey key(String what, Problem problem, Passage passage, double stop) {
        return new BareKey(what, passage, Stream.of(problem, passage), problem.options(), problem.boundaries(), stop);
    }
}
