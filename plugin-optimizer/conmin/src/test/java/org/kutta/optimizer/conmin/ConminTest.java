package org.kutta.optimizer.conmin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Status;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Constraint;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Gradients;
import org.kutta.api.study.Objective;
import org.kutta.api.study.Study;
import org.kutta.api.study.Variable;
import org.kutta.optimizer.core.Limit;
import org.kutta.optimizer.core.validation.KnownProblem;
import org.kutta.optimizer.core.validation.KnownProblems;

class ConminTest {
    private static final Conmin CONMIN = new Conmin();

    static Stream<KnownProblem> problems() {
        return Stream.concat(KnownProblems.classics().stream(), KnownProblems.hockSchittkowski().stream());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void findsTheKnownOptimum(KnownProblem problem) {
        Conclusion found = drive(problem, Map.of());
        assertEquals(Status.CONVERGED, found.status(), found.diagnostics().toString());
        problem.checks(found.best().orElseThrow()).forEach(check -> assertTrue(check.passed(), check.toString()));
    }

    @Property(seed = "1", tries = 25)
    void rosenSuzukiFromAnywhere(@ForAll long seed) {
        KnownProblem problem = KnownProblems.rosenSuzuki(
                "",
                new Random(seed)
                        .doubles(4, 0.5, 5)
                        .map(x -> x > 3 ? 2.5 - x : x)
                        .toArray());
        Conclusion found = drive(problem, Map.of());
        assertEquals(Status.CONVERGED, found.status(), found.diagnostics().toString());
        assertArrayEquals(new double[] {0, 1, 2, -1}, found.best().orElseThrow().design(), 0.03);
        assertEquals(
                List.of(
                        problem.constraints().get(0).name(),
                        problem.constraints().get(2).name()),
                found.active());
    }

    /** What sets the method apart from a penalty: once feasible, every design is feasible and better than the last. */
    @Test
    void iteratesStayFeasibleAndImprove() {
        KnownProblem problem = KnownProblems.rosenSuzuki("", 1, 1, 1, 1);
        List<Evaluation> history = drive(problem, Map.of()).history();
        for (int k = 1; k < history.size(); k++) {
            assertTrue(history.get(k).objective() < history.get(k - 1).objective());
            assertTrue(Limit.violation(problem.constraints(), history.get(k).constraints()) <= 1e-4);
        }
    }

    /** Conjugate directions finish a quadratic in about one step per variable; steepest descent would need hundreds. */
    @Test
    void unconstrainedStepsAreConjugate() {
        Conclusion found = drive(KnownProblem.of("", "", 1, "1 + x1^2 + 10*x2^2 + 100*x3^2", 1, 1, 1), Map.of());
        assertEquals(1, found.best().orElseThrow().objective(), 1e-6);
        assertTrue(found.history().size() <= 12, found.history().size() + " iterations");
    }

    @Test
    void rosenbrocksValley() {
        Conclusion found = drive(KnownProblem.of("", "", 0, "100*(x2 - x1^2)^2 + (1 - x1)^2", -1.2, 1), Map.of());
        assertEquals(Status.CONVERGED, found.status());
        assertArrayEquals(new double[] {1, 1}, found.best().orElseThrow().design(), 1e-3);
    }

    @Test
    void aFailedAnalysisShortensTheStep() {
        assertEquals(
                0.25,
                drive(KnownProblem.of("", "", -0.25, "x1 - sqrt(x1)", 9), Map.of())
                        .best()
                        .orElseThrow()
                        .design()[0],
                1e-3);
    }

    @Test
    void noOptimumIsClaimedWhereThereIsNone() {
        assertUnfinished(KnownProblem.of("", "", 0, "x1 + x2^2", 1, 1), Map.of(), "relative slope");
        assertUnfinished(
                KnownProblem.of("", "", 0, "x1 + x2", 1, 1).nonNegative("1 - x1^2 - x2^2", "x1 - 2"),
                Map.of(),
                "meets the constraints");
        assertUnfinished(KnownProblems.rosenSuzuki("", 1, 1, 1, 1), Map.of("iterations", 2), "After 2 iterations");
        assertEquals(
                Status.FAILED,
                drive(KnownProblem.of("", "", 0, "sqrt(x1)", -1), Map.of()).status());
    }

    @Test
    void theCheckerPassesRightGradientsAndFlagsWrongOnes() {
        Map<String, Object> check = Map.of("checkGradients", true, "iterations", 1);
        assertEquals(
                Diagnostic.Severity.NOTE, last(drive(withGradient(2), check)).severity());
        assertEquals(
                Diagnostic.Severity.WARNING, last(drive(withGradient(3), check)).severity());
    }

    @Test
    void maximizes() {
        Conclusion found = drive(withGradient(2), Map.of());
        assertEquals(5, found.best().orElseThrow().objective(), 1e-6);
    }

    private static Diagnostic last(Conclusion found) {
        return found.diagnostics().get(found.diagnostics().size() - 1);
    }

    /** Maximizes 5 − x², and claims that its slope is −factor × x. */
    private static Study withGradient(double factor) {
        KnownProblem problem = KnownProblem.of("", "", 5, "5 - x1^2", 3);
        return new Study() {
            @Override
            public List<Variable> variables() {
                return problem.variables();
            }

            @Override
            public Optional<Objective> objective() {
                return Optional.of(new Objective("f", true));
            }

            @Override
            public List<Constraint> constraints() {
                return List.of();
            }

            @Override
            public List<Evaluation> evaluate(List<double[]> designs) {
                return problem.evaluate(designs);
            }

            @Override
            public Optional<Gradients> gradients(double[] design) {
                return Optional.of(new Gradients(new double[] {-factor * design[0]}, new double[0][]));
            }

            @Override
            public double nominal(String path) {
                return problem.nominal(path);
            }

            @Override
            public Study with(Map<String, Double> fixed) {
                return problem.with(fixed);
            }
        };
    }

    private static void assertUnfinished(Study study, Map<String, ?> options, String words) {
        Conclusion found = drive(study, options);
        assertEquals(Status.NOT_CONVERGED, found.status());
        assertTrue(last(found).message().contains(words), last(found).toString());
    }

    private static Conclusion drive(Study study, Map<String, ?> options) {
        return CONMIN.drive(study, Settings.of(CONMIN.description().options(), options), RunContext.detached());
    }
}
