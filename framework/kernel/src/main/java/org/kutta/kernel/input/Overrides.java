package org.kutta.kernel.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;

/** Applies assignments of the form {@code path=value} to a case. The value {@code null} removes the key. */
final class Overrides {
    static final Origin ORIGIN = new Origin("--set", 0);

    private final Sources sources;
    private final Findings findings;

    Overrides(Sources sources, Findings findings) {
        this.sources = sources;
        this.findings = findings;
    }

    Node.Mapping apply(Node.Mapping root, List<String> assignments) {
        Node.Mapping changed = root;
        for (String assignment : assignments) {
            try {
                changed = apply(changed, assignment);
            } catch (InputException e) {
                e.diagnostics().forEach(diagnostic -> findings.add(diagnostic.at(ORIGIN)));
            }
        }
        return changed;
    }

    private Node.Mapping apply(Node.Mapping root, String assignment) {
        int equals = assignment.indexOf('=');
        String text = assignment.substring(equals + 1).strip();
        if (equals < 1 || text.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "'" + Trees.excerpt(assignment) + "' is no assignment.", "Write path=value, as in flow.alpha=4."));
        }
        String path = assignment.substring(0, equals).strip();
        Node.Mapping changed =
                text.equals("null") ? CasePath.remove(root, path, ORIGIN) : CasePath.put(root, path, value(text));
        return unsweep(changed, path);
    }

    /** Lists, mappings and quoted text are read as a case file would be. */
    private Node value(String text) {
        if ("[{\"'".indexOf(text.charAt(0)) < 0) {
            return new Node.Scalar(text, ORIGIN);
        }
        Sources scratch = new Sources(Path.of(""), sources.providers());
        Path file = Path.of("--set.yaml");
        scratch.supply(file, "value: " + text + "\n");
        Node parsed = scratch.context(new Findings()).read(file, Node.Mapping.class);
        Trees.checkSize(parsed);
        return Node.of(Trees.content(Trees.child(parsed, "value").orElseThrow()), ORIGIN);
    }

    /** A value that is set would otherwise be replaced, unseen, by the sweep. */
    private Node.Mapping unsweep(Node.Mapping root, String path) {
        Node sweep = Trees.child(root, "sweep").orElse(null);
        if (sweep == null) {
            return root;
        }
        Node rest = sweep instanceof Node.Sequence list ? withoutPath(list, path) : withoutPath(sweep, path);
        if (Trees.content(rest).equals(Trees.content(sweep))) {
            return root;
        }
        findings.note(ORIGIN, path + " is set, so it is not swept.");
        return CasePath.put(root, "sweep", rest);
    }

    private static Node withoutPath(Node.Sequence points, String path) {
        Map<Object, Node> distinct = new LinkedHashMap<>();
        boolean changed = false;
        for (Node point : points.items()) {
            Node rest = withoutPath(point, path);
            changed |= !Trees.content(rest).equals(Trees.content(point));
            distinct.putIfAbsent(Trees.content(rest), rest);
        }
        return changed ? new Node.Sequence(List.copyOf(distinct.values()), points.origin()) : points;
    }

    private static Node withoutPath(Node node, String path) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.keySet().removeIf(key -> CasePath.same(key, path));
        return new Node.Mapping(entries, node.origin());
    }
}
