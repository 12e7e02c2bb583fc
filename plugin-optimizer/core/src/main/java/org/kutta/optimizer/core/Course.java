package org.kutta.optimizer.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Status;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Study;

/** The designs that an optimizer has passed through, and the conclusions that it may draw. */
public final class Course {
    private final Program program;
    private final Controls controls;
    private final List<Design> designs = new ArrayList<>();
    private final Optimality optimality;

    /** Analyses the start. */
    public Course(Program program, Controls controls, double[] start) {
        this.program = program;
        this.controls = controls;
        moveTo(program.evaluate(start));
        optimality = new Optimality(program, controls, current());
    }

    /** Refuses a study that has nothing to optimize. */
    public static List<Diagnostic> check(Study study) {
        List<Diagnostic> faults = new ArrayList<>();
        if (study.objective().isEmpty()) {
            faults.add(Diagnostic.error("There is no objective.", "Give optimize.minimize or optimize.maximize."));
        }
        if (study.variables().isEmpty()) {
            faults.add(
                    Diagnostic.error("There is nothing to vary.", "List paths of the case under optimize.variables."));
        }
        return faults;
    }

    public Design current() {
        return designs.get(designs.size() - 1);
    }

    public int iterations() {
        return designs.size() - 1;
    }

    public Optimality optimality() {
        return optimality;
    }

    public void moveTo(Design design) {
        designs.add(design);
        if (design.succeeded()) {
            program.moveTo(design);
        }
    }

    /** Concludes that the present design, which has these gradients, is an optimum. */
    public Conclusion optimum(Slopes slopes) {
        return conclusion(Status.CONVERGED, Optional.of(slopes), List.of());
    }

    /** Concludes that the start cannot be analysed. */
    public Conclusion failedStart() {
        List<Diagnostic> reasons = new ArrayList<>(current().evaluation().diagnostics());
        reasons.add(Diagnostic.error("The analysis of the starting design failed.", "Start from a design that runs."));
        return new Conclusion(
                current().evaluation().status(), Optional.empty(), List.of(), List.of(), List.of(), reasons);
    }

    /**
     * Tests the present design with fresh gradients, once the optimizer can go no further.
     *
     * @param stalled true if it found nothing better, and false if it ran out of iterations
     */
    public Conclusion finish(boolean stalled) {
        Design design = current();
        if (design.violation() > controls.feasibility()) {
            return infeasible(stalled);
        }
        Optional<Slopes> slopes = new Differences(program, controls).at(design, true);
        if (slopes.isEmpty()) {
            return unfinished(
                    "The analysis fails on both sides of the best design, so its gradients are unknown.",
                    "Narrow the bounds, or shorten differenceStep.");
        }
        if (optimality.holds(design, slopes.get(), stalled)) {
            return optimum(slopes.get());
        }
        String slope = "the objective still has a relative slope of "
                + Diagnostic.number(optimality.slope(design, slopes.get(), stalled)) + ".";
        return stalled
                ? unfinished(
                        "No better design was found, yet " + slope,
                        "The analysis may be noisy, or fail nearby: lengthen differenceStep, add a constraint, or raise tolerance.")
                : unfinished(
                        "After " + iterations() + " iterations " + slope,
                        "Raise iterations, or give the variables better scales.");
    }

    private Conclusion infeasible(boolean stalled) {
        double[] g = current().limits();
        int worst = IntStream.range(0, g.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> g[j]))
                .orElseThrow();
        Limit limit = program.limits().get(worst);
        return unfinished(
                "No design that meets the constraints was found: '"
                        + limit.constraint().name() + "' is "
                        + Diagnostic.number(current().evaluation().constraints()[limit.index()])
                        + " against a limit of " + Diagnostic.number(limit.bound()) + ".",
                stalled
                        ? "The constraints may conflict; relax one, widen the bounds, or start elsewhere."
                        : "Raise iterations.");
    }

    private Conclusion unfinished(String cause, String remedy) {
        return conclusion(Status.NOT_CONVERGED, Optional.empty(), List.of(Diagnostic.error(cause, remedy)));
    }

    private Conclusion conclusion(Status status, Optional<Slopes> slopes, List<Diagnostic> diagnostics) {
        List<Evaluation> history = designs.stream().map(Design::evaluation).toList();
        return new Conclusion(
                status,
                Optional.of(current().evaluation()),
                history,
                optimality.active(current(), slopes),
                List.of(),
                diagnostics);
    }
}
