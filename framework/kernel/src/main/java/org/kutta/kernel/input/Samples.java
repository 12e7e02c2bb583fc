package org.kutta.kernel.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.study.Sampling;
import org.kutta.kernel.registry.Providers;

/** Reads {@code sweep.sample}: points spread through ranges by an installed {@link Sampling}. */
final class Samples {
    private static final String FAMILY = "sample.";
    private static final List<Option> OPTIONS = List.of(
            Option.text("method", "How the points are spread.").required(),
            Option.integer("count", "How many points.")
                    .within(Range.closed(1, Sweep.MOST_POINTS))
                    .required(),
            Option.integer("seed", "Chooses among equally good samples.")
                    .within(Range.NON_NEGATIVE)
                    .orElse(0),
            Option.tree("ranges", "Each path's [lowest, highest].").required());

    private record Span(String path, double from, double to, String unit, Origin origin) {}

    private Samples() {}

    /** Returns the points as a list of mappings, which is empty after a fault. */
    static List<Node> read(Node node, Sources sources, Findings findings) {
        int errors = findings.errors();
        Settings settings = new OptionReader(sources, findings).read(node, OPTIONS, "sweep.sample");
        List<Span> spans = new ArrayList<>();
        if (settings.has("ranges")) {
            Trees.mapping(settings.tree("ranges"), "sweep.sample.ranges", findings)
                    .entries()
                    .forEach((path, range) -> span(path, range, findings).ifPresent(spans::add));
        }
        if (findings.errors() == errors && spans.isEmpty()) {
            findings.error(node.origin(), "The sample has no ranges.", "Write ranges: {flow.alpha: [0, 10]}.");
        }
        if (findings.errors() > errors) {
            return List.of();
        }
        String id = settings.text("method").strip();
        Providers providers = sources.providers();
        Sampling sampling =
                providers.use(providers.find(Sampling.class, id.contains(".") ? id : FAMILY + id, "sampling method"));
        List<Node> points = new ArrayList<>();
        for (double[] fractions : sampling.points(settings.integer("count"), spans.size(), settings.integer("seed"))) {
            Map<String, Node> point = new LinkedHashMap<>();
            for (Span span : spans) {
                double value = span.from() + fractions[point.size()] * (span.to() - span.from());
                point.put(span.path(), new Node.Scalar((value + " " + span.unit()).strip(), span.origin()));
            }
            points.add(new Node.Mapping(point, node.origin()));
        }
        return points;
    }

    private static Optional<Span> span(String path, Node range, Findings findings) {
        List<Node> ends = range instanceof Node.Sequence list ? list.items() : List.of();
        List<Units.Measure> numbers = new ArrayList<>();
        ends.forEach(end -> Units.measure(Trees.text(end)).ifPresent(numbers::add));
        Set<String> units = new HashSet<>();
        numbers.forEach(number -> units.add(number.dimension().defaultUnit()));
        units.remove("");
        if (ends.size() != 2 || numbers.size() != 2 || units.size() > 1) {
            findings.error(
                    range.origin(),
                    "The range of " + path + " is '" + Trees.excerpt(Trees.text(range)) + "'.",
                    "Write two numbers of one kind, as in [0, 10].");
            return Optional.empty();
        }
        return Optional.of(
                new Span(path, numbers.get(0).value(), numbers.get(1).value(), String.join("", units), range.origin()));
    }
}
