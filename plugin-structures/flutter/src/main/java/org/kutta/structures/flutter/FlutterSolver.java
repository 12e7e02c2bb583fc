package org.kutta.structures.flutter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.StructuralFailure;
import org.kutta.structures.core.model.Member;
import org.kutta.structures.core.model.Structure;
import org.osgi.service.component.annotations.Component;

/** Flutter and divergence by the p-k method, with Theodorsen's strip theory on a beam's modes. */
@Component(service = Solver.class)
public final class FlutterSolver implements Solver {
    static final String ID = "structures.flutter";

    private static final String TOP_SPEED = "topSpeed",
            TOP_RPM = "topRpm",
            DAMPING = "damping",
            LIFT_SLOPE = "liftSlope";

    /** Steps up to the top speed at medium resolution. Each of a rotor's needs an equilibrium of its own. */
    private static final int WING_STEPS = 60, ROTOR_STEPS = 30;

    private static final double OVERSPEED = 1.5;

    /** The branches in the diagrams, unless a higher one flutters. */
    private static final int DRAWN = 5;

    /** Above this Mach number, compressibility adds more than 15% to the lift slope. */
    private static final double COMPRESSIBLE = 0.5;

    private static final Description DESCRIPTION = Structure.describe(
                    Description.of(
                            ID, "Flutter and divergence of a wing or blade, by the p-k method with strip theory."),
                    Option.number(
                                    TOP_SPEED,
                                    Dimension.SPEED,
                                    "Where a wing's search ends; the speed of sound unless given.")
                            .within(Range.POSITIVE),
                    Option.number(
                                    TOP_RPM,
                                    Dimension.NONE,
                                    "Where a rotor's search ends; 1.5 times its rpm unless given.")
                            .within(Range.POSITIVE),
                    Option.number(DAMPING, Dimension.NONE, "Structural damping g: twice the damping ratio.")
                            .within(Range.closed(0, 0.2))
                            .orElse(0),
                    Option.number(LIFT_SLOPE, Dimension.NONE, "Of the sections, per radian.")
                            .within(Range.POSITIVE)
                            .orElse(2 * Math.PI))
            .withCitation("T. Theodorsen, NACA Report 496, 1935; H. J. Hassig, J. Aircraft 8, 1971")
            .withValues(Stream.of(Boundaries.WING.values(), Boundaries.ROTOR.values())
                    .flatMap(List::stream)
                    .distinct()
                    .toList());

    /** The names of the values, which depend on what is raised. */
    private record Boundaries(Quantity speed, Quantity flutter, Quantity divergence, Quantity stable) {
        static final Quantity FREQUENCY = Quantity.of("flutterFrequency", "Hz", "Frequency at the onset of flutter");
        static final Quantity OMEGA = Quantity.of("flutterOmega", "rad/s", "The same, as a circular frequency");
        static final Boundaries WING = of("Speed", "m/s");
        static final Boundaries ROTOR = of("Rpm", "1/min");

        static Boundaries of(String suffix, String unit) {
            String name = suffix.toLowerCase(Locale.ROOT);
            return new Boundaries(
                    Quantity.of(name, unit, suffix),
                    Quantity.of(
                            "flutter" + suffix,
                            unit,
                            "Lowest " + name + " of flutter; absent if there is none up to the top"),
                    Quantity.of(
                            "divergence" + suffix,
                            unit,
                            "Lowest " + name + " of divergence; absent if there is none up to the top"),
                    Quantity.of(
                            "stable" + suffix,
                            unit,
                            "The " + name + " up to which it was found stable: the lower of those, or the top"));
        }

        List<Quantity> values() {
            return List.of(flutter, FREQUENCY, OMEGA, divergence, stable);
        }
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Structure structure = new Structure(problem, run);
        List<Diagnostic> diagnostics = new ArrayList<>(structure.check());
        structure
                .withoutChord()
                .forEach(part ->
                        diagnostics.add(Diagnostic.error("A beam without a chord has no air forces.", "Give its chord.")
                                .on(part)));
        String unused = structure.spins() ? TOP_SPEED : TOP_RPM;
        if (problem.options().has(unused)) {
            diagnostics.add(problem.options()
                    .fault(
                            unused,
                            structure.spins()
                                    ? "A rotor's search raises its rpm, not the flight speed."
                                    : "Nothing spins, so there is no rpm to raise.",
                            "Give " + (structure.spins() ? TOP_RPM : TOP_SPEED) + " instead."));
        }
        return new Assessment(diagnostics, structure.seconds() + 1.5, 100_000_000);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        Structure structure = new Structure(problem, run);
        List<Member> members = structure.members();
        Member member = members.get(0);
        Result.Builder result = Result.builder();
        if (members.stream().anyMatch(other -> !other.part().equals(member.part()))) {
            result.diagnostic(
                    Diagnostic.note("Only '" + member.part() + "' is examined. The option component chooses another."));
        }
        Equations.Constants constants = new Equations.Constants(
                problem.flow().air().density(), options.number(LIFT_SLOPE), options.number(DAMPING));
        try {
            Loading loading = structure.loadings(members).get(0);
            examine(
                    new Aeroelastic(member, loading, options.integer(Structure.MODES.name()), constants, run),
                    member,
                    problem,
                    result,
                    run);
        } catch (StructuralFailure failure) {
            return failure.toResult(member.part());
        }
        return result.build(Status.CONVERGED);
    }

