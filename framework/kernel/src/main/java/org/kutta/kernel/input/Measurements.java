package org.kutta.kernel.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kutta.api.InputException;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Table;

/** The key {@code measurements}: one file, or a list of them, whose tables the report lays under the computed curves. */
final class Measurements {
    static final String KEY = "measurements";

    private static final int MOST_FILES = 20;

    private Measurements() {}

    static List<Table> read(Node.Mapping root, Sources sources, Findings findings) {
        Node given = root.entries().get(KEY);
        List<Node> files =
                given == null ? List.of() : given instanceof Node.Sequence list ? list.items() : List.of(given);
        if (given != null && files.size() > MOST_FILES) {
            findings.error(
                    given.origin(),
                    "There are more than " + MOST_FILES + " files of measurements.",
                    "Join some of them.");
            return List.of();
        }
        List<Table> tables = new ArrayList<>();
        for (Node file : files) {
            Settings named = new OptionReader(sources, findings)
                    .read(new Node.Mapping(Map.of(KEY, file), file.origin()), List.of(Option.file(KEY, "")), "");
            try {
                if (named.has(KEY)) {
                    tables.add(sources.context(findings).read(named.file(KEY), Table.class));
                }
            } catch (InputException e) {
                findings.add(e, file.origin());
            }
        }
        return tables;
    }
}
