package org.kutta.runtime.cli;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Port;
import org.kutta.runtime.json.Documents;

/** A method's description as rows of words, for the terminal and for the reference. */
final class MethodFacts {
    private MethodFacts() {}

    /** Returns a topic and its text for what the method accepts, takes and gives. */
    static List<List<String>> scope(InstalledMethod method) {
        Description about = method.description();
        List<List<String>> rows = new ArrayList<>(
                switch (method.role()) {
                    case SOLVER ->
                        List.of(
                                List.of("Mach number", about.mach().toString()),
                                List.of("Components", listed(about.partTypes())),
                                List.of("Boundaries", listed(about.boundaryTypes())),
                                List.of("Flow features", listed(Documents.features(about))));
                    case DRIVER ->
                        List.of(List.of("Use", "as optimize.method, with its options under optimize.options"));
                    case SCHEME -> List.of(List.of("Use", "as coupling.scheme, with its options beside that key"));
                });
        for (Port port : about.inputs()) {
            rows.add(List.of("Input " + port.name(), port.description() + (port.isRequired() ? " Required." : "")));
        }
        for (Port port : about.outputs()) {
            rows.add(List.of("Output " + port.name(), port.description()));
        }
        if (!about.citation().isEmpty()) {
            rows.add(List.of("Source", about.citation()));
        }
        return rows;
    }

    /** An option by its dotted path, with its kind, unit, range and default in {@code form}. */
    record Key(String path, String form, String help) {}

    static List<Key> keys(List<Option> options, String prefix) {
        List<Key> keys = new ArrayList<>();
        for (Option option : options) {
            keys.add(new Key(prefix + option.name(), form(option), option.help()));
            keys.addAll(keys(option.children(), prefix + option.name() + "."));
        }
        return keys;
    }

    private static String form(Option option) {
        List<String> facts = new ArrayList<>();
        facts.add(option.choices().isEmpty() ? Option.spell(option.kind()) : String.join(" | ", option.choices()));
        if (option.dimension() != Dimension.NONE) {
            facts.add("in " + option.dimension().defaultUnit());
        }
        if (!option.range().equals(Range.ALL)) {
            facts.add(Documents.range(option).toString());
        }
        if (option.isRequired()) {
            facts.add("required");
        }
        Documents.standard(option)
                .ifPresent(value ->
                        facts.add("default " + (value instanceof Double number ? TextTable.number(number) : value)));
        return String.join("; ", facts);
    }

    private static String listed(List<String> words) {
        return words.isEmpty() ? "none" : String.join(", ", words);
    }
}
