package org.kutta.formats.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds a case's tree from parser events, within limits on depth and on what aliases expand to. */
final class TreeBuilder {
    private static final int MOST_DEPTH = 50;
    private static final int MOST_NODES = 1_000_000;

    private record Anchored(Node node, int size, int height) {}

    private final Source source;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;
    private int deepest;

    TreeBuilder(Source source, Parser parser) {
        this.source = source;
        this.parser = parser;
    }

    Node.Mapping document() {
        Node root = null;
        while (parser.hasNext()) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                Node node = node(1);
                if (node instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
                    continue;
                }
                if (root != null) {
                    throw fault(node, "A second document starts here.", "Keep one case in each file.");
                }
                root = node;
            }
        }
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw source.fault(
                root == null ? 0 : root.origin().line(),
                "The file is not a case: it holds no 'key: value' lines.",
                "Give keys such as geometry, flow and method, each followed by a colon and a space.");
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        int line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
        if (event instanceof AliasEvent alias) {
            String name = alias.getAlias().getValue();
            Anchored anchored = anchors.get(name);
            if (anchored == null) {
                throw source.fault(
                        line,
                        "The alias " + Source.quote("*" + name) + " has no finished anchor above it.",
                        "Define the anchor first, or quote text that starts with *.");
            }
            count(anchored.size(), depth + anchored.height(), line);
            return anchored.node();
        }
        int nodesBefore = nodes;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth, line);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(scalar.getValue(), source.at(line));
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(depth, line) : mapping(depth, line);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), new Anchored(node, nodes - nodesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private void count(int more, int depth, int line) {
        nodes += more;
        deepest = Math.max(deepest, depth);
        if (depth > MOST_DEPTH) {
            throw source.fault(line, "The case nests more than " + MOST_DEPTH + " levels deep.", "Flatten it.");
        }
        if (nodes > MOST_NODES) {
            throw source.fault(
                    line,
                    "With its aliases expanded, the case has more than a million items.",
                    "Use fewer aliases, and keep geometry in files of its own.");
        }
    }

    private Node sequence(int depth, int line) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.next();
        return new Node.Sequence(items, source.at(line));
    }

    private Node mapping(int depth, int line) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Integer> keyLines = new HashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            boolean plain = parser.peekEvent() instanceof ScalarEvent scalar && scalar.isPlain();
            Node keyNode = node(depth + 1);
            if (!(keyNode instanceof Node.Scalar key)) {
                throw fault(keyNode, "A list or group stands where a key should.", "Look for doubled brackets.");
            }
            boolean bare = parser.peekEvent() instanceof ScalarEvent next
                    && next.isPlain()
                    && next.getValue().isEmpty();
            Node value = node(depth + 1);
            Integer earlier = keyLines.put(key.text(), key.origin().line());
            if (earlier != null) {
                throw fault(
                        key,
                        "The key " + Source.quote(key.text()) + " was already given on line " + earlier + ".",
                        "Keep one of the two.");
            }
            if (plain && key.text().equals("<<")) {
                merge(value, entries);
            } else {
                if (plain && bare) {
                    refuseDecimalComma(key);
                }
                entries.put(key.text(), placed(value, key.origin()));
            }
        }
        parser.next();
        return new Node.Mapping(entries, source.at(line));
    }

    /** Inside braces, {@code mach: 0,2} parses as a key "2" with no value. */
    private void refuseDecimalComma(Node.Scalar key) {
        if (Numbers.parse(key.text()) >= 0) {
            throw fault(
                    key,
                    "The number " + Source.quote(key.text()) + " stands alone, as if after a decimal comma.",
                    "Write decimals with a point: inside brackets a comma separates items.");
        }
    }

    /** Places a block at its key, which is where a reader looks for it, rather than at its first item. */
    private static Node placed(Node value, Origin key) {
        if (value instanceof Node.Mapping mapping) {
            return new Node.Mapping(mapping.entries(), key);
        }
        return value instanceof Node.Sequence sequence ? new Node.Sequence(sequence.items(), key) : value;
    }

    private void merge(Node value, Map<String, Node> entries) {
        for (Node item : value instanceof Node.Sequence sequence ? sequence.items() : List.of(value)) {
            if (!(item instanceof Node.Mapping mapping)) {
                throw fault(item, "Only a group of keys can be merged with <<.", "Point the alias at a group.");
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
    }

    private InputException fault(Node node, String cause, String remedy) {
        return source.fault(node.origin().line(), cause, remedy);
    }
}
