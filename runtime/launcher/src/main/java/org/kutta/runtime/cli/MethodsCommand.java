package org.kutta.runtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Port;

/** {@code kutta methods}. All that it prints comes from the methods' descriptions. */
final class MethodsCommand {
    private MethodsCommand() {}

    static int run(Arguments arguments, Session session, Terminal terminal) {
        boolean one = !arguments.operand().isEmpty();
        List<InstalledMethod> methods = one ? List.of(session.method(arguments.operand())) : session.methods();
        if (arguments.has(Flag.JSON)) {
            terminal.out()
                    .print(Json.text(methods.stream().map(MethodsCommand::json).toList()));
        } else if (one) {
            describe(methods.get(0), terminal);
        } else {
            TextTable table = new TextTable("");
            for (InstalledMethod method : methods) {
                table.row(
                        method.description().id(),
                        method.version(),
                        method.description().summary());
            }
            terminal.out().print(table);
        }
        return Exit.DONE;
    }

    private static void describe(InstalledMethod method, Terminal terminal) {
        Description about = method.description();
        terminal.answer(about.id() + " " + method.version() + ", from the bundle " + method.bundle());
        terminal.answer(about.summary());
        TextTable scope = new TextTable("  ");
        switch (method.role()) {
            case SOLVER -> {
                scope.row("Mach number", about.mach());
                scope.row("Components", listed(about.partTypes()));
                scope.row("Boundaries", listed(about.boundaryTypes()));
                scope.row("Flow features", listed(features(about)));
            }
            case DRIVER -> scope.row("Use", "as optimize.method, with its options under optimize.options");
            case SCHEME -> scope.row("Use", "as coupling.scheme, with its options beside that key");
        }
        for (Port port : about.inputs()) {
            scope.row("Input " + port.name(), port.description() + (port.isRequired() ? " Required." : ""));
        }
        for (Port port : about.outputs()) {
            scope.row("Output " + port.name(), port.description());
        }
        if (!about.citation().isEmpty()) {
            scope.row("Source", about.citation());
        }
        TextTable options = new TextTable("  ");
        addOptions(about.options(), "", options);
        TextTable values = new TextTable("  ");
        for (Quantity value : about.values()) {
            values.row(value.name(), value.unit(), value.description());
        }
        terminal.out()
                .print("\n" + scope + (about.options().isEmpty() ? "" : "\nOptions:\n" + options)
                        + (about.values().isEmpty() ? "" : "\nValues:\n" + values));
    }

    private static void addOptions(List<Option> options, String prefix, TextTable table) {
        for (Option option : options) {
            List<String> facts = new ArrayList<>();
            facts.add(option.choices().isEmpty() ? Option.spell(option.kind()) : String.join(" | ", option.choices()));
            if (option.dimension() != Dimension.NONE) {
                facts.add("in " + option.dimension().defaultUnit());
            }
            if (!option.range().equals(Range.ALL)) {
                facts.add(range(option).toString());
            }
            if (option.isRequired()) {
                facts.add("required");
            }
            standard(option)
                    .ifPresent(value -> facts.add(
                            "default " + (value instanceof Double number ? TextTable.number(number) : value)));
            table.row(prefix + option.name(), option.help());
            table.row("", "(" + String.join("; ", facts) + ")");
            addOptions(option.children(), prefix + option.name() + ".", table);
        }
    }

    private static Object json(InstalledMethod method) {
        Description about = method.description();
        return Json.object(
                "id",
                about.id(),
                "version",
                method.version(),
                "bundle",
                method.bundle(),
                "role",
                Option.spell(method.role()),
                "summary",
                about.summary(),
                "citation",
                about.citation(),
                "mach",
                json(about.mach()),
                "components",
                about.partTypes(),
                "boundaries",
                about.boundaryTypes(),
                "flowFeatures",
                features(about),
                "options",
                about.options().stream().map(MethodsCommand::json).toList(),
                "values",
                about.values().stream()
                        .map(value -> Json.object(
                                "name", value.name(), "unit", value.unit(), "description", value.description()))
                        .toList(),
                "inputs",
                about.inputs().stream().map(MethodsCommand::json).toList(),
                "outputs",
                about.outputs().stream().map(MethodsCommand::json).toList());
    }

    private static Object json(Port port) {
        return Json.object(
                "name",
                port.name(),
                "type",
                port.type().getName(),
                "description",
                port.description(),
                "required",
                port.isRequired());
    }

    private static Object json(Range range) {
        return Json.object(
                "lower",
                range.lower(),
                "includesLower",
                range.includesLower(),
                "upper",
                range.upper(),
                "includesUpper",
                range.includesUpper());
    }

    private static Object json(Option option) {
        Map<String, Object> json = Json.object(
                "name",
                option.name(),
                "kind",
                Option.spell(option.kind()),
                "help",
                option.help(),
                "unit",
                option.dimension().defaultUnit(),
                "required",
                option.isRequired());
        standard(option).ifPresent(value -> json.put("default", value));
        if (!option.range().equals(Range.ALL)) {
            json.put("range", json(range(option)));
        }
        if (!option.choices().isEmpty()) {
            json.put("choices", option.choices());
        }
        if (!option.children().isEmpty()) {
            json.put(
                    "options",
                    option.children().stream().map(MethodsCommand::json).toList());
        }
        return json;
    }

    private static Optional<Object> standard(Option option) {
        return option.defaultValue()
                .map(value -> value instanceof Double number ? (Object) asWritten(number, option) : value);
    }

    private static Range range(Option option) {
        Range range = option.range();
        return new Range(
                asWritten(range.lower(), option),
                range.includesLower(),
                asWritten(range.upper(), option),
                range.includesUpper());
    }

    private static double asWritten(double value, Option option) {
        return option.dimension() == Dimension.ANGLE ? Math.toDegrees(value) : value;
    }

    private static List<String> features(Description about) {
        return about.flowFeatures().stream().map(Option::spell).toList();
    }

    private static String listed(List<String> words) {
        return words.isEmpty() ? "none" : String.join(", ", words);
    }
}
