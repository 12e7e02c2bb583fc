package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Request;
import org.kutta.api.result.Point;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/**
 * What users stored must open in every later release. Each folder of {@code stored} holds a file as one version of its format was
 * written, a case that reads it, and the values that this gave. A new version adds a folder, and the old ones stay as they are.
 */
class StoredTest extends InFramework {
    static final Path STORED = Fixtures.ROOT.resolve("runtime/tests/src/test/resources/stored");

    static List<Path> restarts() throws IOException {
        try (Stream<Path> folders = Files.list(STORED)) {
            return folders.filter(one -> Files.exists(one.resolve("values.properties")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("restarts")
    void aRestartFileOpensAndGivesItsValues(Path sample) throws IOException {
        Result result = only(Request.of(sample.resolve("case.yaml")));
        assertEquals(Status.CONVERGED, result.status(), result.diagnostics()::toString);
        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(one -> one.severity() != Diagnostic.Severity.NOTE)
                        .toList());
        Properties values = new Properties();
        values.load(new StringReader(Files.readString(sample.resolve("values.properties"))));
        for (String name : values.stringPropertyNames()) {
            double expected = Double.parseDouble(values.getProperty(name));
            assertEquals(expected, result.value(name), 0.02 * Math.abs(expected) + 1e-3, name);
        }
    }

    @Test
    void aJournalKeepsItsPoints() throws IOException {
        Path sample = STORED.resolve("journal-1");
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(sample.relativize(file)));
            }
        }
        String text = Files.readString(folder.resolve("case.yaml")).replace("panel.lattice", "panel.higher-order");
        List<Point> points =
                run(request(text).withJournal(folder.resolve("journal"))).points();
        assertEquals(
                List.of("panel.lattice@0.1.0", "panel.lattice@0.1.0"),
                points.stream().map(Point::method).toList());
        assertTrue(points.get(1).result().table("span-load").isPresent());
    }
}
