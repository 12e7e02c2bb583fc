package org.kutta.kernel.steps;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Node;
import org.kutta.api.solver.Description;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.model.BoundaryReader;
import org.kutta.kernel.solve.MethodOptions;

/** Makes each step's case from the whole case and the step's own keys. */
final class StepTrees {
    private static final List<String> INHERITED = List.of("parameters", "geometry", "boundaries", "flow", "reference");

    private final Map<String, Node> root;
    private final Node.Mapping geometry;
    private final Findings findings;
    private final Set<String> optionsOffered = new TreeSet<>();

    StepTrees(Node.Mapping root, Findings findings) {
        this.root = root.entries();
        this.findings = findings;
        this.geometry = section(this.root, "geometry", root.origin());
    }

    private Node.Mapping section(Map<String, Node> keys, String key, Origin origin) {
        return Trees.mapping(keys.getOrDefault(key, Trees.empty(origin)), key, findings);
    }

    /** Returns the components that a step does not see. A method that takes no geometry sees none. */
    Set<String> hidden(Map<String, Node> own, Description method) {
        Node listed = own.get("components");
        Set<String> names = geometry.entries().keySet();
        Set<String> hidden = new HashSet<>(listed != null || method.partTypes().isEmpty() ? names : Set.of());
        int errors = findings.errors();
        for (Node item : listed == null
                ? List.<Node>of()
                : listed instanceof Node.Sequence list ? list.items() : List.of(listed)) {
            String name = Trees.text(item);
            Trees.match(name, names)
                    .ifPresentOrElse(
                            hidden::remove,
                            () -> findings.error(
                                    item.origin(),
                                    "There is no component '" + Trees.excerpt(name) + "'.",
                                    Spelling.suggest(name, names)));
        }
        return findings.errors() == errors ? hidden : Set.of(); // a misspelt name should raise no further faults
    }

    Node.Mapping tree(Map<String, Node> own, Description method, Set<String> hidden, Origin origin) {
        Map<String, Node> keys = new LinkedHashMap<>();
        for (String key : INHERITED) {
            Node.Mapping shared = section(root, key, origin);
            Node.Mapping changes = section(own, key, origin);
            keys.put(
                    key,
                    merge(
                            switch (key) {
                                case "flow" -> withoutRivals(shared, changes);
                                case "boundaries" -> onVisible(shared, hidden);
                                default -> shared;
                            },
                            changes));
        }
        Set<String> declared = MethodOptions.names(method);
        optionsOffered.addAll(declared);
        Map<String, Node> options =
                new LinkedHashMap<>(section(root, "options", origin).entries());
        options.keySet().removeIf(key -> Trees.match(key, declared).isEmpty());
        keys.put("options", merge(new Node.Mapping(options, origin), section(own, "options", origin)));
        keys.put("method", Objects.requireNonNull(own.get("method")));
        return new Node.Mapping(keys, origin);
    }

    /** Reports the case's own options that none of the steps so far could take. */
    void reportUnclaimedOptions() {
        section(root, "options", Origin.UNKNOWN).entries().forEach((key, value) -> {
            if (optionsOffered.stream().noneMatch(key::equalsIgnoreCase)) {
                findings.error(
                        value.origin(),
                        "No step's method has the option '" + Trees.excerpt(key) + "'.",
                        Spelling.suggest(key, optionsOffered));
            }
        });
    }

    /** Replaces keys one by one. A key given as {@code null} is removed. */
    private static Node.Mapping merge(Node.Mapping shared, Node.Mapping changes) {
        Node.Mapping merged = shared;
        for (Map.Entry<String, Node> change : changes.entries().entrySet()) {
            boolean removes = Trees.isBlank(change.getValue())
                    && Trees.child(shared, change.getKey()).isPresent();
            merged = removes
                    ? Trees.without(merged, change.getKey())
                    : Trees.with(merged, change.getKey(), change.getValue());
        }
        return merged;
    }

    /** A step's speed replaces the case's Mach number, and the other way round. */
    private static Node.Mapping withoutRivals(Node.Mapping flow, Node.Mapping changes) {
        boolean replaced = Trees.child(changes, "mach")
                .or(() -> Trees.child(changes, "speed"))
                .filter(value -> !Trees.isBlank(value))
                .isPresent();
        Node.Mapping rest = flow;
        for (String key : List.of("mach", "speed")) {
            rest = replaced && Trees.child(changes, key).isEmpty() ? Trees.without(rest, key) : rest;
        }
        return rest;
    }

    private Node.Mapping onVisible(Node.Mapping boundaries, Set<String> hidden) {
        Map<String, Node> kept = new LinkedHashMap<>(boundaries.entries());
        kept.keySet()
                .removeIf(key -> BoundaryReader.componentOf(
                                key, geometry.entries().keySet())
                        .filter(hidden::contains)
                        .isPresent());
        return new Node.Mapping(kept, boundaries.origin());
    }
}
