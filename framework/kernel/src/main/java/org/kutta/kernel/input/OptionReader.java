package org.kutta.kernel.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.kernel.registry.Offer;

/** Validates a piece of a case against declared options. A faulty value is reported and left out, and reading goes on. */
public final class OptionReader {
    private static final String PENDING = "This expression has no value here.";

    /** Of a physical quantity, in SI units. Beyond it, or below its inverse where zero will not do, products overflow or vanish. */
    private static final double LARGEST = 1e30;

    private final Sources sources;
    private final Findings findings;

    public OptionReader(Sources sources, Findings findings) {
        this.sources = sources;
        this.findings = findings;
    }

    /**
     * Reads a mapping.
     *
     * @param path where it is in the case, for messages; empty at the top
     */
    public Settings read(Node node, List<Option> options, String path) {
        Map<String, Option> declared = new LinkedHashMap<>();
        for (Option option : options) {
            declared.put(option.name(), option);
        }
        int errorsBefore = findings.errors();
        Node.Mapping mapping = Trees.mapping(node, path, findings);
        boolean isMapping = findings.errors() == errorsBefore;
        Map<String, Node> given = keys(mapping, declared.keySet(), path);
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Origin> origins = new HashMap<>();
        for (Option option : options) {
            Node written = given.get(option.name());
            Object value = written == null
                    ? option.defaultValue().orElse(null)
                    : value(written, option, below(path, option.name()));
            if (value != null) {
                values.put(option.name(), value);
            }
            if (written != null) {
                origins.put(option.name(), written.origin());
            } else if (option.isRequired() && isMapping) {
                findings.error(
                        node.origin(), path + " lacks the key '" + option.name() + "'.", "Add it: " + option.help());
            }
        }
        return new Settings(values, origins, node.origin());
    }

