package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.runtime.dist.Repository;
import org.kutta.runtime.json.Json;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Unpacks the archive, and uses it as a team outside this repository would. */
@DisabledOnOs(OS.WINDOWS)
class DistributionTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([^`\\n]+)`:\\n\\n)?```(\\w+)\\n(.*?)```");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path target = Fixtures.ROOT.resolve("target");
        String archive = Fixtures.names(target).stream()
                .filter(name -> name.matches("kutta-.*\\.zip"))
                .findFirst()
                .orElseThrow();
        home = folder.resolve("my tools & more");
        try (FileSystem zip =
                FileSystems.newFileSystem(target.resolve(archive), Map.of("enablePosixFileAttributes", "true"))) {
            Path top = zip.getPath(archive.replace(".zip", ""));
            try (Stream<Path> entries = Files.walk(top)) {
                for (Path entry : entries.toList()) {
                    Files.setPosixFilePermissions(
                            Files.copy(entry, home.resolve(top.relativize(entry).toString())),
                            Files.getPosixFilePermissions(entry));
                }
            }
        }
    }

    private static String bash(int code, Path where, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = Programs.in(where, "bash", "-e", "-c", script);
        builder.environment().remove("KUTTA_HOME");
        builder.environment().merge("PATH", home.resolve("bin") + File.pathSeparator, (path, bin) -> bin + path);
        builder.environment().put("MAVEN_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        return Programs.output(code, "", builder);
    }

    @Test
    void theMainExampleRunsAndTheRestIsThere() throws Exception {
        InFramework.assertMentions(
                bash(0, home, "bin/kutta run examples/wing-body.yaml --set options.resolution=coarse"),
                "CL",
                "report.html");
        String version = Repository.version(new Installation(home));
        for (String file : List.of(
                "bin/kutta.cmd",
                "python/kutta/py.typed",
                "share/openapi.json",
                "docs/tutorial.md",
                "repository/org/kutta/org.kutta.api/%s/org.kutta.api-%1$s-sources.jar".formatted(version),
                "repository/org/kutta/org.kutta.testkit/%s/org.kutta.testkit-%1$s-sources.jar".formatted(version))) {
            assertTrue(Files.exists(home.resolve(file)), file);
        }
    }

    @Test
    void theTutorialWorksAsWritten() throws Exception {
        Programs.require("mvn");
        Path project = folder.resolve("wing");
        StringBuilder printed = new StringBuilder();
        for (Matcher block = BLOCK.matcher(Files.readString(home.resolve("docs/tutorial.md"))); block.find(); ) {
            switch (block.group(2)) {
                case "sh" -> printed.append(bash(0, Files.exists(project) ? project : folder, block.group(3)));
                case "diff" -> patch(project.resolve(block.group(1)), block.group(3));
                default -> Files.writeString(project.resolve(block.group(1)), block.group(3));
            }
        }
        InFramework.assertMentions(
                printed,
                "11 passed, 0 failed, 0 skipped",
                "acme.wing@1.0.0",
                "liftSlope",
                "1 passed, 0 failed, 0 skipped");
        InFramework.assertMentions(
                Files.readString(project.resolve("target/surefire-reports/acme.wing.WingSolverTest.txt")),
                "Tests run: 12, Failures: 0, Errors: 0, Skipped: 0");
        String result = Files.readString(project.resolve("flexible/result.json"));
        assertTrue(
                (Double) Served.column(result, "values", "twisted.CL").get(0)
                        > 1.05
                                * (Double) Served.column(result, "values", "rigid.CL")
                                        .get(0),
                result);
        InFramework.assertMentions(bash(2, folder, "kutta plugin new acme.wing --dir wing"), "not an empty folder");
    }

    private static void patch(Path file, String diff) throws IOException {
        String text = Files.readString(file);
        for (String hunk : diff.split("@@\n", -1)) {
            assertTrue(text.contains(side(hunk, "+")), hunk);
            text = text.replace(side(hunk, "+"), side(hunk, "-"));
        }
        Files.writeString(file, text);
    }

    private static String side(String hunk, String omitted) {
        return hunk.lines()
                .filter(line -> !line.startsWith(omitted))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void theShellListsInstallsRunsAndRemoves() throws Exception {
        Path work = Files.createDirectory(folder.resolve("shell"));
        Fixtures.probe(work, "quick", 2);
        Files.copy(Fixtures.PLUGINS.resolve("parts-1.0.0.jar"), work.resolve("parts.jar"));
        Files.writeString(work.resolve("my case.yaml"), Fixtures.PLATE + "method: probe.quick");
        String printed = bash(2, work, """
            kutta shell <<'END'
            install parts.jar
            install quick-2.0.0.jar
            bundles | grep fixture
            run 'my case.yaml' --set flow.alpha=4 --json
            lb | grep kernel
            remove probe.quick@2.0.0
            run 'my case.yaml'
            nonsense
            exit
            methods
            END
            """).replaceAll(" +", " ");
        InFramework.assertMentions(
                printed,
                "Installed fixture.quick 2.0.0, with probe.quick.",
                "active fixture.quick 2.0.0 probe.quick",
                "\"CL\": 0.4",
                "|Active",
                "Removed fixture.quick 2.0.0.",
                "There is no method 'probe.quick'",
                "nonsense");
        assertFalse(
                printed.contains("org.kutta.formats 0")
                        || printed.contains("feasible directions")
                        || printed.contains("\tat "),
                printed);
    }

    @Test
    void bashCompletesCommandsOptionsAndMethods() throws Exception {
        assertEquals("serve shell schema\nverify\n--estimate-error\npanel.lattice\n", bash(0, home, """
            source share/completion/kutta.bash
            try() { COMP_WORDS=(kutta "$@"); COMP_CWORD=$#; _kutta; echo "${COMPREPLY[*]}"; }
            try s; try plugin v; try run x --est; try run x --method panel.latt
            """));
    }

    @Test
    void theSchemaTakesEveryExampleAndFindsSlips() throws Exception {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Files.readString(home.resolve("share/case.schema.json")));
        Function<String, String> faults = text -> schema.validate(
                        Json.line(new Load(LoadSettings.builder().build()).loadFromString(text)), InputFormat.JSON)
                .toString();
        for (Path example : new Installation(home).exampleCases()) {
            assertEquals("[]", faults.apply(Files.readString(example)), example::toString);
        }
        InFramework.assertMentions(faults.apply("flow: {alpah: 4, mach: fast}"), "alpah", "flow.mach");
        InFramework.assertMentions(
                faults.apply("{method: panel.lattice, options: {resolution: tiny}, geometry: {w: {type: wing}}}"),
                "options.resolution",
                "sections");
    }

    @Test
    void aProgramEmbedsIt() throws Exception {
        Files.writeString(folder.resolve("Embedding.java"), """
            public class Embedding {
                public static void main(String[] args) throws Exception {
                    try (var kutta = org.kutta.embed.Kutta.open(java.nio.file.Path.of(args[0]))) {
                        System.out.println(kutta.run("{method: formula, options: {outputs: {y: 6*7}}}").points().get(0).result().value("y"));
                    }
                }
            }
            """);
        InFramework.assertMentions(
                Programs.output(
                        0,
                        "",
                        Programs.in(
                                folder,
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "--add-modules=jdk.incubator.vector",
                                "-cp",
                                home.resolve("lib/kutta.jar"),
                                "Embedding.java",
                                home)),
                "42.0");
    }
}
