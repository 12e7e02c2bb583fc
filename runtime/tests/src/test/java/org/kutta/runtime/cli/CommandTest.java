package org.kutta.runtime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kutta.runtime.Fixtures;
import org.kutta.runtime.Installation;

/** Runs command lines in this process. */
class CommandTest {
    private record Ran(int code, String out, String err) {}

    @TempDir
    Path folder;

    private Ran kutta(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int code = new Main(
                        terminal,
                        new Installation(Fixtures.HOME),
                        Map.of("KUTTA_CACHE", folder.resolve("store").toString()))
                .run(Arrays.stream(words).map(Object::toString).toList());
        return new Ran(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command on the plate, with the probes installed. */
    private Ran onPlate(String command, String more, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), Fixtures.PLATE + "method: probe.quick\n" + more);
        return kutta(Stream.concat(Stream.of(command, file, "--plugins", Fixtures.PLUGINS), Arrays.stream(flags))
                .toArray());
    }

    private static void assertRan(int code, String inOut, String inErr, Ran ran) {
        assertEquals(code, ran.code(), ran::toString);
        assertTrue(
                inOut.isEmpty()
                        ? ran.out().isEmpty()
                        : ran.out().replaceAll(" +", " ").contains(inOut),
                ran::toString);
        assertTrue(inErr.isEmpty() ? ran.err().isEmpty() : ran.err().contains(inErr), ran::toString);
        assertFalse(ran.err().contains("\tat "), ran::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "flow: {alpha: 4}        | 0 | CL 0.4 | Report:",
                "options: {act: throw}   | 1 | ``     | probe.quick stopped on an internal fault (index 7)",
                "options: {act: exhaust} | 1 | ``     | ran out of memory",
                "flow: {alpah: 4}        | 2 | ``     | case.yaml:4: Unknown key 'alpah' in flow. Did you mean 'alpha'?",
                "flow: {mach: 1.5}       | 2 | ``     | does not support Mach 1.5",
                "options: {act: diverge} | 3 | ``     | It diverged. Relax it.",
                "sweep: {options.act: [well, diverge]} | 3 | not-converged | [point 2]"
            })
    void exitCodesAndMessages(String line, int code, String inOut, String inErr) throws IOException {
        assertRan(code, inOut, inErr, onPlate("run", line, "--out", folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "rnu x | Did you mean 'run'?",
                "run | CASE is missing",
                "run a b | too many",
                "run a --thread 2 | Did you mean '--threads'?",
                "run a --threads 0 | whole number",
                "run a --out | needs a value",
                "run absent.yaml --json | no such file",
                "run . --json | a folder",
                "compare a --methods x | at least two",
                "methods nothing | There is no method 'nothing'",
                "methods --plugins absent | no plugin folder",
                "validate nothing | no validation cases"
            })
    void badCommandLines(String line, String inErr) {
        assertRan(2, "", inErr, kutta((Object[]) line.split(" ", -1)));
    }

    @Test
    void help() {
        assertRan(0, "kutta compare CASE", "", kutta("--help"));
        assertRan(0, "--set PATH=VALUE", "", kutta("run", "--help"));
    }

    @Test
    void jsonIsTheResultFile() throws IOException {
        Ran ran = onPlate(
                "run",
                "",
                "--json",
                "--out",
                folder.resolve("out"),
                "--set",
                "flow.alpha=4",
                "--threads=1",
                "--no-cache");
        assertEquals(Files.readString(folder.resolve("out/result.json")), ran.out());
        assertRan(0, "\"threads\": \"1\"", "Report:", ran);
    }

    @Test
    void onlyDebugShowsAStackTrace() throws IOException {
        assertTrue(onPlate("run", "options: {act: throw}", "--json", "--debug")
                .err()
                .contains("\tat org.kutta.fixture.Probe"));
    }

    @Test
    void textCannotSteerTheTerminal() throws IOException {
        Ran good = onPlate("run", "title: \"a\\e[2J\\nCL 9\"", "--out", folder.resolve("out"));
        assertRan(0, "a?[2J CL 9", "Report:", good);
        assertRan(2, "", "Unknown key '?]0;x?'", onPlate("check", "\"\\e]0;x\\a\": 1"));
    }

    @Test
    void compareAndCheck() throws IOException {
        assertRan(
                0,
                "2 probe.slow@1.0.0 0.3",
                "Report:",
                onPlate(
                        "compare",
                        "flow: {alpha: 3}",
                        "--methods",
                        "probe.quick,probe.slow",
                        "--out",
                        folder.resolve("out")));
        assertRan(
                0,
                "2.0 s on one core. Estimated memory: 30 MB",
                "",
                onPlate(
                        "check",
                        "options: {megabytes: 30, act: throw}\nsweep: {flow.alpha: [1, 2, 3], flow.mach: [0, 0.1]}"));
        assertRan(2, "\"valid\": false", "Mach 3", onPlate("check", "sweep: {flow.mach: [0, 3]}", "--json"));
    }

    @Test
    void theManualHoldsTheCurrentReference() throws IOException {
        assertTrue(
                Files.readString(Fixtures.ROOT.resolve("docs/reference.md"))
                        .equals(kutta("reference").out()),
                "Run: ./kutta reference > docs/reference.md");
    }

    @Test
    void validateTakesWordsOfACasesName() {
        assertRan(
                0, "1 passed, 0 failed, 0 skipped", "", kutta("validate", "probe:HIT", "--plugins", Fixtures.PLUGINS));
        assertRan(2, "", "no validation cases", kutta("validate", "probe.slow:hit", "--plugins", Fixtures.PLUGINS));
    }

    @Test
    void theStoreIsOnUnlessRefusedAndCanBeListedAndPruned() throws IOException {
        onPlate("run", "", "--json", "--no-cache");
        kutta("validate", "probe.slow", "--plugins", Fixtures.PLUGINS);
        assertFalse(Files.exists(folder.resolve("store")));
        assertRan(0, "\"solved\": \"1\"", "", onPlate("run", "title: Mine", "--json"));
        assertRan(0, "\"solved\": \"0\"", "Reused 1 solve", onPlate("run", "", "--json"));
        assertRan(0, "\"solved\": \"1\"", "", onPlate("run", "", "--json", "--no-cache"));
        assertRan(0, "probe.quick@1.0.0 Mine", "", kutta("cache"));
        assertRan(0, "holds 1 solve", "Removed 0", kutta("cache", "prune", "--days", "1", "--keep", "1MB"));
        assertRan(2, "", "with its unit", kutta("cache", "prune", "--keep", "5"));
        assertRan(0, "holds 0 solves", "Removed 1 solve", kutta("cache", "clear"));
    }

    @Test
    void anOptimumStandsBesideItsStart() throws IOException {
        String optimize =
                "optimize: {method: probe.stepper, options: {steps: 1, length: 20}, maximize: CL, variables: [flow.alpha]}";
        assertRan(
                0,
                "flow.alpha 0 2\nCL 0 0.2 maximized",
                "Report:",
                onPlate("run", optimize, "--out", folder.resolve("out")));
        assertRan(0, "optimize.method", "", kutta("methods", "probe.stepper", "--plugins", Fixtures.PLUGINS));
    }

    @Test
    void methodsAreListedAndDescribed() {
        assertRan(
                0,
                "\"id\": \"probe.quick\",\n \"version\": \"1.0.0\"",
                "",
                kutta("methods", "--json", "--plugins", Fixtures.PLUGINS));
        assertRan(0, "in deg; default 90", "", kutta("methods", "probe.slow", "--plugins", Fixtures.PLUGINS));
    }

    @Test
    void faultyPluginsAreNamedAndHarmNothing() throws IOException {
        Files.writeString(folder.resolve("torn.jar"), "PK");
        Fixtures.bundle(folder, "needy", "1.0.0", ",org.absent");
        Fixtures.probe(folder, "broken", 1);
        Fixtures.probe(folder, "quick", 1);
        Ran ran = kutta("methods", "--plugins", Fixtures.PLUGINS, "--plugins", folder);
        for (String cause : List.of(
                "torn.jar: This file is left out",
                "package org.absent",
                "probe.broken did not start (java.lang.IllegalStateException: as requested)",
                "already installed")) {
            assertRan(0, "probe.quick", cause, ran);
        }
    }

    @Test
    void validateFailsOnAMissOrARunThatDoesNotConverge() {
        assertRan(
                1,
                "0 passed, 2 failed, 0 skipped",
                "not-converged",
                kutta("validate", "probe.slow", "--plugins", Fixtures.PLUGINS));
    }

    @Test
    void geometrySummarisesAndConverts() throws IOException {
        Path stl = Files.writeString(
                folder.resolve("one.stl"),
                "solid s\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 3 0 0\nvertex 0 4 0\nendloop\nendfacet\nendsolid s\n");
        assertRan(0, "area 6\n", "Wrote", kutta("geometry", stl, "--out", folder.resolve("one.vtk")));
        assertRan(0, "\"area\": 6.0", "", kutta("geometry", folder.resolve("one.vtk"), "--json"));
        assertRan(2, "", ".stl", kutta("geometry", stl, "--out", folder.resolve("one.xyz")));
        assertRan(2, "", "being read", kutta("geometry", stl, "--out", stl));
        assertEquals(Set.of("one.stl", "one.vtk"), Fixtures.names(folder));
    }

    @Test
    void geometryTakesAirfoilsAndCases() {
        assertRan(0, "thickness 0.12", "Wrote", kutta("geometry", "naca2412", "--out", folder.resolve("a.dat")));
        assertRan(0, "thickness 0.12", "", kutta("geometry", folder.resolve("a.dat")));
        assertRan(
                0,
                "reference.span 6\n",
                "Wrote",
                kutta("geometry", Fixtures.ROOT.resolve("cnf/warm-up.yaml"), "--out", folder.resolve("a.wgs")));
    }

    @Test
    void geometryLeavesOutPropellers() {
        assertRan(0, "nacelle", "is left out", kutta("geometry", Fixtures.ROOT.resolve("examples/propfan-chain.yaml")));
    }
}
