package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kutta.api.InputException;
import org.kutta.api.engine.Request;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Point;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;

class StudyTest extends InFramework {
    private static final String BOWL = """
            parameters: {a: 0, b: 0, c: 0, centre: 1}
            method: formula
            options: {outputs: {f: (a - centre)^2 + (b + 2)^2, g: c}}
            """;

    private static String optimize(String options) {
        return "optimize: {method: probe.stepper, options: {" + options
                + "}, minimize: f, constraints: [{value: a + g, upper: 9}],"
                + " variables: {parameters.a: {links: {parameters.c: -3}}, parameters.b: {lower: -5}}}";
    }

    private static List<Object> inputs(RunRecord record, String path) {
        return record.points().stream().map(point -> point.inputs().get(path)).toList();
    }

    @Test
    void aTableOfPointsCrossesWithOtherPaths() throws IOException {
        Files.writeString(folder.resolve("points.csv"), "flow.alpha [rad];geometry.p.area\r\n0,1;2\r\n0,2;\r\n");
        Path out = folder.resolve("out");
        RunRecord record =
                run(plate("sweep: {file: points.csv, flow.mach: [0, 0.1]}").withOut(out));
        assertEquals(List.of(2.0, 2.0, 4.0, 4.0), values(record, "area"));
        assertEquals(Math.toDegrees(0.2), (Double) inputs(record, "flow.alpha").get(3), 1e-9);
        assertEquals(values(record, "CL"), values(run(Request.of(out.resolve("resolved-case.yaml"))), "CL"));
        assertEquals(
                List.of(0.7, 0.7),
                values(run(plate("sweep: points.csv").withOverrides(List.of("flow.alpha=7"))), "CL"));
        assertMentions(
                assertThrows(InputException.class, () -> run(plate("sweep: {file: points.csv, flow.alpha: [1]}"))),
                "swept twice");
    }

    @ParameterizedTest
    @CsvSource({"sobol, 0", "sobol, 7", "latin-hypercube, 0", "latin-hypercube, 7"})
    void aSamplePutsOnePointInEachSliceOfEachRange(String method, int seed) {
        Request request = request(BOWL
                + "sweep: {sample: {method: %s, seed: %d, count: 32, ranges: {parameters.a: [0, 32], parameters.b: [-64, 0]}}}"
                        .formatted(method, seed));
        RunRecord record = run(request);
        List<Integer> slices = IntStream.range(0, 32).boxed().toList();
        assertEquals(
                slices,
                inputs(record, "parameters.a").stream()
                        .map(a -> ((Double) a).intValue())
                        .sorted()
                        .toList());
        assertEquals(
                slices,
                inputs(record, "parameters.b").stream()
                        .map(b -> (int) ((Double) b / 2 + 32))
                        .sorted()
                        .toList());
        assertEquals(inputs(record, "parameters.b"), inputs(run(request), "parameters.b"));
    }

    @Test
    void parallelPointsShareTheirFactors() {
        RunRecord record = run(plate("sweep: {flow.alpha: {from: 1, to: 40, step: 1}, flow.mach: [0.1, 0.2, 0.3]}")
                .withThreads(4));
        assertEquals(3.0, Collections.max(values(record, "factorisations")));
        assertEquals(4.0, values(record, "CL").get(119));
    }

    @Test
    void warmStartsDoNotDependOnTheThreads() {
        Request request = request(
                "method: probe.affine\nsweep: {options.warn: [false, true], flow.mach: {from: 0, to: 0.9, count: 10}}");
        List<Double> chains = values(run(request.withThreads(1)), "chain");
        assertEquals(List.of(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 0.0, 1.0, 0.0, 1.0), chains.subList(0, 12));
        assertEquals(chains, values(run(request.withThreads(3)), "chain"));
    }