    private static void examine(
            Aeroelastic system, Member member, Problem problem, Result.Builder result, RunContext run) {
        Settings options = problem.options();
        Boundaries names = member.spins() ? Boundaries.ROTOR : Boundaries.WING;
        String key = member.spins() ? TOP_RPM : TOP_SPEED;
        double sound = problem.flow().air().soundSpeed();
        double top = options.has(key) ? options.number(key) : member.spins() ? OVERSPEED * member.rpm() : sound;
        int count = (int) Math.round((member.spins() ? ROTOR_STEPS : WING_STEPS)
                * Resolution.of(options).refinement());
        Search search = new Search(system, top, count, run);
        // An onset within the first few steps is looked at again, for a diagram that shows it.
        if (search.flutter().isPresent()
                && search.steps().size() > 1
                && search.steps().size() < count / 4) {
            search = new Search(system, 2 * search.flutter().get().speed(), count, run);
        }
        OptionalDouble divergence = Search.divergence(system, top, count);
        double stable = Math.min(search.flutter().map(Search.Onset::speed).orElse(top), divergence.orElse(top));
        search.flutter()
                .ifPresentOrElse(
                        onset -> result.value(names.flutter(), onset.speed())
                                .value(Boundaries.FREQUENCY, onset.root().hertz())
                                .value(Boundaries.OMEGA, onset.root().p().getImaginary())
                                .diagnostic(Diagnostic.note("Flutter sets in on the branch of "
                                        + system.modes()
                                                .get(onset.root().branch())
                                                .label() + ".")),
                        () -> result.diagnostic(
                                Diagnostic.note("There is no flutter below " + system.words(top) + ".")));
        divergence.ifPresentOrElse(
                speed -> result.value(names.divergence(), speed),
                () -> result.diagnostic(Diagnostic.note("There is no divergence below " + system.words(top) + ".")));
        result.value(names.stable(), stable).table(diagram(system, search, names.speed()));
        double own = member.spins() ? member.rpm() : problem.flow().speed();
        if (stable < top && stable < own) {
            result.diagnostic(Diagnostic.warning(
                            "It is unstable from " + system.words(stable) + ", below the case's " + system.words(own)
                                    + ".",
                            "Stiffen it in torsion, or move its mass forward.")
                    .on(member.part()));
        }
        result.diagnostic(limits(system.at(stable, 1).greatestSpeed() / sound, member.spins()));
    }

    private static Diagnostic limits(double mach, boolean rotor) {
        String limits = "The strips are incompressible and isolated, without stall, tip relief or transonic effects"
                + (rotor ? ", or the cascade effects that govern prop-fan flutter." : ".");
        return mach <= COMPRESSIBLE
                ? Diagnostic.note(limits)
                : Diagnostic.warning(
                        "The stable range reaches Mach " + Diagnostic.number(Math.round(100 * mach) / 100.0)
                                + " across the span. " + limits,
                        "Take the boundary as an upper estimate.");
    }

    private static Table diagram(Aeroelastic system, Search search, Quantity speed) {
        Table.Builder table = Table.builder(
                        "flutter",
                        "Damping and frequency of each mode",
                        List.of(
                                Quantity.of("mode", "", "The natural mode that the branch grows from"),
                                speed,
                                Quantity.of("g", "", "Twice the growth rate over the frequency; positive is unstable"),
                                Quantity.of("frequency", "Hz", "Frequency")))
                .plot(new Table.Plot("V-g diagram", speed.name(), "g", "mode", false))
                .plot(new Table.Plot("V-f diagram", speed.name(), "frequency", "mode", false));
        int flutters = search.flutter().map(onset -> onset.root().branch()).orElse(0);
        for (int branch = 0; branch < Math.min(system.modes().size(), Math.max(DRAWN, flutters + 1)); branch++) {
            for (Search.Step step : search.steps()) {
                for (Root root : step.roots()) {
                    if (root.branch() == branch) {
                        table.row(system.modes().get(branch).label(), step.speed(), root.g(), root.hertz());
                    }
                }
            }
        }
        return table.build();
    }
}
