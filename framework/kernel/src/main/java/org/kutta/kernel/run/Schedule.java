package org.kutta.kernel.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Trees;

/** Orders the points of a run so that those which can share work come together. */
final class Schedule {
    /** These change only the onset flow, and with it seldom more than a right-hand side. */
    private static final Set<String> ONSET =
            Set.of("flow.alpha", "flow.beta", "flow.rollrate", "flow.pitchrate", "flow.yawrate");

    private Schedule() {}

    /** Returns groups of points that have one method and differ only in their onset flow or their trim's targets. */
    static Collection<List<Integer>> groups(CaseFile file) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int point = 0; point < file.size(); point++) {
            groups.computeIfAbsent(key(file, point, ONSET), unused -> new ArrayList<>())
                    .add(point);
        }
        return groups.values();
    }

    /** Returns what is equal for points that differ only in their flow and boundary values, so that a state suits them all. */
    static Object discretisation(CaseFile file, int point) {
        return key(file, point, Set.of("flow.", "boundaries."));
    }

    private static Object key(CaseFile file, int point, Set<String> ignored) {
        List<Object> key = new ArrayList<>();
        key.add(point / file.sweep().size());
        for (Map.Entry<String, Node> change : file.changes(point).entrySet()) {
            String path = change.getKey().toLowerCase(Locale.ROOT);
            String own = path.startsWith("steps.") ? path.substring(path.indexOf('.', "steps.".length()) + 1) : path;
            if (!own.startsWith("trim.") && ignored.stream().noneMatch(own::startsWith)) {
                key.add(change.getKey());
                key.add(Trees.content(change.getValue()));
            }
        }
        return key;
    }
}
