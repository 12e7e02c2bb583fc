package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Trees;

/** {@code method: auto}: of the methods that accept a point, those that use most of its options, then warn least, then are quickest. */
final class AutoChoice {
    private AutoChoice() {}

    static Plan among(List<Plan> candidates, Node.Mapping options, Origin origin) {
        Plan best = candidates.stream()
                .filter(plan -> plan.state() == Plan.State.READY)
                .min(Comparator.<Plan>comparingInt(plan -> unused(plan, options).size())
                        .thenComparingLong(Plan::warnings)
                        .thenComparingDouble(AutoChoice::seconds))
                .orElse(null);
        if (best == null) {
            return none(candidates, origin);
        }
        StringBuilder reason = new StringBuilder("auto chose " + id(best) + ", ");
        if (candidates.stream().filter(plan -> plan.state() == Plan.State.READY).count() == 1) {
            reason.append("the only method that accepts the case.");
        } else if (best.warnings() == 0) {
            reason.append("the quickest method that accepts the case without warnings.");
        } else {
            reason.append("the quickest of the methods with the fewest warnings.");
        }
        for (Plan other : candidates) {
            if (!other.method().equals(best.method())) {
                reason.append(' ').append(whyNot(other, best, options));
            }
        }
        List<Diagnostic> remarks =
                new ArrayList<>(List.of(Diagnostic.note(reason.toString()).at(origin)));
        if (!unused(best, options).isEmpty()) {
            remarks.add(Diagnostic.warning(
                            "No method that accepts the case has all its options, so " + id(best) + " runs without "
                                    + String.join(", ", unused(best, options)) + ".",
                            "Name the method that you mean, to see what it lacks.")
                    .at(options.origin()));
        }
        return best.after(remarks);
    }

    /** Returns the options that a ready method has left to others. */
    private static List<String> unused(Plan plan, Node.Mapping options) {
        Node own = Trees.child(Objects.requireNonNull(plan.job()).tree(), "options")
                .orElseThrow();
        return options.entries().keySet().stream()
                .filter(key -> Trees.child(own, key).isEmpty())
                .toList();
    }

    private static String whyNot(Plan other, Plan best, Node.Mapping options) {
        if (other.state() == Plan.State.READY
                && unused(other, options).size() > unused(best, options).size()) {
            return id(other) + " has no use for " + String.join(", ", unused(other, options)) + ".";
        }
        if (other.state() == Plan.State.READY && other.warnings() == best.warnings()) {
            return id(other) + " is " + (seconds(other) > seconds(best) ? "slower." : "no quicker.");
        }
        boolean ready = other.state() == Plan.State.READY;
        String message = other.first(ready ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR)
                .map(first -> first.component().isEmpty() || first.message().startsWith(id(other))
                        ? first.message()
                        : first.component() + ": " + first.message())
                .orElse("");
        return message.startsWith(id(other)) ? message : id(other) + (ready ? " warns: " : " refuses: ") + message;
    }

    /** Gives every method's reasons. The case is faulty, and not just unsupported, if all of them say so. */
    private static Plan none(List<Plan> candidates, Origin origin) {
        Set<Plan.State> states = candidates.stream().map(Plan::state).collect(Collectors.toSet());
        Findings findings = new Findings();
        Plan.State state = states.contains(Plan.State.FAILED)
                ? Plan.State.FAILED
                : states.equals(Set.of(Plan.State.INVALID)) ? Plan.State.INVALID : Plan.State.REFUSED;
        if (state != Plan.State.INVALID) {
            findings.error(
                    origin,
                    "No installed method accepts this case.",
                    candidates.isEmpty() ? "Install one with --plugins." : "Their reasons follow.");
        }
        for (Plan plan : candidates) {
            plan.diagnostics().stream().filter(Diagnostic::isError).forEach(findings::add);
        }
        return new Plan(state, CaseFile.AUTO, null, findings.list());
    }

    private static double seconds(Plan plan) {
        return plan.job() == null ? Double.POSITIVE_INFINITY : plan.job().seconds();
    }

    private static String id(Plan plan) {
        return plan.method().substring(0, plan.method().lastIndexOf('@'));
    }
}
