package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Node;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.model.Model;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Trace;

/**
 * A task that is ready to be solved, or the reasons why it is not.
 *
 * @param method as {@code ID@VERSION} if one was found, or else as written
 * @param job present if the task is ready
 */
public record Plan(State state, String method, @Nullable Job job, List<Diagnostic> diagnostics) {
    /** How far a task has come. */
    public enum State {
        READY(Status.CONVERGED),
        /** The case itself is faulty. */
        INVALID(Status.UNSUPPORTED),
        /** The method cannot solve it. */
        REFUSED(Status.UNSUPPORTED),
        FAILED(Status.FAILED);

        public final Status status;

        State(Status status) {
            this.status = status;
        }
    }

    /**
     * A problem and its method.
     *
     * @param tree what the problem was read from, with numbers in place of expressions
     * @param trace what reading it drew on
     * @param assessment null until the method has looked at it
     */
    public record Job(
            Offer<Solver> solver,
            Model model,
            Problem problem,
            Node.Mapping tree,
            Trace trace,
            PointContext context,
            @Nullable Assessment assessment) {
        public double seconds() {
            return assessment == null ? 0 : assessment.seconds();
        }

        public long bytes() {
            return assessment == null ? 0 : assessment.bytes();
        }
    }

    /** Returns the diagnostics, less those that only mark an expression whose own fault is among the others. */
    List<Diagnostic> reasons() {
        Plan provisional = provisional();
        return provisional.state() == State.READY ? diagnostics : provisional.diagnostics();
    }

    /** Returns this plan as far as it can be judged while other steps' values are unknown. */
    public Plan provisional() {
        List<Diagnostic> rest = new ArrayList<>(diagnostics);
        if (!rest.removeIf(OptionReader::isPending)) {
            return this;
        }
        return new Plan(rest.stream().anyMatch(Diagnostic::isError) ? state : State.READY, method, null, rest);
    }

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
