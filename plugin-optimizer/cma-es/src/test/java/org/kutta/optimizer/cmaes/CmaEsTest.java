package org.kutta.optimizer.cmaes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Status;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.validation.KnownProblem;
import org.kutta.optimizer.core.validation.KnownProblems;

class CmaEsTest {
    @Test
    void meetsConstraintsAndRepeatsItself() {
        for (KnownProblem problem : KnownProblems.classics()) {
            Evaluation best = best(problem, Map.of());
            problem.checks(best).forEach(check -> assertTrue(check.passed(), problem + " " + check));
            assertArrayEquals(best.design(), best(problem, Map.of()).design(), "a killed run must retrace its steps");
        }
    }

    /** Rastrigin's function has a valley at every integer point, and the deepest at the origin. */
    @Test
    void aLargePopulationLeavesTheNearestValley() {
        KnownProblem problem = KnownProblem.of("", "", 1, "21 + x1^2 - 10*cos(2*pi*x1) + x2^2 - 10*cos(2*pi*x2)", 3, 3)
                .within(-5, 5);
        assertEquals(1, best(problem, Map.of("population", 200, "spread", 3.0)).objective(), 1e-4);
    }

    private static Evaluation best(Study study, Map<String, ?> options) {
        CmaEs driver = new CmaEs();
        Conclusion found =
                driver.drive(study, Settings.of(driver.description().options(), options), RunContext.detached());
        assertEquals(Status.CONVERGED, found.status(), found.diagnostics().toString());
        return found.best().orElseThrow();
    }
}
