package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kutta.api.engine.Outcome;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Shape;
import org.kutta.api.engine.Store;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.result.Point;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

class StoreTest extends InFramework {
    private static final String WING = """
            geometry: {w: {type: wing, airfoil: %s, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 2, 0], chord: 1}]}}
            options: {resolution: coarse}
            """;

    private Store store() {
        return new Store(folder.resolve("store"), 1L << 30);
    }

    /** Returns how many problems a run had to solve. */
    private int solved(Request request) {
        RunRecord record = run(request.withStore(store()));
        assertEquals(
                Status.CONVERGED,
                record.status(),
                () -> record.points().get(0).result().diagnostics().toString());
        return Integer.parseInt(record.provenance().environment().get("solved"));
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.walk(store().folder())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private Bundle replace(Bundle old, Path jar) throws BundleException {
        container.engine().retire(old.getBundleId()).join();
        return container.install(jar);
    }

    @Test
    void aStoredRunGivesTheSameFilesAndWarnings() throws IOException {
        Request request = request(WING.formatted("naca2412")
                + "method: [panel.lattice, panel.higher-order]\nflow: {mach: 0.8}\nsweep: {flow.alpha: [2, 25]}");
        assertEquals(4, solved(request.withOut(folder.resolve("fresh"))));
        assertEquals(0, solved(request.withOut(folder.resolve("stored"))));
        assertEquals(Fixtures.names(folder.resolve("fresh")), Fixtures.names(folder.resolve("stored")));
        assertMentions(
                Files.readString(folder.resolve("stored/result.json")),
                "\"severity\": \"warning\"",
                "org.kutta.numerics");
        for (String name : Fixtures.names(folder.resolve("fresh"))) {
            if (!name.startsWith(".")) {
                assertEquals(
                        timeless(folder.resolve("fresh").resolve(name)),
                        timeless(folder.resolve("stored").resolve(name)),
                        name);
            }
        }
    }

    private static String timeless(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1)
                .replaceAll("\"(started|seconds|solved|reused)\"[:,] ?\"[^\"]*\"", "");
    }

    @Test
    void editingAnAirfoilFileMisses() throws IOException {
        Path file = folder.resolve("section.dat");
        Request request = request(WING.formatted("section.dat") + "method: panel.lattice");
        List<Double> lifts = new ArrayList<>();
        for (String name : List.of("naca2412", "naca4412")) {
            try (Session session = container.engine().open()) {
                session.save(((Shape.Section) session.shape(Request.of(Path.of(name)))).airfoil(), Airfoil.class, file);
            }
            assertEquals(1, solved(request));
            assertEquals(0, solved(request));
            lifts.add(only(request.withStore(store())).value("CL"));
        }
        assertEquals(2, lifts.get(1) / lifts.get(0), 0.05, "twice the camber");
    }

