package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kutta.kernel.solve.Plan;

/**
 * The steps of one point, linked and ordered.
 *
 * @param blocks each after all that it depends on
 * @param coupling null if no scheme is installed
 * @param plans what is known of each step before any is solved
 * @param values the names of each step's values; none if they cannot be told
 */
record Graph(
        Map<String, Step> steps,
        List<Link> links,
        List<Block> blocks,
        @Nullable Coupling coupling,
        List<Plan> plans,
        Map<String, List<String>> values) {
    /** Returns the keys {@code step.name} of some values. */
    static List<String> keys(Map<String, List<String>> values) {
        List<String> keys = new ArrayList<>();
        values.forEach((step, names) -> names.forEach(name -> keys.add(step + "." + name)));
        return keys;
    }

    Step step(String name) {
        return Objects.requireNonNull(steps.get(name));
    }

    List<Link> into(String step) {
        return links.stream().filter(link -> link.to().equals(step)).toList();
    }

    /** Returns a step's output ports that are linked. */
    Set<String> wanted(String step) {
        return links.stream()
                .filter(link -> link.from().equals(step) && link.cargo() != Link.Cargo.NUMBER)
                .map(Link::output)
                .collect(Collectors.toSet());
    }

    /** Returns the methods, each as {@code ID@VERSION}. */
    List<String> methods() {
        return plans.stream().map(Plan::method).distinct().toList();
    }
}
