package org.kutta.acoustics.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;

/** All of a tone-noise method but its radiation: options, checks, sources, observers and results. */
public abstract class ToneSolver implements Solver {
    private static final Option HARMONICS = Option.integer(
                    "harmonics", "How many multiples of the blade-passing frequency to find.")
            .within(Range.closed(1, 100))
            .orElse(10);
    private static final String MODEL = "sources";
    /** An observer within this many radii of a blade's path is too near for sources of finite spacing. */
    private static final double TOO_NEAR = 0.05;

    /** Describes a method with the common options, and these source models, of which the first is the default. */
    protected static Description describe(String id, String summary, SourceModel... models) {
        List<String> names = Arrays.stream(models).map(Option::spell).toList();
        return Description.of(id, summary)
                .withMach(Range.upTo(0, 1))
                .withPartTypes(Propeller.TYPE)
                .withBoundaryTypes(BoundaryType.ROTOR)
                .withFlowFeatures(Flow.Feature.SIDESLIP)
                .withOptions(
                        Resolution.OPTION,
                        HARMONICS,
                        Option.choice(MODEL, names, "How a blade is represented.")
                                .orElse(names.get(0)),
                        Observer.LIST,
                        Observer.ARC)
                .withInputs(BladeLoads.PORT.required())
                .withValues(NoiseReport.VALUES);
    }

    /** Returns the first harmonics of a rotor's blade-passing frequency, at a point in the emitter's axes. */
    protected abstract List<Tone> radiate(Emitter emitter, Vec3 observer, int harmonics, RunContext run);

    /** Returns the distance from the hub, in diameters, within which the method is inaccurate. */
    protected double nearestDiameters() {
        return 0;
    }

    @Override
    public final Assessment check(Problem problem, RunContext run) {
        return new Assessment(List.of(), 0.02 * problem.options().integer(HARMONICS.name()), 50_000_000);
    }

    @Override
    public final Result solve(Problem problem, RunContext run) {
        List<BladeLoads.Row> rows =
                ((BladeLoads) Objects.requireNonNull(problem.inputs().get(BladeLoads.PORT.name()))).rows();
        Air air = problem.flow().air();
        Medium medium = new Medium(air.density(), air.soundSpeed(), rows.get(0).stream());
        if (!(medium.betaSquared() > 0)) {
            throw new InputException(
                    Diagnostic.error("The flight speed is supersonic.", "Lower it, or the advance ratio."));
        }
        List<Observer> observers = Observer.all(problem.options(), rows.get(0).rotor(), medium);
        List<Spectrum> spectra =
                observers.stream().map(observer -> new Spectrum()).toList();
        Result.Builder result = Result.builder();
        for (BladeLoads.Row row : rows) {
            Emitter emitter = emitter(row, medium, problem.options());
            observers.forEach(observer ->
                    checkPlace(observer, row.rotor(), emitter, medium).ifPresent(result::diagnostic));
            run.parallel(observers.size(), k -> {
                run.progress("observers", (double) k / observers.size());
                listen(
                        row.rotor(),
                        emitter,
                        medium,
                        observers.get(k),
                        problem.options().integer(HARMONICS.name()),
                        spectra.get(k),
                        run);
            });
        }
        NoiseReport.add(result, observers, spectra);
        return result.build(Status.CONVERGED);
    }

    private static Emitter emitter(BladeLoads.Row row, Medium medium, Settings options) {
        Rotor rotor = row.rotor();
        List<Source> sources = options.choice(MODEL, SourceModel.class)
                .divide(
                        row,
                        rotor.blades() * options.integer(HARMONICS.name()),
                        Resolution.of(options).refinement());
        Medium local = new Medium(medium.density(), medium.soundSpeed(), rotor.vectorToRotor(medium.stream(), 0));
        return new Emitter(
                sources, rotor.blades(), row.rpm() * Math.PI / 30, rotor.sense().sign(), local);
    }

    /** An observer that moves through the vehicle's sound field meets its amplitudes at a shifted frequency. */
    private void listen(
            Rotor rotor,
            Emitter emitter,
            Medium medium,
            Observer observer,
            int harmonics,
            Spectrum spectrum,
            RunContext run) {
        Vec3 offset = observer.position().minus(rotor.centre());
        double doppler = 1 - observer.velocity().dot(medium.slowness(offset));
        List<Tone> tones = radiate(emitter, rotor.vectorToRotor(offset, 0), harmonics, run);
        for (int m = 1; m <= harmonics; m++) {
            spectrum.add(doppler * m * emitter.blades() * emitter.shaftSpeed() / (2 * Math.PI), tones.get(m - 1));
        }
    }

    private Optional<Diagnostic> checkPlace(Observer observer, Rotor rotor, Emitter emitter, Medium medium) {
        Vec3 offset = rotor.vectorToRotor(observer.position().minus(rotor.centre()), 0);
        double radius = Math.hypot(offset.y(), offset.z());
        double clearance = emitter.sources().stream()
                .mapToDouble(source ->
                        Math.hypot(source.radius() - radius, source.point().x() - offset.x()))
                .min()
                .orElseThrow();
        if (Math.min(clearance, offset.length()) < TOO_NEAR * rotor.radius()) {
            throw new InputException(Diagnostic.error(
                            "The observer '" + observer.name() + "' is in the blades' path, or all but.",
                            "Move it clear of the disk.")
                    .on(rotor.name()));
        }
        if (observer.velocity().minus(medium.stream()).length() >= medium.soundSpeed()) {
            throw new InputException(Diagnostic.error(
                    "The observer '" + observer.name() + "' moves through the air faster than sound.",
                    "Slow it down."));
        }
        return offset.length() < 2 * rotor.radius() * nearestDiameters()
                ? Optional.of(Diagnostic.warning(
                                "An observer is within " + Diagnostic.number(nearestDiameters())
                                        + " diameters of the hub, where this far-field theory is inaccurate.",
                                "Use a method that has the near field.")
                        .on(rotor.name()))
                : Optional.empty();
    }
}
