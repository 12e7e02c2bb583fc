package org.kutta.kernel.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Store;
import org.kutta.api.input.Node;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Digest;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.Estimates;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.store.Stored;

/**
 * The converged points of one sweep, kept so that it can go on by another method, version or option. The run store would not
 * do, since it reuses a result only for the very code and options that gave it.
 *
 * <p>Entries have the run store's format. Their conditions hold what a point has besides its result, each under a prefix.
 */
final class Journal {
    private static final String METHOD = "method";
    private static final String CHOICES = "choices";
    private static final String BUNDLE = "bundle ";
    private static final String FILE = "file ";
    private static final String FOUND = "found ";
    private static final String ERROR = "error ";

    private final OpenCase open;
    private final Sources sources;
    private final Path caseFile;
    private final boolean estimatesError;
    private final RunStore store;
    private final Map<String, Set<String>> bundles = new TreeMap<>();

    Journal(Path folder, Request request, OpenCase open) {
        this.open = open;
        this.sources = open.workspace().sources();
        this.caseFile = Sources.absolute(request.file());
        this.estimatesError = request.estimatesError();
        this.store = new RunStore(new Store(folder, Long.MAX_VALUE), "journal");
    }

    /** Returns a point as an earlier run left it, or else solves and records it. */
    Solution solve(int point, Map<String, byte[]> restarts) {
        Node.Mapping tree = open.file().tree(point, new Findings());
        String key = new Digest()
                .add(point + " " + estimatesError)
                .add(Trees.content(withoutChoices(tree)).toString())
                .finish();
        Codecs codecs = new Codecs(sources.providers());
        Optional<Stored> earlier = store.read(key, codecs).filter(this::filesAreUnchanged);
        if (earlier.isPresent()) {
            return restored(earlier.get());
        }
        Solution solution = open.solve(point, restarts);
        open.workspace().checkCancelled(); // a method that has been told to stop may return what it has so far
        if (solution.converged()) {
            Result result = solution.result().toBuilder()
                    .clearOutputs()
                    .restart(new byte[0])
                    .build(Status.CONVERGED);
            store.write(
                    key,
                    open.file().title(),
                    solution.method(),
                    new Stored(facts(tree, solution), List.of(), Set.of(), result),
                    codecs);
        }
        return solution;
    }

    /** Adds the bundles that the earlier points drew on to a run's own. */
    synchronized void credit(Map<String, String> used) {
        bundles.forEach((name, earlier) -> {
            Set<String> versions = new TreeSet<>(earlier);
            if (used.containsKey(name)) {
                versions.addAll(versions(used.get(name)));
            }
            used.put(name, String.join(", ", versions));
        });
    }

    Optional<Diagnostic> trouble() {
        return store.trouble();
    }

    private static List<String> versions(String joined) {
        return List.of(joined.split(", ", -1));
    }

    /** Takes out what a continued run may change. */
    private static Node.Mapping withoutChoices(Node.Mapping tree) {
        Node.Mapping rest = tree;
        for (String key : List.of("title", "method", "options", "coupling")) {
            rest = Trees.without(rest, key);
        }
        if (rest.entries().get("steps") instanceof Node.Mapping steps) {
            Map<String, Node> bare = new LinkedHashMap<>();
            steps.entries()
                    .forEach((name, step) ->
                            bare.put(name, step instanceof Node.Mapping keys ? withoutChoices(keys) : step));
            rest = Trees.with(rest, "steps", new Node.Mapping(bare, steps.origin()));
        }
        return rest;
    }

    private Map<String, String> facts(Node.Mapping tree, Solution solution) {
        Map<String, String> facts = new TreeMap<>();
        facts.put(METHOD, solution.method());
        List<String> choices = new ArrayList<>();
        Trees.forEachScalar(tree, "", (path, value) -> {
            if (path.matches("(?i)(steps\\.[^.]+\\.)?options\\..*")) {
                choices.add(path + "=" + value.text());
            }
        });
        facts.put(CHOICES, String.join(", ", choices));
        sources.providers().bundles().forEach((name, versions) -> facts.put(BUNDLE + name, versions));
        sources.hashes().forEach((file, hash) -> facts.put(FILE + file, hash));
        facts.remove(FILE + caseFile);
        solution.found().forEach((path, value) -> facts.put(FOUND + path, value.toString()));
        solution.errors().forEach((name, estimate) -> facts.put(ERROR + name, Estimates.text(estimate)));
        return facts;
    }

    private boolean filesAreUnchanged(Stored stored) {
        try {
            return under(FILE, stored).entrySet().stream()
                    .allMatch(file ->
                            Digest.of(sources.bytes(Path.of(file.getKey()))).equals(file.getValue()));
        } catch (InputException gone) {
            return false;
        }
    }

    private synchronized Solution restored(Stored stored) {
        String method = stored.conditions().getOrDefault(METHOD, "");
        String choices = stored.conditions().getOrDefault(CHOICES, "");
        List<String> labels = new ArrayList<>();
        under(BUNDLE, stored).forEach((name, joined) -> {
            bundles.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(versions(joined));
            labels.add(name + " " + joined);
        });
        Result result = stored.result().toBuilder()
                .diagnostic(Diagnostic.note("Solved before the run was resumed, by " + method
                        + (choices.isEmpty() ? "" : " with " + choices) + ". Bundles then: " + String.join("; ", labels)
                        + "."))
                .build(Status.CONVERGED);
        Map<String, Double> found = new LinkedHashMap<>();
        under(FOUND, stored).forEach((path, value) -> found.put(path, Double.valueOf(value)));
        Map<String, ErrorEstimate> errors = new LinkedHashMap<>();
        under(ERROR, stored).forEach((name, text) -> errors.put(name, Estimates.parse(text)));
        return new Solution(method, result, false, null, Map.of(), found, errors);
    }

    private static Map<String, String> under(String prefix, Stored stored) {
        Map<String, String> found = new TreeMap<>();
        stored.conditions().forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }
}
