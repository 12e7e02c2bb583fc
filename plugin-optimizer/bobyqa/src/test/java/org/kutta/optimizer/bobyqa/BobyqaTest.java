package org.kutta.optimizer.bobyqa;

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

class BobyqaTest {
    @Test
    void meetsConstraints() {
        for (KnownProblem problem : KnownProblems.classics()) {
            problem.checks(optimum(problem)).forEach(check -> assertTrue(check.passed(), problem + " " + check));
        }
    }

    @Test
    void takesOneVariableAndSurvivesFailedAnalyses() {
        assertEquals(
                0.25,
                optimum(KnownProblem.of("", "", -0.25, "x1 - sqrt(x1)", 9)).design()[0],
                1e-3);
    }

    /** Hock and Schittkowski's problem 24, whose objective falls faster outside the limits than a weak penalty rises. */
    @Test
    void aSearchThatRunsAwayIsHeldMoreFirmly() {
        KnownProblem problem = KnownProblem.of("", "", -1, "((x1 - 3)^2 - 9)*x2^3/(27*sqrt(3))", 1, 0.5)
                .within(0, Double.POSITIVE_INFINITY)
                .nonNegative("x1/sqrt(3) - x2", "6 - x1 - sqrt(3)*x2");
        assertEquals(-1, optimum(problem).objective(), 0.005);
    }

    private static Evaluation optimum(Study study) {
        Bobyqa driver = new Bobyqa();
        Conclusion found =
                driver.drive(study, Settings.of(driver.description().options(), Map.of()), RunContext.detached());
        assertEquals(Status.CONVERGED, found.status(), found.diagnostics().toString());
        return found.best().orElseThrow();
    }
}
