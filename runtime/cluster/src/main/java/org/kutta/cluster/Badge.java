package org.kutta.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.ignite.cluster.ClusterNode;
import org.kutta.api.Diagnostic;

/** What a worker tells the cluster of itself. */
record Badge(String address, int slots, Map<String, String> code) {
    private static final String ADDRESS = "kutta.address";
    private static final String SLOTS = "kutta.slots";
    private static final String BUNDLE = "kutta.bundle.";
    private static final int MOST_NAMED = 5;

    static Badge of(ClusterNode node) {
        Map<String, String> code = new TreeMap<>();
        node.attributes().forEach((key, value) -> {
            if (key.startsWith(BUNDLE)) {
                code.put(key.substring(BUNDLE.length()), value.toString());
            }
        });
        return new Badge(
                Objects.toString(node.attribute(ADDRESS), ""),
                Integer.parseInt(Objects.toString(node.attribute(SLOTS), "0")),
                code);
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>(Map.of(ADDRESS, address, SLOTS, Integer.toString(slots)));
        code.forEach((bundle, content) -> attributes.put(BUNDLE + bundle, content));
        return attributes;
    }

    /** Says why the worker can take no job of a driver with this code, if that is so. */
    Optional<Diagnostic> refusal(Map<String, String> wanted) {
        Set<String> bundles = new TreeSet<>(wanted.keySet());
        bundles.addAll(code.keySet());
        List<String> differences = new ArrayList<>();
        for (String bundle : bundles) {
            if (!code.containsKey(bundle)) {
                differences.add("it lacks " + bundle);
            } else if (!wanted.containsKey(bundle)) {
                differences.add("it also has " + bundle);
            } else if (!code.get(bundle).equals(wanted.get(bundle))) {
                differences.add("its " + bundle + " has other content");
            }
        }
        if (differences.isEmpty()) {
            return Optional.empty();
        }
        int shown = Math.min(differences.size(), MOST_NAMED);
        return Optional.of(Diagnostic.warning(
                "The worker " + address + " is refused: " + String.join("; ", differences.subList(0, shown))
                        + (shown < differences.size() ? "; and " + (differences.size() - shown) + " more." : "."),
                "Start it from the same installation, with the same plugins."));
    }
}
