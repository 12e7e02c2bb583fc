package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Node;
import org.kutta.api.study.Variable;
import org.kutta.kernel.input.CasePath;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;

/** Reads the {@code variables} of a trim or an optimization, and puts their numbers into a case. */
public final class Variables {
    private static final int MOST = 1000;
    private static final List<String> KEYS = List.of("start", "lower", "upper", "scale", "links");
    private static final List<String> SECTIONS =
            List.of("parameters", "geometry", "boundaries", "flow", "reference", "options", "steps", "trim");

    private final Node.Mapping tree;
    private final Scope scope;
    private final OptionReader reader;
    private final Findings findings;
    private final Set<String> taken = new HashSet<>();

    private Variables(Node.Mapping tree, Sources sources, Findings findings) {
        this.tree = tree;
        this.scope = Scope.of(tree, Map.of());
        this.reader = new OptionReader(sources, findings);
        this.findings = findings;
    }

    /** Reads a mapping from paths to their keys, or a list of paths. Faulty ones are reported and left out. */
    static List<Variable> read(Node node, Node.Mapping tree, Sources sources, Findings findings) {
        Variables reading = new Variables(tree, sources, findings);
        Map<String, Node> written = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            written.putAll(mapping.entries());
        } else if (!Trees.isBlank(node)) {
            (node instanceof Node.Sequence list ? list.items() : List.of(node))
                    .forEach(path -> written.put(Trees.text(path), Trees.empty(path.origin())));
        }
        if (written.size() > MOST) {
            findings.error(
                    node.origin(),
                    "There are " + written.size() + " variables; the limit is " + MOST + ".",
                    "Link some of them.");
            return List.of();
        }
        List<Variable> variables = new ArrayList<>();
        written.forEach((path, keys) -> {
            try {
                variables.add(reading.variable(path.strip(), keys));
            } catch (InputException e) {
                findings.add(e, keys.origin());
            }
        });
        return variables;
    }

    private Variable variable(String path, Node node) {
        claim(path);
        String where = "the variable " + path;
        Map<String, Node> keys = reader.keys(Trees.mapping(node, where, findings), KEYS, where);
        double lower = number(keys.get("lower")).orElse(Double.NEGATIVE_INFINITY);
        double upper = number(keys.get("upper")).orElse(Double.POSITIVE_INFINITY);
        OptionalDouble scale = number(keys.get("scale"));
        if (!(lower < upper) || scale.orElse(1) <= 0) {
            throw new InputException(Diagnostic.error(
                    lower < upper
                            ? "The scale of " + path + " is not above zero."
                            : "The lower bound of " + path + " is not below its upper bound.",
                    "Correct it, or leave it out."));
        }
        OptionalDouble given = keys.containsKey("start")
                ? number(keys.get("start"))
                : number(written(tree, path).orElse(null));
        boolean awayFromZero = Double.isFinite(upper - lower) && (lower > 0 || upper < 0);
        double wanted = given.orElse(awayFromZero ? (lower + upper) / 2 : 0);
        double start = Math.max(lower, Math.min(upper, wanted));
        if (given.isPresent() && start != wanted) {
            findings.note(
                    node.origin(),
                    path + " is " + Diagnostic.number(wanted) + ", outside its bounds, so it starts at "
                            + Diagnostic.number(start) + ".");
        }
        Map<String, Double> links = new LinkedHashMap<>();
        Trees.mapping(keys.getOrDefault("links", Trees.empty(node.origin())), "the links of " + path, findings)
                .entries()
                .forEach((other, multiplier) -> {
                    claim(other);
                    links.put(other, scope.number(multiplier));
                });
        return new Variable(path, start, lower, upper, scale, links);
    }

    private OptionalDouble number(@Nullable Node node) {
        return node == null ? OptionalDouble.empty() : OptionalDouble.of(scope.number(node));
    }

    private void claim(String path) {
        requirePath(tree, path);
        if (!taken.add(CasePath.canonical(path))) {
            throw new InputException(Diagnostic.error(path + " is varied twice.", "Keep one."));
        }
    }

    /** Throws {@link InputException} unless a number could be put at a path. */
    static void requirePath(Node.Mapping tree, String path) {
        String section = path.split("\\.", 2)[0];
        if (!path.contains(".") || Trees.match(section, SECTIONS).isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "'" + Trees.excerpt(path) + "' is no path to a number of the case.",
                    path.contains(".")
                            ? Spelling.suggest(section, SECTIONS)
                            : "Write it in full, as in parameters." + Trees.excerpt(path) + " or flow.alpha."));
        }
        CasePath.put(tree, path, Scope.scalar(0, Origin.UNKNOWN));
    }

    /** Returns what the case has at a path. A step has the case's value unless it gives its own. */
    static Optional<Node> written(Node.Mapping tree, String path) {
        String[] words = path.split("\\.", 3);
        return CasePath.get(tree, path)
                .or(() -> words.length == 3 && words[0].equalsIgnoreCase("steps")
                        ? CasePath.get(tree, words[2])
                        : Optional.empty());
    }

    /** Returns the number of every path that a design sets, links included. */
    static Map<String, Double> inputs(List<Variable> variables, double[] design) {
        if (design.length != variables.size()) {
            throw new IllegalArgumentException("Need " + variables.size() + " variables; got " + design.length);
        }
        Map<String, Double> inputs = new LinkedHashMap<>();
        for (int i = 0; i < design.length; i++) {
            double value = design[i];
            inputs.put(variables.get(i).path(), value);
            variables.get(i).links().forEach((path, multiplier) -> inputs.put(path, multiplier * value));
        }
        return inputs;
    }

    /** Returns a case with numbers put at paths. */
    public static Node.Mapping put(Node.Mapping tree, Map<String, Double> inputs, Origin origin) {
        Node.Mapping changed = tree;
        for (Map.Entry<String, Double> input : inputs.entrySet()) {
            changed = CasePath.put(changed, input.getKey(), Scope.scalar(input.getValue(), origin));
        }
        return changed;
    }
}
