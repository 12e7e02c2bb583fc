package org.kutta.runtime.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.input.Option;
import org.kutta.api.solver.Description;

/** {@code kutta reference}: every key of a case as Markdown, from the descriptions of what is installed. */
final class ReferenceCommand {
    private static final String HEAD = """
            # Case reference

            `kutta reference` prints this page from the descriptions of the installed components and methods. [The case file](case-file.md)
            explains the keys at the top level, and units. A number without a unit is in the unit given here.
            """;

    private final StringBuilder page = new StringBuilder(HEAD);

    private ReferenceCommand() {}

    static int run(Session session, Terminal terminal) {
        terminal.out().print(new ReferenceCommand().write(session));
        return Exit.DONE;
    }

    private String write(Session session) {
        Vocabulary vocabulary = session.vocabulary();
        addKeys("## flow", vocabulary.flow());
        addKeys("## reference", vocabulary.reference());
        page.append("\n## Components\n");
        new TreeMap<>(vocabulary.components()).forEach(this::addType);
        page.append("\n## Boundary conditions\n");
        new TreeMap<>(vocabulary.boundaries()).forEach(this::addType);
        page.append("\n## Methods\n");
        Set<String> seen = new HashSet<>();
        session.methods().stream()
                .filter(method -> seen.add(method.description().id()))
                .forEach(this::addMethod);
        return page.toString();
    }

    private void addType(String id, Vocabulary.Type type) {
        addKeys("### " + id + "\n\n" + type.summary(), type.options());
    }

    private void addMethod(InstalledMethod method) {
        Description about = method.description();
        String scope = MethodFacts.scope(method).stream()
                .map(row -> "\n- " + row.get(0) + ": " + row.get(1))
                .collect(Collectors.joining());
        String values = about.values().stream()
                .map(value -> "`" + value.name() + "`" + (value.unit().isEmpty() ? "" : " (" + value.unit() + ")"))
                .collect(Collectors.joining(", "));
        addKeys(
                "### " + about.id() + "\n\n" + about.summary() + "\n" + scope
                        + (values.isEmpty() ? "" : "\n- Values: " + values),
                about.options());
    }

    private void addKeys(String heading, List<Option> options) {
        page.append('\n')
                .append(heading)
                .append("\n\n")
                .append(options.isEmpty() ? "It has no keys.\n" : "| Key | Form | Meaning |\n|---|---|---|\n");
        for (MethodFacts.Key key : MethodFacts.keys(options, "")) {
            page.append("| `%s` | %s | %s |\n"
                    .formatted(
                            key.path(),
                            key.form().replace(" | ", ", "),
                            key.help().replace("|", "\\|")));
        }
    }
}
