package org.kutta.runtime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.runtime.Fixtures;

/** Runs the launcher script as a process, through a link in a folder of its own. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path logs;

    private Path folder;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void link() throws IOException {
        folder = Files.createDirectory(logs.resolve("my work"));
        Files.createSymbolicLink(folder.resolve("kutta"), Fixtures.ROOT.resolve("kutta"));
    }

    private Process start(String more, String... words) throws IOException {
        Files.writeString(folder.resolve("my case.yaml"), Fixtures.PLATE + "method: probe.quick\n" + more);
        List<String> line = new ArrayList<>(List.of("./kutta"));
        line.addAll(List.of(words));
        line.addAll(List.of("--plugins", Fixtures.PLUGINS.toString()));
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.endsWith("_OPTIONS")); // the JVM announces these
        builder.environment()
                .putAll(Map.of("KUTTA_HOME", Fixtures.HOME.toString(), "JAVA_HOME", System.getProperty("java.home")));
        builder.environment().put("KUTTA_CACHE", logs.resolve("store").toString());
        builder.environment().putAll(environment);
        return builder.start();
    }

    private int end(Process process) throws InterruptedException {
        try {
            assertTrue(process.waitFor(120, TimeUnit.SECONDS));
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private String log(String name) throws IOException {
        return Files.readString(logs.resolve(name));
    }

    @Test
    void aPlainRunGivesLoadsAndSaysWhereTheReportIs() throws Exception {
        assertEquals(0, end(start("flow: {alpha: 4}", "run", "my case.yaml")), log("err"));
        assertTrue(log("out").matches("(?s)my case.yaml .*\nCL +0.4 .*"), log("out"));
        assertEquals("Report: kutta-results/my case/report.html (the other results are beside it)\n", log("err"));
        assertTrue(Files.exists(folder.resolve("kutta-results/my case/report.html")));
    }

    @Test
    void namesItsRelease() throws Exception {
        assertEquals(0, end(start("", "--version")));
        assertTrue(log("out").matches("kutta \\d+\\.\\d+\\.\\d+\\S*\n"), log("out"));
    }

    @Test
    void jsonWritesNoFileAndNoPluginCanSpoilIt() throws Exception {
        assertEquals(0, end(start("options: {act: print}", "run", "my case.yaml", "--json")), log("err"));
        assertTrue(log("out").startsWith("{") && !log("out").contains("chatter"));
        assertEquals(Set.of("kutta", "my case.yaml"), Fixtures.names(folder));
    }

    /** SIGTERM takes the same path as Ctrl-C's SIGINT, which a background build's children are made to ignore. */
    @ParameterizedTest
    @ValueSource(strings = {"wait", "ignore"})
    void anInterruptKeepsFinishedPoints(String act) throws Exception {
        Process process = start(
                "options: {gate: gate}\nsweep: {options.act: [well, " + act + ", print]}",
                "run",
                "my case.yaml",
                "--threads=1",
                "--out",
                "out");
        Fixtures.await("the second point has begun", () -> Files.exists(folder.resolve("gate.reached")));
        process.destroy();

        assertEquals(128 + 15, end(process));
        assertTrue(log("err").contains("1 of 3 points finished"), log("err"));
        assertEquals(
                Set.of(
                        ".kutta-files",
                        "result.json",
                        "results.csv",
                        "report.html",
                        "resolved-case.yaml",
                        "span-load-1.csv",
                        "surface-1.vtk"),
                Fixtures.names(folder.resolve("out")));
        assertTrue(Files.readString(folder.resolve("out/result.json"))
                .matches("(?s).*\"cancelled\".*\"converged\".*\"cancelled\".*\"cancelled\".*}\\s*"));
    }

    /** The point that is under way at each kill waits at a gate, so the kill always falls inside the sweep. */
    @Test
    void aKilledSweepResumes() throws Exception {
        String sweep = "options: {act: wait}\nsweep: {options.gate: [open, first, second], flow.alpha: [1, 2, 3]}";
        Fixtures.touch(folder.resolve("open"));
        for (String gate : List.of("first", "second")) {
            Process process = start(sweep, "run", "my case.yaml", "--threads=1", "--out", "out");
            Fixtures.await("it waits at " + gate, () -> Files.exists(folder.resolve(gate + ".reached")));
            process.destroyForcibly();
            assertEquals(128 + 9, end(process));
            Fixtures.touch(folder.resolve(gate));
        }
        assertEquals(0, end(start(sweep, "run", "my case.yaml", "--out", "out")), log("err"));
        assertTrue(log("err").contains("Reused 6 solves"), log("err"));
        assertEquals(0, end(start(sweep, "run", "my case.yaml", "--no-cache", "--out", "whole")), log("err"));
        assertEquals(withoutCounter("whole"), withoutCounter("out"));
        assertEquals(Fixtures.names(folder.resolve("whole")), Fixtures.names(folder.resolve("out")));
    }

    /** Returns a run's table, less the probe's count of factorisations, which belongs to a process. */
    private String withoutCounter(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("results.csv")).replaceAll("(?m),[^,]*,[^,]*$", "");
    }

    /** Two sets of factors do not fit this heap, let alone twenty. */
    @Test
    void aMachSweepFitsWhereOnePointDoes() throws Exception {
        environment.put("KUTTA_OPTS", "-Xmx200m");
        assertEquals(
                0,
                end(start(
                        "options: {megabytes: 110}\nsweep: {flow.mach: {from: 0, to: 0.4, count: 20}}",
                        "run",
                        "my case.yaml",
                        "--json")),
                log("err"));
    }

    @Test
    void validateSkipsVisiblyWithoutDataAndUsesItWhenItIsThere() throws Exception {
        environment.put("KUTTA_DATA", "data");
        environment.put("CI", "true");
        assertEquals(1, end(start("", "validate", "probe.quick")), log("err"));
        environment.put("CI", "false");
        assertEquals(0, end(start("", "validate", "probe.quick")), log("err"));
        assertTrue(
                log("out").contains("1 passed, 0 failed, 1 skipped")
                        && log("err").contains("KUTTA_DATA"),
                log("out"));

        Files.writeString(
                Files.createDirectory(folder.resolve("data")).resolve("probe.yaml"),
                Fixtures.PLATE + "flow: {alpha: 5}");
        assertEquals(0, end(start("", "validate", "probe.quick", "--json", "--out", "evidence")), log("err"));
        assertTrue(Files.readString(folder.resolve("evidence/validation.html")).contains("<td>2 of 2"));
        assertTrue(log("err").contains("2 passed, 0 failed, 0 skipped"), log("err"));
    }
}
