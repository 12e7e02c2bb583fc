package org.kutta.optimizer.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.api.design.WallSession;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.gas.Isentropic;

/** One design: an analysis, cycles in which blowing stands for the changing shape, and an analysis of the new shape. */
final class Design {
    /** A flow solution that did not converge. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Diagnostic diagnostic;

        Failure(Diagnostic diagnostic) {
            super(diagnostic.message());
            this.diagnostic = diagnostic;
        }
    }

    /** A design that does not halve the error has met a target that it cannot reach. */
    private static final double LEAST_GAIN = 0.5;

    /** It stops once so many cycles leave this share of the error. */
    private static final int PATIENCE = 4;

    private static final double STALLED = 0.95;

    /** The flow on the lines, and their pressures. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Reading(List<LineFlow> flows, double[][] cp) {
        static Reading of(Strips strips, Sampler sampler, WallSession session) {
            List<LineFlow> flows = sampler.read(session.samples());
            List<Line> lines = strips.lines();
            return new Reading(
                    flows,
                    IntStream.range(0, lines.size())
                            .mapToObj(n -> flows.get(n).cpOn(lines.get(n)))
                            .toArray(double[][]::new));
        }
    }

    private final Brief brief;
    private final Settings options;
    private final RunContext run;
    private final LocalMach mach;
    private final Progress progress;
    private final List<Double> errors = new ArrayList<>();
    private final List<Diagnostic> remarks = new ArrayList<>();
    private double work;

    Design(Brief brief, RunContext run) {
        this.brief = brief;
        this.run = run;
        options = brief.options();
        progress = new Progress(run);
        mach = new LocalMach(new Isentropic(
                brief.problem().flow().mach(), brief.problem().flow().air().gamma()));
    }

    private WallSession analyse(Problem problem, int stage, String what) {
        WallSession session = brief.steerable().open(problem, progress.of(stage));
        step(session, WallSession.Effort.CONVERGE, what, "");
        work += session.work();
        return session;
    }

    private static void step(WallSession session, WallSession.Effort effort, String what, String remedy) {
        session.step(effort).ifPresent(fault -> {
            throw new Failure(
                    Diagnostic.error("In " + what + ": " + fault.message(), (remedy + " " + fault.remedy()).strip())
                            .on(fault.component()));
        });
    }

    private Optional<StripTable> table() {
        if (!options.flag(Keys.ISOLATED)) {
            return brief.table();
        }
        Reshapable alone = brief.part().alone();
        WallSession session = analyse(brief.with(alone, true), Progress.ALONE, "the flow about the component alone");
        Strips strips = brief.strips(alone, session);
        return Optional.of(strips.table(Reading.of(strips, new Sampler(strips, session), session).cp));
    }

    /**
     * Designs.
     *
     * @throws Failure if a flow does not converge
     */
    Result solve() {
        Optional<StripTable> table = table();
        WallSession session = analyse(brief.problem(), Progress.FIRST, "the flow about the first shape");
        double unit = session.work();
        Strips strips = brief.strips(brief.part(), session);
        Sampler sampler = new Sampler(strips, session);
        Target target = new Target(table, options, strips, mach);
        Reading first = Reading.of(strips, sampler, session);
        Reading blown = redraw(session, strips, sampler, target, first);
        work += session.work() - unit;
        Reshapable designed = brief.part().displaced(strips.offsets());
        Reading last = blown;
        if (options.flag(Keys.VERIFY)) {
            session = analyse(brief.with(designed, false), Progress.DESIGNED, "the flow about the designed shape");
            Strips solid = new Strips(designed, strips.count(), options.numbers(Keys.SPAN), strips.sides.size() > 1);
            last = Reading.of(solid, new Sampler(solid, session), session);
        }
        Result flow = session.result();
        Result.Builder result = flow.toBuilder().clearValues().clearOutputs().restart(new byte[0]);
        addValues(result, target, first, blown, last);
        result.value(
                        Keys.OFFSET,
                        strips.lines().stream()
                                .flatMapToDouble(line -> Arrays.stream(line.offset))
                                .map(Math::abs)
                                .max()
                                .orElse(0))
                .value(Keys.CYCLES_TAKEN, errors.size() - 1)
                .value(Keys.COST, work / unit);
        Keys.PASSED.stream()
                .filter(value -> flow.values().containsKey(value.name()))
                .forEach(value -> result.value(value, flow.value(value.name())));
        new Tables(strips, target).addTo(result, first, last, designed, run);
        return result.history(new History("Cp error", errors))
                .diagnostics(remarks)
                .build(flow.status());
    }

