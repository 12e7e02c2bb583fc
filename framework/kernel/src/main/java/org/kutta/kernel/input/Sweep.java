package org.kutta.kernel.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;

/** Expands the {@code sweep} of a case into points, each a set of paths and the values to put there. */
public final class Sweep {
    static final int MOST_POINTS = 100_000;

    private static final Set<String> FIXED = Set.of("sweep", "format", "title", "optimize");
    private static final List<String> RANGE_KEYS = List.of("from", "to", "step", "count");

    private final Sources sources;
    private final Scope scope;
    private final List<String> assignments;
    private final OptionReader reader;
    private final Findings findings;

    /** Prepares to read a sweep. The paths of the assignments, each {@code path=value}, are left out of files and samples. */
    Sweep(Sources sources, Scope scope, List<String> assignments, Findings findings) {
        this.sources = sources;
        this.scope = scope;
        this.assignments = assignments;
        this.reader = new OptionReader(sources, findings);
        this.findings = findings;
    }

    /** Returns a swept value as results give it: a number in default units, or else text. */
    public static Object input(Node value) {
        String text = Trees.text(value);
        boolean paddedName =
                text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)) && !text.contains(".");
        Optional<Units.Measure> measure = paddedName ? Optional.empty() : Units.measure(text);
        return measure.isPresent() ? (Object) measure.get().value() : text;
    }

    /** Returns at least one point. Faulty parts of the sweep are reported and left out. */
    List<Map<String, Node>> expand(Node sweep) {
        if (sweep instanceof Node.Sequence list) {
            return listed(list);
        }
        boolean isFile = sweep instanceof Node.Scalar && !Trees.isBlank(sweep);
        List<List<Map<String, Node>>> axes = new ArrayList<>();
        Set<String> swept = new HashSet<>();
        double size = 1;
        for (Map.Entry<String, Node> entry : (isFile ? Map.of("file", sweep) : paths(sweep, "sweep")).entrySet()) {
            try {
                List<Map<String, Node>> axis = axis(entry.getKey(), entry.getValue());
                for (String path : axis.stream()
                        .flatMap(point -> point.keySet().stream())
                        .distinct()
                        .toList()) {
                    if (!swept.add(CasePath.canonical(path))) {
                        throw fault("'" + path + "' is swept twice.", "Keep one.");
                    }
                }
                axes.add(axis);
                size *= axis.size();
            } catch (InputException e) {
                findings.add(e, entry.getValue().origin());
            }
        }
        if (size > MOST_POINTS) {
            findings.add(tooMany(size), sweep.origin());
            return List.of(Map.of());
        }
        return grid(axes, (int) size);
    }

    /** Returns the points that one key of a sweep gives. */
    private List<Map<String, Node>> axis(String key, Node node) {
        if (key.equalsIgnoreCase("file")) {
            Option file = Option.file("file", "A table of points.");
            Settings named = reader.read(Node.of(Map.of("file", node), node.origin()), List.of(file), "sweep");
            return named.has("file")
                    ? unlessSet(sources.context(findings).read(named.file("file"), Node.Sequence.class))
                    : List.of(Map.of());
        }
        if (key.equalsIgnoreCase("sample")) {
            List<Node> points = Samples.read(scope.substitute(node, findings), sources, findings);
            return points.isEmpty() ? List.of(Map.of()) : unlessSet(new Node.Sequence(points, node.origin()));
        }
        List<Map<String, Node>> points = new ArrayList<>();
        for (Node value : values(key, node)) {
            points.add(Map.of(key, value));
        }
        return points;
    }

    /** A value that is set would otherwise be replaced, unseen. */
    private List<Map<String, Node>> unlessSet(Node.Sequence list) {
        List<Map<String, Node>> points = listed(list);
        for (String assignment : assignments) {
            String set = assignment.split("=", 2)[0];
            for (Map<String, Node> point : points) {
                if (!point.isEmpty() && point.keySet().removeIf(path -> CasePath.same(path, set))) {
                    findings.note(Overrides.ORIGIN, set + " is set, so it is not swept.");
                }
            }
        }
        return points;
    }

    private List<Map<String, Node>> listed(Node.Sequence list) {
        if (list.items().isEmpty() || list.items().size() > MOST_POINTS) {
            findings.add(
                    list.items().isEmpty()
                            ? fault("The sweep has no points.", "List some, or remove it.")
                            : tooMany(list.items().size()),
                    list.origin());
            return List.of(Map.of());
        }
        List<Map<String, Node>> points = new ArrayList<>();
        for (Node item : list.items()) {
            points.add(paths(item, "sweep." + points.size()));
        }
        return points;
    }

    private Map<String, Node> paths(Node node, String where) {
        Map<String, Node> paths = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry :
                Trees.mapping(node, where, findings).entries().entrySet()) {
            String path = entry.getKey();
            Origin origin = entry.getValue().origin();
            if (FIXED.contains(path.split("\\.", 2)[0].toLowerCase(Locale.ROOT))) {
                findings.error(origin, "'" + path + "' cannot be swept.", "Sweep a path such as flow.alpha.");
            } else if (paths.keySet().stream().anyMatch(earlier -> CasePath.same(earlier, path))) {
                findings.error(origin, "'" + path + "' is swept twice.", "Keep one.");
            } else {
                paths.put(path, entry.getValue());
            }
        }
        return paths;
    }

    /** The last path varies fastest. Points are made on demand. */
    private static List<Map<String, Node>> grid(List<List<Map<String, Node>>> axes, int size) {
        return new AbstractList<>() {
            @Override
            public Map<String, Node> get(int index) {
                Map<String, Node> point = new LinkedHashMap<>();
                int stride = size;
                for (List<Map<String, Node>> axis : axes) {
                    stride /= axis.size();
                    point.putAll(axis.get(index / stride % axis.size()));
                }
                return point;
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private List<Node> values(String path, Node node) {
        if (node instanceof Node.Mapping range) {
            return range(path, range);
        }
        List<Node> values = node instanceof Node.Sequence list ? list.items() : List.of(node);
        if (values.isEmpty() || Trees.isBlank(node)) {
            throw fault("The sweep of " + path + " has no values.", "List some, as in [0, 2, 4].");
        }
        return values;
    }

    private List<Node> range(String path, Node.Mapping range) {
        Map<String, Units.Measure> given = new HashMap<>();
        Dimension dimension = Dimension.NONE;
        for (Map.Entry<String, Node> entry :
                reader.keys(range, RANGE_KEYS, "sweep." + path).entrySet()) {
            String text = Trees.text(scope.substitute(entry.getValue(), findings));
            Units.Measure measure = Units.measure(text)
                    .orElseThrow(() -> fault(
                            "'" + entry.getKey() + "' in the sweep of " + path + " is '" + Trees.excerpt(text) + "'.",
                            "Write a finite number, with a known unit or none."));
            if (measure.dimension() != Dimension.NONE) {
                if (dimension != Dimension.NONE && dimension != measure.dimension()) {
                    throw fault("The sweep of " + path + " mixes units of different kinds.", "Use one unit.");
                }
                dimension = measure.dimension();
            }
            given.put(entry.getKey(), measure);
        }
        List<Node> values = new ArrayList<>();
        for (BigDecimal value : steps(path, given)) {
            String number =
                    value.round(MathContext.DECIMAL64).stripTrailingZeros().toString();
            String plain = number.contains("E+") && Math.abs(value.doubleValue()) < 1e15
                    ? new BigDecimal(number).toPlainString()
                    : number;
            values.add(new Node.Scalar((plain + " " + dimension.defaultUnit()).strip(), range.origin()));
        }
        return values;
    }

    /** Steps in decimal, so that three steps of 0.1 make 0.3. */
    private static List<BigDecimal> steps(String path, Map<String, Units.Measure> given) {
        Units.Measure from = given.get("from");
        Units.Measure to = given.get("to");
        Units.Measure step = given.get("step");
        Units.Measure count = given.get("count");
        if (from == null || to == null || (step == null) == (count == null)) {
            throw fault(
                    "The sweep of " + path + " needs from, to, and either step or count.",
                    "Write, for example, flow.alpha: {from: 0, to: 10, step: 2}.");
        }
        BigDecimal start = BigDecimal.valueOf(from.value());
        BigDecimal span = BigDecimal.valueOf(to.value()).subtract(start);
        BigDecimal increment;
        double points;
        if (step != null) {
            increment = BigDecimal.valueOf(step.difference());
            if (increment.signum() == 0 || increment.signum() * span.signum() < 0) {
                throw fault(
                        "The step in the sweep of " + path + " never leads from its start to its end.",
                        "Make it " + (span.signum() < 0 ? "negative." : "positive."));
            }
            // The allowance keeps an end that a unit conversion missed by rounding.
            points = Math.floor(span.divide(increment, MathContext.DECIMAL64).doubleValue() + 1e-9) + 1;
        } else {
            points = Objects.requireNonNull(count).value();
            if (points < 2 || points != Math.rint(points)) {
                throw fault(
                        "The count in the sweep of " + path + " is " + Diagnostic.number(points) + ".",
                        "Write a whole number, at least 2.");
            }
            increment = span.divide(BigDecimal.valueOf(points - 1), MathContext.DECIMAL128);
        }
        if (points > MOST_POINTS) {
            throw tooMany(points);
        }
        int decimals = 20 + Math.max(0, increment.scale() - increment.precision());
        List<BigDecimal> values = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            values.add(start.add(increment.multiply(BigDecimal.valueOf(i))).setScale(decimals, RoundingMode.HALF_EVEN));
        }
        return values;
    }

    static InputException tooMany(double points) {
        return fault(
                "The sweep has " + Diagnostic.number(points) + " points; the limit is " + MOST_POINTS + ".",
                "Take larger steps, or split it.");
    }

    private static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }
}
