package org.kutta.kernel.steps;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.solve.Plan;

/**
 * What can be told of a point without solving it.
 *
 * @param methods each as {@code ID@VERSION}
 * @param seconds for one pass through every step
 * @param values the keys of the values that it may give; empty if they cannot all be told
 */
public record Inspection(
        Plan.State state,
        List<String> methods,
        double seconds,
        long bytes,
        List<Diagnostic> diagnostics,
        List<String> values,
        List<Plan> plans) {

    static Inspection of(List<Plan> plans, List<Diagnostic> earlier, List<String> values) {
        Findings findings = new Findings();
        findings.addAll(earlier);
        Plan.State state = findings.errors() > 0 ? Plan.State.INVALID : Plan.State.READY;
        double seconds = 0;
        long bytes = 0;
        for (Plan plan : plans) {
            findings.addAll(plan.diagnostics());
            state = state == Plan.State.READY || plan.state() == Plan.State.INVALID ? plan.state() : state;
            seconds += plan.job() == null ? 0 : plan.job().seconds();
            bytes = Math.max(bytes, plan.job() == null ? 0 : plan.job().bytes());
        }
        return new Inspection(
                state,
                plans.stream().map(Plan::method).distinct().toList(),
                seconds,
                bytes,
                findings.list(),
                values,
                plans);
    }

    public boolean isReady() {
        return state == Plan.State.READY;
    }

    /** Returns this with what was found in other parts of the case. */
    public Inspection and(Findings more) {
        Findings all = new Findings();
        all.addAll(diagnostics);
        all.addAll(more.list());
        return new Inspection(
                more.errors() > 0 ? Plan.State.INVALID : state, methods, seconds, bytes, all.list(), values, plans);
    }

    /** Returns the solution of a point that is not ready. */
    public Solution refusal() {
        return Solution.refused(String.join(Analysis.AND, methods), state, diagnostics);
    }
}