    /** Returns a mapping's entries under their declared spellings, and reports those that have none. */
    public Map<String, Node> keys(Node.Mapping mapping, Collection<String> declared, String path) {
        Map<String, Node> given = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
            Origin origin = entry.getValue().origin();
            String key = entry.getKey();
            String name = Trees.match(key.strip(), declared).orElse(null);
            if (name == null) {
                findings.error(
                        origin,
                        "Unknown key '" + Trees.excerpt(key) + "'" + (path.isEmpty() ? "" : " in " + path) + ".",
                        remedyForUnknown(key, declared));
            } else if (given.put(name, entry.getValue()) != null) {
                findings.error(origin, below(path, name) + " is given twice.", "Keep one.");
            } else if (!name.equals(key)) {
                findings.note(origin, "Read '" + key + "' as '" + name + "'.");
            }
        }
        return given;
    }

    /** Returns the fault of an expression that is still there, because it is faulty or awaits another step's value. */
    public static InputException pending() {
        return fault(PENDING, "");
    }

    public static boolean isPending(Diagnostic diagnostic) {
        return diagnostic.message().equals(PENDING);
    }

    private static String remedyForUnknown(String key, Collection<String> declared) {
        if (key.contains(":") || key.contains("=")) {
            return "Write key: value, with a colon and a space.";
        }
        if (!key.isEmpty() && key.chars().allMatch(Character::isDigit)) {
            return "If a decimal comma came before it, write a point instead.";
        }
        return declared.isEmpty() ? "Remove it; no keys apply here." : Spelling.suggest(key, declared);
    }

    private static String below(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private @Nullable Object value(Node node, Option option, String path) {
        int errorsBefore = findings.errors();
        try {
            Object value = switch (option.kind()) {
                case NUMBER -> number(node, option, path);
                case INTEGER -> integer(node, option, path);
                case FLAG -> flag(node, path);
                case TEXT -> node instanceof Node.Scalar scalar ? scalar.text() : text(node, path);
                case CHOICE -> choice(node, option, path);
                case FILE -> file(node, path);
                case NAME_OR_FILE -> nameOrFile(node, path);
                case VECTOR -> vector(node, option, path);
                case NUMBERS ->
                    node instanceof Node.Sequence
                            ? numbers(items(node, path), option, path)
                            : List.of(number(node, option, path));
                case TABLE -> table(node, option, path);
                case GROUP -> read(node, option.children(), path);
                case GROUPS -> groups(node, option, path);
                case VARIANT -> variant(node, option, path);
                case EXPRESSIONS -> expressions(node, path);
                case TREE -> node;
            };
            return findings.errors() == errorsBefore ? value : null;
        } catch (InputException e) {
            findings.add(e, node.origin());
            return null;
        }
    }

    private static String text(Node node, String path) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw fault(
                    path + " needs a single value, but is '" + Trees.excerpt(Trees.text(node)) + "'.",
                    "To run several values, put them under sweep: {" + path + ": [...]}.");
        }
        if (Trees.isBlank(node)) {
            throw fault(path + " has no value.", "Give it one, or remove the key.");
        }
        return scalar.text().strip();
    }

    private static double number(Node node, Option option, String path) {
        String text = text(node, path);
        if (Scope.isExpression(node)) {
            throw pending();
        }
        double value = Units.parse(text, option.dimension(), path);
        Range range = option.range();
        if (!range.contains(value)) {
            Dimension dimension = option.dimension();
            Range shown = new Range(
                    Units.toDefaultUnit(range.lower(), dimension),
                    range.includesLower(),
                    Units.toDefaultUnit(range.upper(), dimension),
                    range.includesUpper());
            throw fault(
                    path + " is " + text + ", which is out of range.",
                    ("It must be " + shown + " " + dimension.defaultUnit()).strip() + ".");
        }
        if (option.dimension() != Dimension.NONE
                && (Math.abs(value) > LARGEST || (Math.abs(value) < 1 / LARGEST && !range.contains(0)))) {
            throw fault(
                    path + " is " + text + ", which is too " + (Math.abs(value) > 1 ? "large" : "small")
                            + " to compute with.",
                    "Check its exponent.");
        }
        return value;
    }

    private static int integer(Node node, Option option, String path) {
        double value = number(node, option, path);
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw fault(
                    path + " is " + text(node, path) + ", which cannot be a count.",
                    "Write a whole number, below two billion.");
        }
        return (int) value;
    }

    private static boolean flag(Node node, String path) {
        String text = text(node, path);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw fault(path + " is '" + Trees.excerpt(text) + "'.", "Write true or false.");
        };
    }

    private static String choice(Node node, Option option, String path) {
        String text = text(node, path);
        return Trees.match(text, option.choices())
                .orElseThrow(() -> fault(
                        path + " cannot be '" + Trees.excerpt(text) + "'.", Spelling.suggest(text, option.choices())));
    }

    private Path file(Node node, String path) {
        Path file = sources.resolve(text(node, path));
        if (!Files.exists(file)) {
            throw fault(path + " names the file '" + file + "', which does not exist.", Sources.remedyForMissing(file));
        }
        sources.refer(node, file);
        return file;
    }

    private String nameOrFile(Node node, String path) {
        String text = text(node, path);
        Path file = sources.resolve(text);
        if (Files.exists(file)) {
            sources.refer(node, file);
        }
        return text;
    }

    private Vec3 vector(Node node, Option option, String path) {
        List<Double> xyz = row(node, 3, option, path);
        return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
    }

    private List<Double> row(Node node, int length, Option option, String path) {
        if (!(node instanceof Node.Sequence sequence) || sequence.items().size() != length) {
            throw fault(
                    path + " needs " + length + " numbers, but is '" + Trees.excerpt(Trees.text(node)) + "'.",
                    "Write them in brackets, with decimal points, and commas between them.");
        }
        return numbers(sequence.items(), option, path);
    }

    private List<Double> numbers(List<Node> items, Option option, String path) {
        List<Double> numbers = new ArrayList<>();
        for (Node item : items) {
            try {
                numbers.add(number(item, option, path + "." + numbers.size()));
            } catch (InputException e) {
                findings.add(e, item.origin());
                numbers.add(0.0); // holds the place; the whole value is discarded
            }
        }
        return List.copyOf(numbers);
    }

    private List<List<Double>> table(Node node, Option option, String path) {
        List<Node> items = items(node, path);
        List<List<Double>> rows = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            try {
                rows.add(row(items.get(i), option.columns(), option, path + "." + i));
            } catch (InputException e) {
                findings.add(e, items.get(i).origin());
            }
        }
        return List.copyOf(rows);
    }

    private List<Settings> groups(Node node, Option option, String path) {
        List<Settings> groups = new ArrayList<>();
        for (Node item : items(node, path)) {
            groups.add(read(item, option.children(), path + "." + groups.size()));
        }
        return List.copyOf(groups);
    }

    private Map<String, Expression> expressions(Node node, String path) {
        Map<String, Expression> expressions = new LinkedHashMap<>();
        Trees.mapping(node, path, findings).entries().forEach((name, written) -> {
            try {
                expressions.put(name, Expression.parse(text(written, below(path, name))));
            } catch (InputException e) {
                findings.add(e, written.origin());
            }
        });
        return Collections.unmodifiableMap(expressions);
    }

    private static List<Node> items(Node node, String path) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        throw fault(
                path + " needs a list, but is '" + Trees.excerpt(Trees.text(node)) + "'.",
                "Write [a, b], or one item on each line after a dash.");
    }

    private String variant(Node node, Option option, String path) {
        String text = text(node, path);
        if (option.defaultValue().orElse(null) instanceof String standard && standard.equalsIgnoreCase(text)) {
            return standard;
        }
        Offer<?> offer =
                sources.providers().find(option.service().orElseThrow(), text, "choice for " + path + " named");
        return text.contains("@") ? offer.label() : offer.id();
    }

    private static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }
}