    @Test
    void editingWhatAMethodOpensByItselfMisses() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("a.txt"), "1");
        for (String name : List.of("data/a.txt", "data")) {
            Request request = request("method: probe.affine\noptions: {scale: " + name + "}");
            assertEquals(List.of(1, 0), List.of(solved(request), solved(request)));
            Files.writeString(file, Files.readString(file) + "1");
            assertEquals(1, solved(request));
        }
    }

    @Test
    void replacingABundleMissesEvenAtTheSameVersionAndPlace() throws Exception {
        Path jar = Fixtures.probe(folder, "own", 1);
        Bundle bundle = container.install(jar);
        Request request = request(Fixtures.PLATE + "method: probe.own");
        assertEquals(List.of(1, 0), List.of(solved(request), solved(request)));

        container.install(Fixtures.probe(folder, "unrelated", 1));
        assertEquals(0, solved(request));

        Path other = Fixtures.probe(Files.createDirectory(folder.resolve("next")), "own", "1.0.0", 2);
        Files.move(other, jar, StandardCopyOption.REPLACE_EXISTING);
        assertEquals(1, only(request.withStore(store())).value("release"), "the old code is still installed");
        replace(bundle, jar);
        assertEquals(2, only(request.withStore(store())).value("release"));
    }

    @Test
    void replacingTheBundleOfAComponentOrOfAVariantMisses() throws Exception {
        Request ofPart = plate("");
        Request ofVariant = request("method: probe.affine\noptions: {linear: linear.idle}");
        container.install(Fixtures.extras(folder, 2));
        assertEquals(
                List.of(1, 1, 0, 0),
                Stream.of(ofPart, ofVariant, ofPart, ofVariant)
                        .map(this::solved)
                        .toList());
        container.install(Fixtures.extras(folder, 3));
        assertEquals(
                List.of(1, 1), Stream.of(ofPart, ofVariant).map(this::solved).toList());
    }

    @Test
    void whatChangesNoProblemDoesNotMiss() {
        assertEquals(2, solved(plate("sweep: {flow.alpha: [1, 2]}")));
        assertEquals(
                1,
                solved(plate("# A remark\ntitle: Other\nparameters: {a: 1}\nsweep: {flow.alpha: [=2*a, 3]}")
                        .withThreads(1)));
    }

    @Test
    void aMessageNeverCitesALineThatHasMoved() {
        String text = "method: probe.affine\noptions: {warn: true}";
        assertEquals(List.of(1, 0), List.of(solved(request(text)), solved(request(text))));
        assertEquals(
                3,
                only(request("\n" + text).withStore(store()))
                        .diagnostics()
                        .get(0)
                        .origin()
                        .line());
    }

    @Test
    void onlyTheStepsAfterAChangeAreSolvedAgain() {
        String text = """
                steps:
                  a: {method: probe.affine, options: {offset: [%d, 0, 0]}}
                  b: {method: probe.needy, inputs: {x: a.point}}
                  c: {method: probe.needy, inputs: {x: b.y}, options: {offset: [%d, 0, 0]}}
                """;
        assertEquals(3, solved(request(text.formatted(1, 10))));
        assertEquals(1, solved(request(text.formatted(1, 20))));
        assertEquals(21, only(request(text.formatted(1, 20)).withStore(store())).value("c.y0"));
        assertEquals(3, solved(request(text.formatted(2, 20))));
        assertEquals(3, solved(request(text.formatted(2, 20).replace("a.point", "a.y"))), "a.y was not kept");
    }

    @Test
    void loopsTrimsAndOptimizationsResume() {
        Request request = request("""
                parameters: {b: 1, t: 1}
                steps:
                  a: {method: probe.affine, inputs: {x: c.y}, options: {matrix: [[-2, 0, 0], [0, -3, 0], [0, 0, 0]], offset: [=b, =t, 0]}}
                  c: {method: probe.needy, inputs: {x: a.y}}
                trim: {variables: [parameters.t], targets: {c.y1: 2}}
                optimize: {method: probe.stepper, options: {steps: 1, length: 4.5}, variables: [parameters.b], minimize: (c.y0 - 1)^2}
                """);
        assertTrue(solved(request) > 100);
        assertEquals(0, solved(request));
        Point optimum = run(request.withStore(store())).points().get(1);
        assertEquals(3, (Double) optimum.inputs().get("parameters.b"), 1e-5);
        assertEquals(8, (Double) optimum.inputs().get("parameters.t"), 1e-5);
    }

    @Test
    void aBreakdownIsNotStored() {
        run(plate("options: {act: throw}").withStore(store()));
        assertFalse(Files.exists(store().folder()));
    }

    @Test
    void aDamagedEntryMisses() throws IOException {
        assertEquals(1, solved(plate("")));
        Path entry = entries().get(0);
        byte[] whole = Files.readAllBytes(entry);
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? random.nextInt(whole.length) : whole.length);
            if (trial % 2 == 1) {
                damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(entry, damaged);
            assertEquals(1, solved(plate("")));
        }
        assertEquals(0, solved(plate("")));
    }

    @Test
    void aStoreThatCannotBeWrittenFailsNoRun() throws IOException {
        Files.writeString(store().folder(), "a file in its place");
        Outcome outcome = outcome(plate("").withStore(store()));
        assertEquals(Status.CONVERGED, outcome.record().status());
        assertMentions(outcome.outputDiagnostics(), "could not be kept in the run store");
    }

    @Test
    void theStoreKeepsToItsLimitAndPrunesOnlyItsOwnFiles() throws IOException {
        run(plate("sweep: {flow.alpha: {from: 1, to: 100, step: 1}}").withStore(new Store(store().folder(), 100_000)));
        assertTrue(
                entries().size() > 10 && entries().size() * 4096 <= 100_000,
                entries().size() + " entries");
        assertEquals(0, solved(plate("flow: {alpha: 100}")));

        Path foreign = Files.writeString(entries().get(0).resolveSibling("notes.txt"), "mine");
        try (Session session = container.engine().open()) {
            assertEquals("probe.quick@1.0.0", session.stored(store()).get(0).method());
            assertEquals(List.of(), session.prune(store(), Instant.EPOCH));
            session.prune(store(), Instant.MAX);
        }
        assertEquals(List.of(foreign), entries());
    }
}