    @Test
    void aTrimMeetsNonlinearTargetsAndFailsPointByPoint() {
        RunRecord record = run(request("""
                parameters: {a: 1, b: 0.5}
                method: formula
                options: {outputs: {radius: sqrt(a^2 + b^2), slope: atan(b/a)}}
                trim: {variables: {parameters.a: {upper: 10}, parameters.b: {}}, targets: {radius: 5, tan(slope): =4/3}, tolerance: 1e-10}
                sweep: {trim.targets.radius: [5, 50, 0.005]}
                """));
        assertEquals(3, (Double) inputs(record, "parameters.a").get(0), 1e-8);
        assertEquals(0.004, (Double) inputs(record, "parameters.b").get(2), 1e-11);
        Result beyond = record.points().get(1).result();
        assertEquals(Status.NOT_CONVERGED, beyond.status());
        assertMentions(beyond.diagnostics(), "did not reach its targets", "parameters.a = 10");
    }

    @Test
    void aTrimIsCheckedAndKnowsAUselessVariable() {
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> run(request(BOWL + "trim: {variables: [parameters.a], targets: {ff: 1}}"))),
                "'ff' is no value");
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> run(request(BOWL + "trim: {variables: [parameters.a], targets: {f: 1, g: 1}}"))),
                "1 variables and 2 targets");
        assertMentions(
                only(request(BOWL + "trim: {variables: [parameters.a], targets: {g: 1}}"))
                        .diagnostics(),
                "do not move");
    }

    @Test
    void anOptimumIsWrittenAsACaseThatRuns() throws IOException {
        Path out = folder.resolve("out");
        RunRecord record = run(request(BOWL + optimize("steps: 40")).withOut(out));
        Optimization optimization = record.optimization().orElseThrow();
        assertEquals(List.of(5.0, 0.0), values(record, "f"));
        assertEquals(List.of(0.0, -3.0), values(record, "g"));
        assertEquals(-2, optimization.best().orElseThrow().constraints()[0], 1e-9);
        assertEquals(41, optimization.history().rows().size());
        assertMentions(
                Files.readString(out.resolve("result.json")).replaceAll("\\s", ""),
                "\"optimum\":{\"inputs\":{\"parameters.a\":");
        assertEquals(List.of(-3.0), values(run(Request.of(out.resolve("optimum.yaml"))), "g"));
        assertTrue(Fixtures.names(out).containsAll(List.of("optimization-history.csv", "slopes.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"stall | NOT_CONVERGED | 2", "table | CONVERGED | 1", "throw | FAILED | 1"})
    void thereIsNoOptimumUnlessTheDriverFoundOne(String end, Status status, int points) throws IOException {
        Path out = folder.resolve("out");
        RunRecord record = run(request(BOWL + optimize("end: " + end)).withOut(out));
        assertEquals(status, record.status());
        assertEquals(points, record.points().size());
        assertFalse(Files.readString(out.resolve("result.json")).contains("\"optimum\""));
        assertFalse(Files.exists(out.resolve("optimum.yaml")));
    }

    @Test
    void aFixedVariableTakesItsLinksAlong() {
        RunRecord record = run(request(BOWL + optimize("steps: 40, fix: parameters.a")));
        assertEquals(List.of(5.0, 4.0), values(record, "f"));
        assertEquals(List.of(0.0, -9.0), values(record, "g"));
    }

    @Test
    void aFailedAnalysisReachesTheDriverAsAnEvaluation() {
        RunRecord record = run(
                plate(
                        "optimize: {method: probe.stepper, options: {steps: 1, length: 10}, minimize: area, variables: [geometry.p.area]}"));
        assertEquals(Status.NOT_CONVERGED, record.status());
        assertMentions(record.diagnostics(), "It stalled", "out of range");
    }

    @Test
    void exactGradientsPassThroughLinksExpressionsAndLoops() {
        Table slopes = run(request("""
                parameters: {p: 0.7, q: 1.3, r: 0, twice: =2*q, x: 0}
                steps:
                  a: {method: formula, inputs: {x: b.x}, options: {outputs: {y: sin(p*x) + twice, z: y^2}}}
                  b: {method: formula, parameters: {k: 0.2}, options: {outputs: {x: r + k*a.z}}}
                  c: {method: formula, inputs: {u: a.y/b.x}, options: {outputs: {w: exp(u)*p}}}
                coupling: {tolerance: 1e-13}
                optimize:
                  method: probe.stepper
                  maximize: c.w + q^2
                  variables: {parameters.p: {links: {parameters.r: 0.5}}, parameters.q: {}, steps.b.parameters.k: {}}
                """)).optimization().orElseThrow().tables().get(0);
        assertArrayEquals(slopes.numbers("differenced"), slopes.numbers("exact"), 1e-4);
        assertTrue(Arrays.stream(slopes.numbers("exact")).allMatch(slope -> Math.abs(slope) > 0.1));
    }

    @Test
    void thereAreNoExactGradientsUnlessEveryMethodOffersThem() {
        Table slopes = run(plate("optimize: {method: probe.stepper, minimize: CL, variables: [flow.alpha]}"))
                .optimization()
                .orElseThrow()
                .tables()
                .get(0);
        assertEquals(0.1, slopes.numbers("differenced")[0], 1e-9);
        assertEquals(List.of(""), slopes.labels("exact"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "minimize: ff, variables: [parameters.a] | 'ff' is no value",
                "minimize: f, variables: [a] | as in parameters.a",
                "minimize: f, variables: {parameters.a: {lower: 2, upper: 1}} | not below its upper bound",
                "minimize: f, variables: {parameters.a: {links: {parameters.a: 2}}} | varied twice",
                "minimize: f, variables: [parameters.aa] | No expression uses the parameter 'aa'",
                "minimize: f, maximize: f | both",
                "variables: [parameters.a] | It needs an objective",
                "minimize: f, constraints: [{value: g}] | missing or mixed",
                "minimize: f, variables: [parameters.a], constraints: [{value: g, upper: =2*a}] | depends on a variable",
                "minimize: f, options: {step: 1} | Did you mean 'steps'?"
            })
    void aFaultyOptimizationIsRefused(String keys, String expected) {
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> run(request(BOWL + "optimize: {method: probe.stepper, " + keys + "}"))),
                expected,
                "case.yaml:4");
    }

    /** Potential flow about a sphere has Cp = 1 − 2.25 sin² θ. */
    @Test
    void theErrorBarHoldsTheSuctionPeakOfASphere() {
        String profile = IntStream.rangeClosed(0, 40)
                .mapToObj(i ->
                        "[" + -Math.cos(Math.PI * i / 40) + ", " + (i == 40 ? 0 : Math.sin(Math.PI * i / 40)) + "]")
                .collect(Collectors.joining(", "));
        assertBarHolds(-1.25, "CpMin", request("geometry: {s: {type: body, profile: [" + profile + "]}}"));
    }

    /** The lift slope of a flat rectangle of aspect ratio 2 is 2.474 by converged lifting-surface theory. */
    @Test
    void theErrorBarHoldsTheLiftOfAThinWing() {
        assertBarHolds(2.474 * Math.toRadians(1), "CL", request("""
                geometry: {w: {type: wing, airfoil: flat, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 1, 0], chord: 1}]}}
                flow: {alpha: 1}
                method: [panel.lattice, panel.higher-order]
                """));
    }

    private void assertBarHolds(double exact, String name, Request request) {
        for (Point point : run(request.withErrorEstimate()).points()) {
            double error = point.errors().get(name).error();
            assertEquals(exact, point.result().value(name), error, point.method());
            assertTrue(2 * error < 0.03 * Math.abs(exact), point.method());
        }
    }

    @Test
    void thereIsNoErrorToEstimateWithoutAResolution() {
        assertMentions(
                assertThrows(InputException.class, () -> run(request(BOWL).withErrorEstimate())),
                "No method of the case has a resolution");
        Point unchanged =
                run(request(Fixtures.PLATE).withErrorEstimate()).points().get(0);
        assertEquals(Map.of(), unchanged.errors());
        assertMentions(unchanged.result().diagnostics(), "No value changes");
    }
}
