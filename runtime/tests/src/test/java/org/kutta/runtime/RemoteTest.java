package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Store;
import org.kutta.api.engine.StudyExecutor;
import org.kutta.api.engine.Worker;
import org.kutta.api.result.Point;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;

/** The kernel's share of a cluster, with an executor that hands its messages straight to a worker. */
class RemoteTest extends InFramework {
    private static final String POLAR = "method: probe.affine\nsweep: {flow.alpha: {from: 1, to: 11, step: 1}}\n";

    private final AtomicInteger jobs = new AtomicInteger();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger mostInFlight = new AtomicInteger();
    private UnaryOperator<String> tamper = UnaryOperator.identity();
    private volatile boolean awaitsCompany;
    private Path scratch;
    private Session session;
    private Worker worker;

    private final class Direct implements StudyExecutor, StudyExecutor.Crew {
        @Override
        public Crew connect(Cluster cluster, Map<String, String> code, Monitor monitor) {
            return this;
        }

        @Override
        public int slots() {
            return worker.slots();
        }

        @Override
        public <T> T run(Function<UnaryOperator<byte[]>, T> job) {
            int number = jobs.incrementAndGet();
            mostInFlight.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
            if (awaitsCompany && number > 2) { // the start and its gradient come alone
                Fixtures.await("three jobs are out at once", () -> mostInFlight.get() >= 3);
            }
            try {
                return job.apply(message -> worker.answer(
                        tamper.apply(new String(message, StandardCharsets.ISO_8859_1))
                                .getBytes(StandardCharsets.ISO_8859_1),
                        () -> false));
            } finally {
                inFlight.decrementAndGet();
            }
        }

        @Override
        public void close() {}

        @Override
        public void serve(Cluster cluster, int port, Worker other, Consumer<String> ready, Monitor monitor) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Path> certify(Path place) {
            throw new UnsupportedOperationException();
        }
    }

    @BeforeEach
    void hire() throws IOException {
        scratch = Files.createDirectories(folder.resolve("worker/scratch"));
        container.context().registerService(StudyExecutor.class, new Direct(), null);
        session = container.engine().open();
        worker = session.worker(scratch, 3, Optional.empty(), Monitor.NONE);
    }

    @AfterEach
    void dismiss() throws IOException {
        worker.close();
        session.close();
        assertEquals(Set.of(), Fixtures.names(scratch));
        assertEquals(Set.of("scratch"), Fixtures.names(scratch.getParent()));
    }

    private RunRecord spread(Request request) {
        jobs.set(0);
        return run(request.withCluster(new Cluster(List.of("here"), Cluster.LOOPBACK, folder, folder)));
    }

    private static List<Object> facts(RunRecord record) {
        return record.points().stream()
                .<Object>map(point -> List.of(
                        point.inputs(),
                        point.method(),
                        point.errors(),
                        point.result().status(),
                        point.result().values(),
                        point.result().diagnostics(),
                        point.result().tables().stream().map(Table::rows).toList()))
                .toList();
    }

    private RunRecord assertSameAsLocal(Request request) {
        RunRecord spread = spread(request);
        RunRecord local = run(request);
        assertEquals(facts(local), facts(spread));
        assertTrue(spread.provenance()
                .bundles()
                .entrySet()
                .containsAll(local.provenance().bundles().entrySet()));
        return spread;
    }

    @Test
    void aSweepKeepsItsChainsTrimsAndRefusals() {
        assertEquals(
                List.of(0., 1., 2., 3., 4., 5., 6., 7., 0., 1., 2.),
                values(assertSameAsLocal(request(POLAR)), "chain"));
        assertEquals(11, jobs.get());
        RunRecord trimmed = assertSameAsLocal(request("""
                parameters: {x: 1}
                method: formula
                options: {outputs: {y: x^2}}
                trim: {variables: [parameters.x], targets: {y: 2}}
                sweep: {trim.targets.y: [4, 9]}
                """));
        assertEquals(3, (Double) trimmed.points().get(1).inputs().get("parameters.x"), 1e-5);
        RunRecord mixed = assertSameAsLocal(plate("options: {act: diverge}\nsweep: {flow.mach: [0.6, 3, fast]}"));
        assertEquals(Status.NOT_CONVERGED, mixed.points().get(0).result().status());
    }

    @Test
    void anErrorEstimateComesBack() {
        Request request = request("""
                geometry:
                  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 1, 0], chord: 1}]}
                flow: {alpha: 1}
                method: panel.lattice
                """).withErrorEstimate();
        Point point = spread(request).points().get(0);
        assertEquals(3, point.errors().get("CL").levels().size());
        assertEquals(
                point.result().value("CL"), point.errors().get("CL").levels().get(2));
    }

