package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CasePath;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.solve.Task;

/**
 * A method and the case as it sees it.
 *
 * @param name empty for the one step of a case that has no {@code steps}
 * @param tree the case with this step's changes made, and all its components
 * @param hidden the components that the method does not see
 * @param numbers its inputs that are plain numbers
 */
record Step(String name, Node.Mapping tree, Set<String> hidden, List<NumberInput> numbers) {
    /**
     * An input that is a number.
     *
     * @param target a path of the step's case, or else the name of a port
     * @param expression with its {@code =}
     * @param names those that the expression uses
     * @param dispensable whether the step can run without it, on the case's own number or with the port absent
     */
    record NumberInput(
            String target, boolean isPort, Node.Scalar expression, List<String> names, boolean dispensable) {}

    /**
     * Returns what the method is to solve.
     *
     * @param values those of other steps
     * @param absent the names of values that are not there yet
     */
    Task task(Function<String, OptionalDouble> values, Set<String> absent, Collection<String> hints) {
        Node.Mapping linked = tree;
        for (NumberInput input : present(absent)) {
            if (!input.isPort()) {
                linked = CasePath.put(linked, input.target(), input.expression());
            }
        }
        Node.Mapping seen = linked;
        if (!hidden.isEmpty() && linked.entries().get("geometry") instanceof Node.Mapping geometry) {
            Map<String, Node> visible = new LinkedHashMap<>(geometry.entries());
            visible.keySet().removeAll(hidden);
            seen = Trees.with(linked, "geometry", new Node.Mapping(visible, geometry.origin()));
        }
        return new Task(name, seen, new Scope(linked, values, hints), false);
    }

    /** Returns the numbers that go to ports, by port. */
    Map<String, Double> portNumbers(Scope scope, Set<String> absent) {
        Map<String, Double> values = new HashMap<>();
        for (NumberInput input : present(absent)) {
            if (input.isPort()) {
                values.put(input.target(), scope.number(input.expression()));
            }
        }
        return values;
    }

    private List<NumberInput> present(Set<String> absent) {
        List<NumberInput> present = new ArrayList<>(numbers);
        present.removeIf(input -> input.dispensable() && !Collections.disjoint(input.names(), absent));
        return present;
    }
}
