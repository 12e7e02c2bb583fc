package org.kutta.kernel.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Registry;

class SweepTest {
    private final Findings findings = new Findings();

    private List<Map<String, Node>> expand(Object sweep) {
        Sources sources = new Sources(Path.of("case.yaml"), new Providers(new Registry(List::of).lease()));
        return new Sweep(sources, Scope.of(Trees.empty(Origin.UNKNOWN), Map.of()), List.of(), findings)
                .expand(Node.of(sweep, new Origin("case.yaml", 1)));
    }

    private List<Object> values(Object axis) {
        return expand(Map.of("x", axis)).stream()
                .map(point -> Sweep.input(point.get("x")))
                .toList();
    }

    @Test
    void rangesStepInDecimalAndKeepTheirEnd() {
        assertEquals(
                List.of(-0.3, -0.2, -0.1, 0.0, 0.1, 0.2, 0.3), values(Map.of("from", -0.3, "to", 0.3, "step", 0.1)));
        assertEquals(List.of(10.0, 6.0, 2.0), values(Map.of("from", 10, "to", 0, "step", -4)));
        assertEquals(List.of(-1.0, -0.5, 0.0), values(Map.of("from", -1, "to", 0, "count", 3)));
        assertEquals(0.0, values(Map.of("from", -1, "to", 1, "count", 7)).get(3));
    }

    @Test
    void rangesTakeUnits() {
        assertEquals(List.of(0.0, 3048.0, 6096.0), values(Map.of("from", 0, "to", "20000 ft", "step", "10000 ft")));
        assertEquals(List.of(273.15, 283.15), values(Map.of("from", "0 C", "to", "10 C", "step", "10 C")));
        assertEquals(
                4, values(Map.of("from", 0, "to", "0.3 rad", "step", "0.1 rad")).size());
    }

    @Test
    void namesStayText() {
        assertEquals(List.of("0012", "fine", 0.5), values(List.of("0012", "fine", "0.5")));
    }

    @Test
    void theLastPathOfAGridVariesFastest() {
        Map<String, Object> axes = new TreeMap<>(Map.of("a", List.of(1, 2), "b", List.of(3, 4, 5)));
        List<String> points = expand(axes).stream()
                .map(point -> Trees.text(point.get("a")) + Trees.text(point.get("b")))
                .toList();
        assertEquals(List.of("13", "14", "15", "23", "24", "25"), points);
    }

    @Test
    void endlessAndHugeSweepsAreRefused() {
        Map<String, Object> thousand = Map.of("from", 1, "to", 1000, "step", 1);
        expand(Map.of("x", Map.of("from", 0, "to", 1, "step", 0)));
        expand(Map.of("x", Map.of("from", 0, "to", 1, "step", -1)));
        expand(Map.of("x", Map.of("from", 0, "to", 1e300, "step", 1e-300)));
        expand(Map.of("a", thousand, "b", thousand, "c", thousand, "d", thousand));
        expand(Map.of("x", List.of()));
        assertEquals(5, findings.errors(), findings.list()::toString);
    }
}
