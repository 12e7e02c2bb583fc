package org.kutta.kernel.steps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Value;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.solve.Answer;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Supply;
import org.kutta.kernel.solve.Task;

/** The answers of a graph's steps so far. Blocks of one wave may add to it at the same time. */
final class Progress {
    private final Solves solves;
    private final Graph graph;
    private final Map<String, byte[]> restarts;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();

    Progress(Solves solves, Graph graph, Map<String, byte[]> restarts) {
        this.solves = solves;
        this.graph = graph;
        this.restarts = restarts;
    }

    Optional<Answer> answer(String step) {
        return Optional.ofNullable(answers.get(step));
    }

    /**
     * Solves a step, from its own last state if it has one, and returns its result.
     *
     * @param back the links that take their values from the guesses, and are absent if there is none
     */
    Result solve(String name, List<Link> back, Map<Link, Supply> guesses) {
        Answer answer;
        try {
            answer = attempt(graph.step(name), back, guesses);
        } catch (InputException e) {
            answer = new Answer(
                    new Plan(Plan.State.REFUSED, "", null, List.of()),
                    Result.of(Status.UNSUPPORTED, e.diagnostics()),
                    "");
        }
        answers.put(name, answer);
        return answer.result();
    }

    private Answer attempt(Step step, List<Link> back, Map<Link, Supply> guesses) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, Supply> ports = new HashMap<>();
        Set<String> absent = new HashSet<>();
        for (Link link : graph.into(step.name())) {
            Supply supply = back.contains(link) ? guesses.get(link) : supply(link);
            if (link.cargo() == Link.Cargo.NUMBER) {
                numbers.put(link.source(), supply == null ? 0 : (Double) supply.value());
                absent.addAll(supply == null ? List.of(link.source()) : List.of());
            } else if (supply != null) {
                ports.put(link.input(), supply);
            }
        }
        Task task = step.task(Scope.lookUp(numbers), absent, List.of());
        step.portNumbers(task.scope(), absent)
                .forEach((port, number) -> ports.put(port, new Supply(number, number.toString(), null)));
        byte[] restart = answer(step.name())
                .map(last -> last.result().restart())
                .orElse(restarts.getOrDefault(step.name(), new byte[0]));
        return solves.solve(task, ports, graph.wanted(step.name()), restart);
    }

    /** Returns what a link's source last gave, or throws {@link InputException} if it gave no such thing. */
    Supply supply(Link link) {
        Answer source = answer(link.from()).orElseThrow();
        Value number = source.result().values().get(link.output());
        Object value = link.cargo() != Link.Cargo.NUMBER
                ? source.result().outputs().get(link.output())
                : number == null ? null : (Object) number.value();
        if (value == null) {
            throw new InputException(Diagnostic.error(
                    "The step '" + link.from() + "' gave no '" + link.output() + "' for the step '" + link.to() + "'.",
                    "Look at what its method needs to give it; its values are: "
                            + String.join(", ", source.result().values().keySet()) + "."));
        }
        return new Supply(value, source.identity() + " " + link.output(), link.transfer());
    }

    /** Returns the same with its transfer applied, for the problem that the link's target last solved. */
    Supply transferred(Link link) {
        Plan.Job target =
                Objects.requireNonNull(answer(link.to()).orElseThrow().plan().job());
        return solves.transfer(
                supply(link), target.problem(), answer(link.to()).orElseThrow().identity());
    }
}
