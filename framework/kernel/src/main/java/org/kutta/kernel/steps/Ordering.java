package org.kutta.kernel.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.kutta.api.Origin;
import org.kutta.kernel.input.Findings;

/** Finds the loops among steps, and an order in which all can run. */
final class Ordering {
    private Ordering() {}

    /** Returns the blocks by wave. A loop that has no way to start is reported. */
    static List<Block> of(List<String> steps, List<Link> links, Origin origin, Findings findings) {
        Map<String, Set<String>> upstream = new HashMap<>();
        steps.forEach(step -> upstream.put(step, upstream(step, links)));
        Function<String, Set<String>> before = step -> upstream.getOrDefault(step, Set.of());
        List<String> left = new ArrayList<>(steps);
        List<Block> blocks = new ArrayList<>();
        for (int wave = 0; !left.isEmpty(); wave++) {
            List<String> waiting = List.copyOf(left);
            for (String step : waiting) {
                List<String> needed =
                        waiting.stream().filter(before.apply(step)::contains).toList();
                // The steps that it still needs must all need it in turn: they are then its loop.
                if (left.contains(step)
                        && needed.stream().allMatch(other -> before.apply(other).contains(step))) {
                    left.removeAll(needed);
                    blocks.add(block(needed, links, wave, origin, findings));
                }
            }
        }
        return blocks;
    }

    /** Returns a step and all that it depends on. */
    private static Set<String> upstream(String step, List<Link> links) {
        Set<String> found = new HashSet<>(List.of(step));
        Deque<String> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            String next = open.remove();
            for (Link link : links) {
                if (link.to().equals(next) && found.add(link.from())) {
                    open.add(link.from());
                }
            }
        }
        return found;
    }

    /** Takes next, each time, the first step that can best do without those still to come. */
    private static Block block(List<String> members, List<Link> links, int wave, Origin origin, Findings findings) {
        List<String> left = new ArrayList<>(members);
        List<String> order = new ArrayList<>();
        List<Link> back = new ArrayList<>();
        Function<String, List<Link>> awaited = step -> links.stream()
                .filter(link -> link.to().equals(step) && left.contains(link.from()))
                .toList();
        while (!left.isEmpty()) {
            String next = Collections.min(left, Comparator.comparingInt(step -> hardship(awaited.apply(step))));
            back.addAll(awaited.apply(next));
            left.remove(next);
            order.add(next);
        }
        for (Link link : back) {
            if (link.start() == Link.Start.IMPOSSIBLE) {
                findings.error(
                        origin,
                        "The loop of " + String.join(", ", members) + " has no step to begin with: the link " + link
                                + (link.cargo() == Link.Cargo.OPAQUE
                                        ? " carries nothing that could be iterated on."
                                        : " is required."),
                        "Take a link out of the loop.");
            }
        }
        return new Block(order, back, wave);
    }

    private static int hardship(List<Link> awaited) {
        return awaited.stream()
                .mapToInt(link -> switch (link.start()) {
                    case WITHOUT -> 1;
                    case FROM_ZERO -> 2;
                    case IMPOSSIBLE -> 3;
                })
                .max()
                .orElse(0);
    }
}
