package org.kutta.kernel.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;

class CasePathTest {
    private static final Node.Mapping CASE = (Node.Mapping) Node.of(
            Map.of(
                    "geometry",
                    Map.of("wing", Map.of("sections", List.of(Map.of("chord", 1), Map.of("chord", 2)))),
                    "boundaries",
                    Map.of("wing.upper", Map.of("normalFlow", 0))),
            Origin.UNKNOWN);

    private static String put(String path, String top) {
        return Trees.text(Trees.child(CasePath.put(CASE, path, Node.of(7, Origin.UNKNOWN)), top)
                .orElseThrow());
    }

    @Test
    void reachesListItemsAndMakesMissingKeys() {
        assertEquals(
                "{wing: {sections: [{chord: 1}, {chord: 2, twist: 7}]}}",
                put("geometry.wing.sections.1.twist", "geometry"));
        assertEquals(
                "{wing: {sections: [{chord: 7}, {chord: 2}]}}", put("Geometry.wing.sections[0].chord", "geometry"));
        assertEquals("{alpha: 7}", put("flow.alpha", "flow"));
    }

    @Test
    void knowsTheKeysThatHoldDots() {
        assertEquals("{wing.upper: {normalFlow: 7}}", put("boundaries.wing.upper.normalFlow", "boundaries"));
        assertEquals("{flow.alpha: 7}", put("sweep.flow.alpha", "sweep"));
    }

    @Test
    void namesAPathThatLeadsNowhere() {
        Map.of(
                        "geometry.wing.sections.2.twist",
                        "a list of 2",
                        "geometry.wnig.x",
                        "Did you mean 'wing'?",
                        "flow..alpha",
                        "malformed",
                        "geometry.wing.sections.0.chord.x",
                        "single value")
                .forEach((path, cause) -> assertTrue(
                        assertThrows(InputException.class, () -> put(path, "geometry"))
                                .getMessage()
                                .contains(cause),
                        path));
    }
}