    private Reading redraw(WallSession session, Strips strips, Sampler sampler, Target target, Reading first) {
        Rule rule = new Rule(options, strips, mach);
        Transpiration transpiration = new Transpiration(strips, options.number(Keys.MOST_BLOWING));
        String remedy = "Lower options." + Keys.RELAXATION + ", or ask for less.";
        int cycles = options.integer(Keys.CYCLES);
        Reading now = first;
        double[][] blowing = {};
        boolean isHeld = false;
        errors.addAll(progress.restore(strips.lines()));
        if (progress.isResumed()) {
            remarks.add(Diagnostic.note("It went on from a checkpoint after " + errors.size()
                    + " cycles, so its cost is not that of a whole design."));
        }
        // The blowing depends a little on the flow that it causes.
        for (int pass = 0; pass < 2 && !errors.isEmpty(); pass++) {
            blowing = transpiration.of(now.flows);
            session.blow(sampler.toFaces(blowing));
            step(session, WallSession.Effort.CONVERGE, "the flow at the checkpoint", remedy);
            now = Reading.of(strips, sampler, session);
        }
        for (int cycle = errors.size() + 1; ; cycle++) {
            double[][] wanted = target.errors(now.flows, now.cp);
            errors.add(target.mean(now.flows, wanted));
            run.residual("Cp error", errors.get(cycle - 1));
            if (cycle > cycles || errors.get(cycle - 1) <= options.number(Keys.TOLERANCE) || hasStalled()) {
                break;
            }
            run.progress("Design cycles", (double) cycle / cycles);
            isHeld = rule.apply(now.cp, wanted);
            progress.keep(errors, strips.lines());
            blowing = transpiration.of(now.flows);
            session.blow(sampler.toFaces(blowing));
            boolean isGlobal = cycle % options.integer(Keys.GLOBAL_EVERY) == 0 || cycle == cycles;
            step(
                    session,
                    isGlobal ? WallSession.Effort.GLOBAL : WallSession.Effort.LOCAL,
                    "design cycle " + cycle,
                    remedy);
            now = Reading.of(strips, sampler, session);
        }
        warnOfLimits(isHeld, blowing);
        if (options.flag(Keys.VERIFY) || errors.size() == 1) {
            return now;
        }
        step(session, WallSession.Effort.CONVERGE, "the last design cycle", remedy);
        return Reading.of(strips, sampler, session);
    }

    private boolean hasStalled() {
        int last = errors.size() - 1;
        return last >= PATIENCE && errors.get(last) > STALLED * errors.get(last - PATIENCE);
    }

    private void warnOfLimits(boolean isHeld, double[][] blowing) {
        if (isHeld) {
            warn(
                    "Some strips stopped at " + Keys.MOST_OFFSET + ", or at a fifth of their thickness.",
                    "Ask for less there; or give the component these offsets, and design again.");
        }
        if (Arrays.stream(blowing)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(flux -> Math.abs(flux) >= options.number(Keys.MOST_BLOWING))) {
            warn(
                    "The shape has changed by more than blowing can stand for.",
                    "Give the component these offsets, and design again from there.");
        }
    }

    private void warn(String message, String remedy) {
        remarks.add(Diagnostic.warning(message, remedy).on(brief.part().name()));
    }

    private void addValues(Result.Builder result, Target target, Reading first, Reading blown, Reading last) {
        double before = errors.get(0);
        double after = target.mean(last.flows, target.errors(last.flows, last.cp));
        result.value(Keys.ERROR_BEFORE, before).value(Keys.ERROR, after);
        if (options.flag(Keys.VERIFY)) {
            double[][] differences = new double[last.cp.length][Line.X.length];
            for (int line = 0; line < differences.length; line++) {
                int own = line;
                Arrays.setAll(
                        differences[own],
                        n -> blown.flows.get(own).isSeen()[n] ? last.cp[own][n] - blown.cp[own][n] : 0);
            }
            result.value(Keys.MISMATCH, target.mean(last.flows, differences));
        }
        result.value(Keys.MACH_BEFORE, mach.at(target.least(first.flows, first.cp)))
                .value(Keys.MACH, mach.at(target.least(last.flows, last.cp)));
        if (errors.size() > 1 && after > Math.max(LEAST_GAIN * before, options.number(Keys.TOLERANCE))) {
            warn(
                    "The Cp error went from " + Diagnostic.number(before) + " to " + Diagnostic.number(after)
                            + ". With both edges fixed, not every target can be met.",
                    "See the plots for where it is missed; allow more cycles, or lower the relaxation if the error grew.");
        }
    }
}
