package org.kutta.kernel.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Node;

/** Changes a case at a dotted path such as {@code geometry.wing.sections.1.twist}. List items count from 0. */
public final class CasePath {
    private static final int LONGEST = 50;

    private final String path;
    private final List<String> steps;
    private final @Nullable Node value;
    private final Origin origin;

    private CasePath(String path, @Nullable Node value, Origin origin) {
        this.path = path;
        this.steps = List.of(canonical(path).split("\\.", -1));
        this.value = value;
        this.origin = origin;
        if (steps.contains("") || steps.size() > LONGEST) {
            throw fault("is malformed.", "Join keys with single dots, as in flow.alpha.");
        }
    }

    /** Returns the case with a value put at the path, making mappings on the way as needed. */
    public static Node.Mapping put(Node.Mapping root, String path, Node value) {
        return (Node.Mapping) new CasePath(path, value, value.origin()).change(root, 0);
    }

    /** Returns the case without what is at the path. */
    public static Node.Mapping remove(Node.Mapping root, String path, Origin origin) {
        return (Node.Mapping) new CasePath(path, null, origin).change(root, 0);
    }

    /** Returns what is at a path, if anything. */
    public static Optional<Node> get(Node root, String path) {
        String rest = canonical(path);
        // Keys may hold dots themselves, so the longest that exists wins.
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            Optional<Node> child = child(root, rest.substring(0, end));
            if (child.isPresent()) {
                return end == rest.length() ? child : get(child.get(), rest.substring(end + 1));
            }
        }
        return Optional.empty();
    }

    private static Optional<Node> child(Node node, String key) {
        if (node instanceof Node.Sequence list
                && key.matches("\\d{1,9}")
                && Integer.parseInt(key) < list.items().size()) {
            return Optional.of(list.items().get(Integer.parseInt(key)));
        }
        return Trees.child(node, key);
    }

    /** Tells whether two paths name the same place. */
    static boolean same(String a, String b) {
        // Expressions tell b from B.
        return a.startsWith("parameters.") ? a.equals(b) : canonical(a).equalsIgnoreCase(canonical(b));
    }

    /** Writes {@code sections[1]} as {@code sections.1}. */
    public static String canonical(String path) {
        return path.strip().replace('[', '.').replace("]", "");
    }

    private Node change(Node node, int step) {
        if (node instanceof Node.Sequence sequence) {
            return changeItem(sequence, step);
        }
        if (!(node instanceof Node.Mapping) && !Trees.isBlank(node)) {
            throw fault("goes below " + joined(0, step) + ", which is a single value.", "End the path there.");
        }
        Map<String, Node> entries =
                new LinkedHashMap<>(node instanceof Node.Mapping mapping ? mapping.entries() : Map.of());
        int end = endOfKey(entries.keySet(), step);
        String key = Trees.match(joined(step, end), entries.keySet()).orElse(joined(step, end));
        Node child = entries.get(key);
        if (child == null
                && end < steps.size()
                && step == 1
                && steps.get(0).equalsIgnoreCase("geometry")
                && !steps.get(end).equalsIgnoreCase("type")) {
            throw fault("names no component of the case.", Spelling.suggest(key, entries.keySet()));
        }
        if (child == null && value == null) {
            throw fault("names nothing that could be removed.", Spelling.suggest(key, entries.keySet()));
        }
        if (end < steps.size()) {
            entries.put(key, change(child == null ? Trees.empty(origin) : child, end));
        } else if (value == null) {
            entries.remove(key);
        } else {
            entries.put(key, value);
        }
        return new Node.Mapping(entries, node.origin());
    }

    /** Keys may hold dots themselves: those of a sweep are paths, and those of boundaries may name a surface. */
    private int endOfKey(Set<String> keys, int step) {
        boolean ofCaseOrStep = step == 1 || (step == 3 && steps.get(0).equalsIgnoreCase("steps"));
        boolean boundary = ofCaseOrStep && steps.get(step - 1).equalsIgnoreCase("boundaries");
        if (boundary && steps.size() > step + 1) {
            return value instanceof Node.Mapping
                            || Trees.match(joined(step, steps.size()), keys).isPresent()
                    ? steps.size()
                    : steps.size() - 1;
        }
        for (int end = steps.size(); end > step; end--) {
            if (Trees.match(joined(step, end), keys).isPresent()) {
                return end;
            }
        }
        boolean holdsPaths = step > 0
                && (steps.get(0).equalsIgnoreCase("sweep")
                        || steps.get(step - 1).equalsIgnoreCase("targets"));
        return holdsPaths ? steps.size() : step + 1;
    }

    private Node changeItem(Node.Sequence sequence, int step) {
        List<Node> items = new ArrayList<>(sequence.items());
        int index = steps.get(step).matches("\\d{1,9}") ? Integer.parseInt(steps.get(step)) : -1;
        if (index < 0 || index >= items.size()) {
            throw fault(
                    "asks for item '" + steps.get(step) + "' of " + joined(0, step) + ", a list of " + items.size()
                            + ".",
                    "Number the items from 0.");
        }
        if (step + 1 < steps.size()) {
            items.set(index, change(items.get(index), step + 1));
        } else if (value == null) {
            items.remove(index);
        } else {
            items.set(index, value);
        }
        return new Node.Sequence(items, sequence.origin());
    }

    private String joined(int from, int to) {
        return String.join(".", steps.subList(from, to));
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(Diagnostic.error("The path '" + Trees.excerpt(path) + "' " + cause, remedy)
                .at(origin));
    }
}
