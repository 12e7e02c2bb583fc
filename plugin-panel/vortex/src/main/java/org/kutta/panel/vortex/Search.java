package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;

/** Finds the sheets of one problem: from a restart or a fresh shape, by each solver allowed, and then by continuation. */
final class Search {
    /** Continuation starts here unless told otherwise, since a well-formed vortex is the easiest to find. */
    private static final double EASY_INCIDENCE = Math.toRadians(20);

    private static final double LONGEST_STRIDE = Math.toRadians(4), SHORTEST_STRIDE = Math.toRadians(0.6);

    /** The residual that is enough on the way, and where no solver can do better: about what NASA CR-3279 accepts. */
    static final double ROUGH = 2e-3;

    /** The residual after each change of shape, through all attempts. */
    final List<Double> history = new ArrayList<>();

    private final Model model;
    private final Problem problem;
    private final Settings options;
    private final Keys.Scheme scheme;
    private final RunContext run;
    private @Nullable State best;

    Search(Model model, Problem problem, RunContext run) {
        this.model = model;
        this.problem = problem;
        this.run = run;
        options = problem.options();
        scheme = options.choice(Keys.SOLVER.name(), Keys.Scheme.class);
    }

    /** Returns the state that came nearest at the problem's own incidence. */
    Optional<State> best() {
        return Optional.ofNullable(best);
    }

    Optional<State> converge() {
        Flow flow = problem.flow();
        double tolerance = options.number(Keys.TOLERANCE.name());
        Optional<double[]> restart = Start.restarted(model, problem, run);
        if (options.integer(Keys.ITERATIONS.name()) == 0 || !model.counts.separated()) {
            return solved(flow, restart.orElseGet(() -> Start.fresh(model, flow, options)));
        }
        Optional<State> found = restart.flatMap(unknowns -> attempt(flow, unknowns, tolerance));
        if (options.has(Keys.CONTINUE_FROM.name())) {
            return found.or(() -> continued(options.number(Keys.CONTINUE_FROM.name()), tolerance));
        }
        double easy = model.cuts.sense * EASY_INCIDENCE - model.incidence;
        return found.or(() -> attempt(flow, Start.fresh(model, flow, options), tolerance))
                .or(this::rough)
                .or(() -> scheme == Keys.Scheme.AUTO && Math.abs(easy - flow.alpha()) > SHORTEST_STRIDE
                        ? continued(easy, tolerance)
                        : Optional.empty())
                .or(this::rough);
    }

    /** Only a solver that is left to itself settles for less than the tolerance. */
    private Optional<State> rough() {
        boolean free = scheme == Keys.Scheme.AUTO && !options.isGiven(Keys.TOLERANCE.name());
        return best().filter(state -> free && state.residual() <= ROUGH);
    }

    private Optional<State> solved(Flow flow, double[] unknowns) {
        Shape shape = new Shape(model, flow, unknowns);
        return shape.trespass().isPresent() ? Optional.empty() : State.solve(shape, new double[0], run);
    }

    private Optional<State> attempt(Flow flow, double[] unknowns, double tolerance) {
        Optional<State> start = solved(flow, unknowns);
        List<Boolean> solvers =
                scheme == Keys.Scheme.AUTO ? List.of(false, true) : List.of(scheme == Keys.Scheme.LEAST_SQUARES);
        for (int k = 0; k < solvers.size() && start.isPresent(); k++) {
            State last = new Iteration(start.get(), solvers.get(k), options, run)
                    .converge(options.integer(Keys.ITERATIONS.name()), tolerance, history);
            if (flow.alpha() == problem.flow().alpha() && (best == null || last.residual() < best.residual())) {
                best = last;
            }
            if (last.residual() <= tolerance) {
                return Optional.of(last);
            }
        }
        return Optional.empty();
    }

    /** Steps in incidence, and halves a step that fails. */
    private Optional<State> continued(double from, double tolerance) {
        Flow wanted = problem.flow();
        Flow first = wanted.withAngles(from, wanted.beta());
        Optional<State> reached =
                attempt(first, Start.fresh(model, first, options), from == wanted.alpha() ? tolerance : ROUGH);
        for (double stride = LONGEST_STRIDE;
                reached.isPresent() && reached.get().shape.flow.alpha() != wanted.alpha(); ) {
            Shape shape = reached.get().shape;
            double left = wanted.alpha() - shape.flow.alpha();
            boolean arrives = Math.abs(left) <= 1.01 * stride;
            Flow next = arrives
                    ? wanted
                    : wanted.withAngles(shape.flow.alpha() + Math.copySign(stride, left), wanted.beta());
            Optional<State> found = attempt(
                    next,
                    State.moved(Start.conical(model, next, 1), 1, Start.departure(shape)),
                    arrives ? tolerance : ROUGH);
            stride = found.isPresent() ? stride : 0.5 * Math.min(stride, Math.abs(left));
            reached = found.isPresent() || stride < SHORTEST_STRIDE ? found : reached;
        }
        if (reached.isPresent()) {
            run.report(Diagnostic.note("The sheets were found by continuation from "
                    + Diagnostic.number(Math.toDegrees(from)) + " degrees."));
        }
        return reached;
    }
}
