package org.kutta.optimizer.copes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.validation.KnownProblem;
import org.kutta.optimizer.core.validation.KnownProblems;

/** The cantilever of AFWAL-TR-81-3091 through each mode. */
class CopesTest {
    private static final Copes COPES = new Copes();
    private static final KnownProblem CANTILEVER = KnownProblems.cantilever();
    private static final String VOLUME = CANTILEVER.minimize();

    @Test
    void analysisGivesTheReportsFigures() {
        Table table = drive(CANTILEVER, "analysis").tables().get(0);
        assertEquals(7200, table.numbers(VOLUME)[0], 1e-9);
        assertEquals(416.667, table.numbers(CANTILEVER.constraints().get(1).name())[0], 1e-3);
        assertEquals(0.914495, table.numbers(CANTILEVER.constraints().get(2).name())[0], 1e-6);
    }

    @Test
    void optimization() {
        assertArrayEquals(
                new double[] {1.8171, 18.171},
                drive(CANTILEVER, "optimization").best().orElseThrow().design(),
                0.03);
    }

    @Test
    void sensitivityVariesOnePathAtATime() {
        Table table = drive(CANTILEVER, "sensitivity", axis("x1", 1.0, 3.0), axis("length", 100.0))
                .tables()
                .get(0);
        assertArrayEquals(new double[] {3600, 10800, 3600}, table.numbers(VOLUME), 1e-9);
        assertEquals(List.of("no", "yes", "yes"), table.labels("feasible"));
    }

    @Test
    void aMapCoversTheGridAndLeavesFailedRowsEmpty() {
        Conclusion found = drive(CANTILEVER, "map", axis("x1", 0.0, 2.0), axis("x2", 10.0, 20.0));
        assertEquals(List.of("", "4000.0", "", "8000.0"), found.tables().get(0).labels(VOLUME));
        assertEquals(2, found.diagnostics().size());
    }

    /** With x2 = 10 x1 and the stress at its limit, the volume goes as the length to the power 5/3. */
    @Test
    void theOptimumsSensitivity() {
        double[] volumes = drive(CANTILEVER, "optimum-sensitivity", axis("length", 100.0, 150.0))
                .tables()
                .get(0)
                .numbers(VOLUME);
        assertEquals(2080.1, volumes[0], 0.005 * 2080.1);
        assertEquals(4088.5, volumes[1], 0.005 * 4088.5);
    }

    @Test
    void approximationFindsTheKnownOptimaInFewIterations() {
        for (KnownProblem problem : Stream.concat(
                        KnownProblems.classics().stream(), KnownProblems.hockSchittkowski().stream())
                .toList()) {
            Conclusion found = drive(problem, "approximation");
            assertEquals(Status.CONVERGED, found.status(), problem + " " + found.diagnostics());
            problem.checks(found.best().orElseThrow())
                    .forEach(check -> assertTrue(check.passed(), problem + " " + check));
            assertTrue(found.history().size() < 10 * (problem.variables().size() + 1), problem.name());
        }
    }

    @Test
    void checkNamesWhatAModeLacks() {
        assertTrue(COPES.check(CANTILEVER, options("map", axis("x1", 1.0)))
                .get(0)
                .message()
                .contains("two different paths"));
        assertTrue(
                COPES.check(CANTILEVER, options("sensitivity")).get(0).message().contains("needs something to vary"));
        assertTrue(COPES.check(CANTILEVER, options("sensitivity", axis("lenght", 1.0)))
                .get(0)
                .remedy()
                .contains("'length'"));
    }

    private static Settings axis(String path, Double... values) {
        return Settings.of(List.of(), Map.of("path", path, "values", List.of(values)));
    }

    private static Settings options(String mode, Settings... axes) {
        return Settings.of(COPES.description().options(), Map.of("mode", mode, "vary", List.of(axes)));
    }

    private static Conclusion drive(Study study, String mode, Settings... axes) {
        assertEquals(List.of(), COPES.check(study, options(mode, axes)));
        return COPES.drive(study, options(mode, axes), RunContext.detached());
    }
}
