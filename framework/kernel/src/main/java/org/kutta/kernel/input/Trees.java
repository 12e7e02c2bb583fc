package org.kutta.kernel.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;

/** Questions about the raw tree of a case. */
public final class Trees {
    private static final int DEEPEST = 50;
    private static final int MOST_NODES = 2_000_000;
    private static final int EXCERPT = 60;

    private Trees() {}

    /** Tells whether a key was written with nothing after it. */
    public static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar
                && (scalar.text().isBlank()
                        || scalar.text().equals("~")
                        || scalar.text().equals("null"));
    }

    public static Node.Mapping empty(Origin origin) {
        return new Node.Mapping(Map.of(), origin);
    }

    /** Returns the node as a mapping. Anything else counts as empty, and as a fault unless it is blank. */
    public static Node.Mapping mapping(Node node, String path, Findings findings) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (!isBlank(node)) {
            findings.error(
                    node.origin(),
                    path + " needs keys and values, but is '" + excerpt(text(node)) + "'.",
                    "Write {key: value}, with a space after each colon.");
        }
        return empty(node.origin());
    }

    /** Returns the known name that is meant: the same, or else the only one that differs in letter case alone. */
    public static Optional<String> match(String given, Collection<String> known) {
        if (known.contains(given)) {
            return Optional.of(given);
        }
        String found = null;
        for (String name : known) {
            if (name.equalsIgnoreCase(given)) {
                if (found != null) {
                    return Optional.empty();
                }
                found = name;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Returns the value of a key in any letter case. */
    public static Optional<Node> child(Node node, String key) {
        return node instanceof Node.Mapping mapping
                ? match(key, mapping.entries().keySet()).map(mapping.entries()::get)
                : Optional.empty();
    }

    /** Returns a mapping without a key in any letter case. */
    public static Node.Mapping without(Node.Mapping mapping, String key) {
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        match(key, entries.keySet()).ifPresent(entries::remove);
        return new Node.Mapping(entries, mapping.origin());
    }

    /** Returns a mapping with a key, in any letter case, set. */
    public static Node.Mapping with(Node.Mapping mapping, String key, Node value) {
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.put(match(key, entries.keySet()).orElse(key), value);
        return new Node.Mapping(entries, mapping.origin());
    }

    public static Collection<Node> children(Node node) {
        return node instanceof Node.Mapping mapping
                ? mapping.entries().values()
                : node instanceof Node.Sequence sequence ? sequence.items() : List.of();
    }

    /** Visits each scalar with its path, which begins with the given one. */
    public static void forEachScalar(Node node, String path, BiConsumer<String, Node.Scalar> visitor) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, value) -> forEachScalar(value, prefix + key, visitor));
        } else if (node instanceof Node.Sequence sequence) {
            for (int i = 0; i < sequence.items().size(); i++) {
                forEachScalar(sequence.items().get(i), prefix + i, visitor);
            }
        } else {
            visitor.accept(path, (Node.Scalar) node);
        }
    }

    /** Returns a node on one line, for labels and messages. */
    public static String text(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Trees::text).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return ((Node.Scalar) node).text();
    }

    public static String excerpt(String text) {
        return text.length() <= EXCERPT ? text : text.substring(0, EXCERPT) + "...";
    }

    /** Returns a node's content as strings, lists and maps, which are equal wherever they were written. */
    public static Object content(Node node) {
        if (node instanceof Node.Sequence sequence) {
            List<Object> items = new ArrayList<>();
            for (Node item : sequence.items()) {
                items.add(content(item));
            }
            return items;
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                entries.put(entry.getKey(), content(entry.getValue()));
            }
            return entries;
        }
        return ((Node.Scalar) node).text();
    }

    /** Returns a copy of a tree with each scalar replaced. */
    public static Node mapScalars(Node node, UnaryOperator<Node.Scalar> change) {
        if (node instanceof Node.Sequence sequence) {
            List<Node> items = new ArrayList<>();
            for (Node item : sequence.items()) {
                items.add(mapScalars(item, change));
            }
            return new Node.Sequence(items, node.origin());
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                entries.put(entry.getKey(), mapScalars(entry.getValue(), change));
            }
            return new Node.Mapping(entries, node.origin());
        }
        return change.apply((Node.Scalar) node);
    }

    /** Refuses a tree that is too deep or too large, counting a shared node each time that it appears. */
    static void checkSize(Node root) {
        count(root, 0, 0);
    }

    private static int count(Node node, int depth, int before) {
        if (depth > DEEPEST || before >= MOST_NODES) {
            String excess = depth > DEEPEST
                    ? "is nested more than " + DEEPEST + " deep"
                    : "has more than " + MOST_NODES + " values";
            throw new InputException(Diagnostic.error("The case " + excess + ".", "Keep bulky data in a geometry file.")
                    .at(node.origin()));
        }
        int total = before + 1;
        for (Node child : children(node)) {
            total = count(child, depth + 1, total);
        }
        return total;
    }
}
