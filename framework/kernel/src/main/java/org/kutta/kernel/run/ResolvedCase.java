package org.kutta.kernel.run;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Origin;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.input.Units;
import org.kutta.kernel.solve.Plan;

/** The case as it was run, in a form that runs from anywhere: changes made, choices recorded and paths absolute. */
final class ResolvedCase {
    private final CaseFile file;
    private final Map<String, Object> keys = new HashMap<>();

    private ResolvedCase(CaseFile file) {
        this.file = file;
    }

    /**
     * Resolves a case.
     *
     * @param jobs the first job of each method that ran
     */
    static Node.Mapping of(CaseFile file, Collection<Plan.Job> jobs, Sources sources) {
        return (Node.Mapping) sources.withAbsolutePaths(new ResolvedCase(file).build(List.copyOf(jobs)));
    }

    private Node build(List<Plan.Job> jobs) {
        keys.putAll(file.root().entries());
        keys.put("format", CaseFile.FORMAT);
        keys.put("title", file.title());
        if (!keys.containsKey("steps")) {
            keys.put("method", file.methods().size() == 1 ? file.method(0) : file.methods());
        }
        if (jobs.size() == 1 && file.methods().size() == 1 && !sweeps("method")) {
            pin(jobs.get(0));
        }
        if (!jobs.isEmpty()
                && !sweeps("geometry")
                && !sweeps("reference")
                && Stream.of("parameters", "trim", "optimize").noneMatch(keys::containsKey)
                && !sweeps("parameters")
                && !jobs.get(0).model().components().isEmpty()) {
            Reference reference = jobs.get(0).model().reference();
            Map<String, Object> given = new LinkedHashMap<>();
            given.put("area", reference.area());
            given.put("chord", reference.chord());
            given.put("span", reference.span());
            given.put("point", reference.point());
            keys.put("reference", given);
        }
        Map<String, Object> ordered = new LinkedHashMap<>();
        for (String key : CaseFile.KEYS) {
            if (keys.containsKey(key)) {
                ordered.put(key, keys.get(key));
            }
        }
        return Node.of(ordered, Origin.UNKNOWN);
    }

    /** Records the one method that ran, and its options with their defaults. */
    private void pin(Plan.Job job) {
        String id = Trees.text(file.method(0)).contains("@")
                ? job.solver().label()
                : job.solver().id();
        // A swept option may be another method's, which only a list of methods lets pass.
        keys.put("method", sweeps("options") ? List.of(id) : id);
        Node written = file.root().entries().getOrDefault("options", Trees.empty(Origin.UNKNOWN));
        Map<String, Object> options = new LinkedHashMap<>();
        for (Option option : job.solver().service().description().options()) {
            Optional<Node> given = Trees.child(written, option.name());
            Object standard = option.defaultValue().orElse(null);
            if (given.isPresent()) {
                options.put(option.name(), given.get());
            } else if (standard instanceof Double number
                    && Double.isFinite(number)
                    && option.range().contains(number)) {
                options.put(option.name(), Units.toDefaultUnit(number, option.dimension()));
            } else if (standard instanceof String
                    || standard instanceof Boolean
                    || (standard instanceof Integer count && option.range().contains(count))) {
                options.put(option.name(), standard);
            }
        }
        keys.put("options", options);
    }

    private boolean sweeps(String key) {
        for (Map<String, Node> point : file.sweep()) {
            for (String path : point.keySet()) {
                if (path.regionMatches(true, 0, key, 0, key.length())) {
                    return true;
                }
            }
        }
        return false;
    }
}
