package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Store;
import org.kutta.api.result.Point;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;

class OutputTest extends InFramework {
    @Test
    void anAttachmentIsWrittenUnderItsStepWhetherSolvedOrStored() throws Exception {
        container.install(Fixtures.counter(folder));
        Request request =
                request("steps: {a: {method: probe.counter}}").withStore(new Store(folder.resolve("store"), 1 << 20));
        for (String reused : List.of("0", "1")) {
            assertEquals(
                    reused,
                    run(request.withOut(folder.resolve(reused)))
                            .provenance()
                            .environment()
                            .get("reused"));
            assertArrayEquals(
                    new byte[] {0, -1},
                    Files.readAllBytes(folder.resolve(reused).resolve("a-state.bin")));
        }
    }

    private Path out() {
        return folder.resolve("out");
    }

    @Test
    void aLaterRunRemovesStaleResultsAndNothingElse() throws IOException {
        run(plate("sweep: {flow.alpha: [1, 2]}").withOut(out()));
        assertMentions(Fixtures.names(out()), "surface-1.vtk", "surface-2.vtk", "span-load-2.csv");
        Files.writeString(out().resolve("notes.csv"), "mine");
        Files.writeString(out().resolve("span-load-1.csv"), "edited");
        Files.writeString(out().resolve("surface.vtk"), "mine too");

        run(plate("").withOut(out()));

        assertEquals(
                Set.of(
                        ".kutta-files",
                        "result.json",
                        "results.csv",
                        "report.html",
                        "resolved-case.yaml",
                        "span-load.csv",
                        "surface.vtk",
                        "notes.csv",
                        "span-load-1.csv",
                        "surface.vtk.bak"),
                Fixtures.names(out()));
        assertEquals("mine too", Files.readString(out().resolve("surface.vtk.bak")));
    }

    @Test
    void badOrUnsupportedInputChangesNothing() throws IOException {
        assertThrows(InputException.class, () -> run(plate("flow: {alpha: x}").withOut(out())));
        assertFalse(Files.exists(out()));

        run(plate("").withOut(out()));
        String before = Files.readString(out().resolve("result.json")) + Fixtures.names(out());
        assertThrows(InputException.class, () -> run(plate("flow: {alpha: x}").withOut(out())));
        assertEquals(
                Status.UNSUPPORTED, run(plate("flow: {mach: 3}").withOut(out())).status());
        assertEquals(before, Files.readString(out().resolve("result.json")) + Fixtures.names(out()));
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Files.writeString(folder.resolve("surface.vtk"), "abc");
        run(plate("").withOverrides(List.of("geometry.p.scale=surface.vtk")).withOut(folder));
        assertEquals("abc", Files.readString(folder.resolve("surface.vtk")));
        assertTrue(Files.exists(folder.resolve("new-surface.vtk")));
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedBeforeSolving() throws IOException {
        Files.createFile(out());
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> run(plate("options: {act: throw}").withOut(out().resolve("below")))),
                "not a folder");
    }

    @Test
    void theResolvedCaseRunsFromItsFolderToTheSameAnswer() throws IOException {
        Files.writeString(folder.resolve("two.txt"), "ab");
        Files.writeString(folder.resolve("three.txt"), "abc");
        Request request =
                request(Fixtures.PLATE + "options: {slowAngle: 3}\nsweep: {geometry.p.scale: [two.txt, three.txt]}");
        run(request.withOverrides(List.of("flow.alpha=5")).withOut(out()));

        Path resolved = out().resolve("resolved-case.yaml");
        RunRecord again = run(Request.of(resolved));

        assertEquals(List.of(8.0, 12.0), values(again, "area"));
        assertEquals(List.of(0.5, 0.5), values(again, "CL"));
        assertMentions(Files.readString(resolved), "probe.slow", "act: well");
    }

    @Test
    void theResolvedCaseOfAComparisonIsAComparison() {
        run(plate("options: {quickAngle: 3}")
                .withMethods(List.of("probe.slow", "probe.quick"))
                .withOut(out()));
        RunRecord again = run(Request.of(out().resolve("resolved-case.yaml")));
        assertEquals(Status.CONVERGED, again.status());
        assertEquals(
                List.of("probe.slow@1.0.0", "probe.quick@1.0.0"),
                again.points().stream().map(Point::method).toList());
    }

    @Test
    void aLongSweepWritesEveryFieldButKeepsFew() throws IOException {
        RunRecord record =
                run(plate("sweep: {flow.alpha: {from: 1, to: 100, step: 1}}").withOut(out()));
        assertEquals(
                24,
                record.points().stream()
                        .filter(point -> !point.result().meshes().isEmpty())
                        .count());
        assertEquals(
                100,
                Fixtures.names(out()).stream()
                        .filter(name -> name.endsWith(".vtk"))
                        .count());
        assertMentions(Fixtures.names(out()), "surface-001.vtk");
    }
}
