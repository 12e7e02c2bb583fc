package org.kutta.kernel.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.model.Model;
import org.kutta.kernel.registry.Offer;

/**
 * A point that is ready to be solved, or the reasons why it is not.
 *
 * @param method as {@code ID@VERSION} if one was found, or else as written
 * @param job present if the point is ready
 */
record Plan(State state, String method, @Nullable Job job, List<Diagnostic> diagnostics) {
    enum State {
        READY(Status.CONVERGED),
        /** The case itself is faulty. */
        INVALID(Status.UNSUPPORTED),
        /** The method cannot solve it. */
        REFUSED(Status.UNSUPPORTED),
        FAILED(Status.FAILED);

        final Status status;

        State(Status status) {
            this.status = status;
        }
    }

    record Job(Offer<Solver> solver, Model model, Problem problem, Assessment assessment) {}

    long warnings() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING)
                .count();
    }

    Optional<Diagnostic> first(Diagnostic.Severity severity) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == severity)
                .findFirst();
    }

    /** Returns this plan with earlier diagnostics in front of its own. */
    Plan after(List<Diagnostic> earlier) {
        Set<Diagnostic> all = new LinkedHashSet<>(earlier);
        all.addAll(diagnostics);
        return new Plan(state, method, job, List.copyOf(all));
    }
}