    @Test
    void gradientsAndPopulationsAreSpread() {
        String bowl = """
                parameters: {p: 0.7, q: 1.3, r: 0}
                method: formula
                options: {outputs: {f: 1 + (p - 1)^2 + (q + r)^2}}
                optimize:
                  minimize: f
                  variables: {parameters.p: {lower: -3, upper: 3, links: {parameters.r: 0.5}}, parameters.q: {lower: -3, upper: 3}}
                """;
        Table slopes = assertSameAsLocal(request(bowl + "  method: probe.stepper"))
                .optimization()
                .orElseThrow()
                .tables()
                .get(0);
        assertArrayEquals(new double[] {1.05, 3.3}, slopes.numbers("exact"), 1e-12);
        assertEquals(1 + 4 + 1 + 1, jobs.get(), "the start, the differences, the exact gradient and the best design");

        awaitsCompany = true;
        // The driver has one thread, so it is the worker's three slots that must set how many designs are out at once.
        for (String driver : List.of(
                "optimizer.cma-es\n  options: {population: 8, iterations: 1}",
                "optimizer.copes\n  options: {mode: sensitivity, vary: [{path: parameters.q, values: [1, 2, 3, 4, 5]}]}")) {
            mostInFlight.set(0);
            RunRecord search = spread(request(bowl + "  method: " + driver).withThreads(1));
            assertEquals(Status.CONVERGED, search.status(), driver);
            assertTrue(jobs.get() >= search.optimization().orElseThrow().evaluations(), driver);
            assertTrue(mostInFlight.get() >= 3, driver);
        }
    }

    @Test
    void filesTravelHoweverTheCaseNamesThem() throws IOException {
        Path data = Files.createDirectories(folder.resolve("data/deep"));
        Files.writeString(data.resolve("one.txt"), "one");
        Files.writeString(folder.resolve("two.txt"), "two");
        Files.writeString(folder.resolve("unnamed.txt"), "stays here");
        Path cases = Files.createDirectories(folder.resolve("cases"));
        Files.createSymbolicLink(cases.resolve("link.txt"), Files.writeString(folder.resolve("three.txt"), "three"));
        Request request = Request.of(cases.resolve("case.yaml"))
                .withText("method: probe.affine\nsweep: {options.scale: [../data, '%s', link.txt]}"
                        .formatted(folder.resolve("two.txt")));
        assertEquals(Status.CONVERGED, assertSameAsLocal(request).status());
        try (Stream<Path> files = Files.walk(scratch)) {
            List<String> contents = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.add(Files.readString(file));
            }
            assertEquals(
                    List.of("one", "three", "two"), contents.stream().sorted().toList());
        }
    }

    @Test
    void aJobCanPutNoFileOutsideTheScratchFolderNorReadOne() throws IOException {
        Path file = Files.writeString(folder.resolve("scale.txt"), "2");
        Request request = request("method: probe.affine\noptions: {scale: '" + file + "'}");
        String name = file.toString().substring(1);
        String length = "\0" + (char) name.length();
        tamper = message -> message.replace(length + name, length + "../../" + "x".repeat(name.length() - 6));
        assertMentions(spread(request).points().get(0).result().diagnostics(), "is no plain path");

        Path other = Files.writeString(folder.resolve("other.txt"), "on the worker's machine");
        tamper = message -> message.replace(file.toString(), other.toString());
        assertMentions(assertThrows(InputException.class, () -> spread(request)), other + "', which does not exist");
    }

    @Test
    void aWorkerRefusesAJobFromOtherCode() throws Exception {
        container.install(Fixtures.probe(folder, "quick", 2));
        Result result = spread(plate("")).points().get(0).result();
        assertEquals(Status.FAILED, result.status());
        assertMentions(result.diagnostics(), "its bundles are not the worker's");
    }

    @Test
    void theDriverResumesWhatIsUnchanged() throws IOException {
        Path file = Files.writeString(folder.resolve("scale.txt"), "2");
        Store store = new Store(folder.resolve("store"), 1 << 24);
        String text = POLAR + "options: {scale: scale.txt}\n";
        RunRecord first = spread(request(text).withStore(store));
        assertEquals(
                facts(first), facts(spread(request("title: Renamed\n" + text).withStore(store))));
        assertEquals(0, jobs.get());
        spread(request(text.replace("to: 11", "to: 13")).withStore(store));
        assertEquals(2, jobs.get());
        Files.writeString(file, "3");
        spread(request(text).withStore(store));
        assertEquals(11, jobs.get());
    }
}
