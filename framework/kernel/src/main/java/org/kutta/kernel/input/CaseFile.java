package org.kutta.kernel.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.engine.Request;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Node;
import org.kutta.api.result.Table;

/**
 * A case as read, with the request's changes made and its sweep expanded. Its points are not yet validated.
 *
 * @param root with known keys only, in their declared spellings
 * @param methods one or, in a comparison, several
 * @param sharedOptions whether the options may have been written for another method than the one that runs
 */
public record CaseFile(
        String title,
        Node.Mapping root,
        List<Node> methods,
        boolean sharedOptions,
        List<Map<String, Node>> sweep,
        List<Table> measurements) {
    /** The newest version of the case format. */
    public static final int FORMAT = 1;

    public static final String AUTO = "auto";

    public static final List<String> KEYS = List.of(
            "format",
            "title",
            "parameters",
            "geometry",
            "boundaries",
            "flow",
            "reference",
            "method",
            "options",
            "steps",
            "coupling",
            "trim",
            "sweep",
            "optimize",
            Measurements.KEY);

    /**
     * Reads a case. Faults after which the rest can still be checked go to the findings.
     *
     * @throws InputException if the file cannot be understood at all
     */
    public static CaseFile read(Request request, Sources sources, Findings findings) {
        Node.Mapping written = written(request, sources, findings);
        checkFormat(written);
        OptionReader reader = new OptionReader(sources, findings);
        Node.Mapping root = new Node.Mapping(
                reader.keys(written, KEYS, ""), new Origin(request.file().toString(), 0));

        if (request.estimatesError()) {
            root = Resolutions.at(root, Resolution.FINE);
            findings.add(Diagnostic.note("The values are those of the fine resolution, with errors from all three."));
        }
        Node sweep = root.entries().getOrDefault("sweep", Trees.empty(root.origin()));
        List<Map<String, Node>> points =
                new Sweep(sources, Scope.of(root, Map.of()), request.overrides(), findings).expand(sweep);
        List<Node> methods = methods(request, root, findings);
        boolean methodSwept = Trees.match("method", points.get(0).keySet()).isPresent();
        if (methodSwept && (methods.size() > 1 || !request.methods().isEmpty())) {
            findings.error(sweep.origin(), "The method is both swept and given.", "Take it out of the sweep.");
        }
        if ((long) points.size() * methods.size() > Sweep.MOST_POINTS) {
            findings.add(Sweep.tooMany((double) points.size() * methods.size()), sweep.origin());
        }
        checkCombination(root, request, methods.size() * points.size(), methodSwept, findings);
        boolean replaced =
                !request.methods().isEmpty() || methods.get(0).origin().file().equals("--set");
        return new CaseFile(
                title(request, root, findings),
                root,
                methods,
                replaced || methodSwept || root.entries().get("method") instanceof Node.Sequence,
                points,
                Measurements.read(root, sources, findings));
    }

    /** Parses a case, and makes the request's assignments. */
    public static Node.Mapping written(Request request, Sources sources, Findings findings) {
        return new Overrides(sources, findings).apply(parse(request, sources, findings), request.overrides());
    }

    private static void checkCombination(
            Node.Mapping root, Request request, int points, boolean methodSwept, Findings findings) {
        Node steps = root.entries().get("steps");
        if (steps != null
                && (root.entries().containsKey("method")
                        || methodSwept
                        || !request.methods().isEmpty())) {
            findings.error(
                    steps.origin(),
                    "A case with steps has no method of its own.",
                    "Name each step's method. To change one, set or sweep steps.NAME.method.");
        }
        Node coupling = root.entries().get("coupling");
        if (steps == null && coupling != null) {
            findings.error(coupling.origin(), "The case has no steps to couple.", "Add 'steps', or remove 'coupling'.");
        }
        Node optimize = root.entries().get("optimize");
        if (optimize != null
                && !Trees.isBlank(optimize)
                && (points > 1
                        || !Trees.children(root.entries().getOrDefault("sweep", Trees.empty(root.origin())))
                                .isEmpty())) {
            findings.error(
                    optimize.origin(),
                    "An optimization cannot be swept or compared.",
                    "Remove the sweep. For several flight conditions in one optimization, give each a step.");
        }
    }

    private static Node.Mapping parse(Request request, Sources sources, Findings findings) {
        request.text().ifPresent(text -> sources.supply(request.file(), text));
        Node.Mapping parsed = sources.context(findings).read(request.file(), Node.Mapping.class);
        Trees.checkSize(parsed);
        return parsed;
    }

    /** A newer format is refused alone, because its other keys would only raise false faults. */
    private static void checkFormat(Node.Mapping root) {
        Node format = Trees.child(root, "format").orElse(null);
        if (format == null) {
            return;
        }
        String text = Trees.text(format);
        double version = Units.measure(text)
                .filter(measure -> measure.dimension() == Dimension.NONE)
                .map(Units.Measure::value)
                .orElse(0.0);
        if (version > FORMAT) {
            throw new InputException(Diagnostic.error(
                            "The case has format " + text + ", but this release reads up to format " + FORMAT + ".",
                            "Use a newer release of Kutta.")
                    .at(format.origin()));
        }
        if (version != FORMAT) {
            throw new InputException(Diagnostic.error(
                            "'" + Trees.excerpt(text) + "' is no version of the case format.",
                            "Write format: " + FORMAT + ".")
                    .at(format.origin()));
        }
    }

    private static List<Node> methods(Request request, Node.Mapping root, Findings findings) {
        List<Node> methods = new ArrayList<>();
        for (String id : request.methods()) {
            methods.add(new Node.Scalar(id, new Origin(request.methods().size() > 1 ? "--methods" : "--method", 0)));
        }
        Node written = root.entries().get("method");
        if (methods.isEmpty() && written != null) {
            methods.addAll(written instanceof Node.Sequence list ? list.items() : List.of(written));
            if (methods.isEmpty()) {
                findings.error(written.origin(), "The list of methods is empty.", "Name a method, or auto.");
            }
        }
        return methods.isEmpty() ? List.of(new Node.Scalar(AUTO, root.origin())) : methods;
    }

    private static String title(Request request, Node.Mapping root, Findings findings) {
        Node title = root.entries().get("title");
        if (title != null && !(title instanceof Node.Scalar)) {
            findings.error(title.origin(), "The title must be text.", "Put it in quotes.");
        }
        return title instanceof Node.Scalar text && !Trees.isBlank(text)
                ? text.text()
                : String.valueOf(request.file().getFileName());
    }

    /** Tells whether the choice of method is left to the kernel. */
    public boolean isAuto() {
        return methods.size() == 1 && Trees.text(methods.get(0)).equalsIgnoreCase(AUTO);
    }

    /** Counts the points: every point of the sweep by the first method, then by the next. */
    public int size() {
        return methods.size() * sweep.size();
    }

    /** Returns the paths that a point sets, and their values. */
    public Map<String, Node> changes(int point) {
        return sweep.get(point % sweep.size());
    }

    /** Returns the method that a point asks for, unless it is swept. */
    public Node method(int point) {
        return methods.get(point / sweep.size());
    }

    /** Returns a point's swept values as results give them. */
    public Map<String, Object> inputs(int point) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        changes(point).forEach((path, value) -> inputs.put(path, Sweep.input(value)));
        return inputs;
    }

    /** Returns the case of one point. Paths that lead nowhere are reported and left out. */
    public Node.Mapping tree(int point, Findings findings) {
        Node.Mapping tree = CasePath.put(root, "method", method(point));
        for (Map.Entry<String, Node> change : changes(point).entrySet()) {
            try {
                tree = CasePath.put(tree, change.getKey(), change.getValue());
            } catch (InputException e) {
                findings.add(e, change.getValue().origin());
            }
        }
        return tree;
    }
}
