package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the promise of docs/releases.md: what is public is marked and documented, and only ever grows. */
class ApiTest {
    private static final String PUBLIC = "org\\.kutta\\.(api(\\..*)?|embed|testkit)";
    private static final Path RELEASE = Fixtures.ROOT.resolve("target/release");

    /** Returns the {@code package-info.java} of each package that is exported, and its text. */
    private static Map<Path, String> exported() throws IOException {
        Map<Path, String> found = new TreeMap<>();
        for (Path source : Checkout.mainSources("")) {
            String text = source.endsWith("package-info.java") ? Files.readString(source) : "";
            if (text.contains("\n@Export")) {
                found.put(source, text);
            }
        }
        assertFalse(found.isEmpty());
        return found;
    }

    @Test
    void anExportedPackageIsPublicOrIsMarkedInternal() throws Exception {
        exported().forEach((info, text) -> {
            boolean isPublic = text.matches("(?s).*\npackage " + PUBLIC + ";.*");
            assertEquals(isPublic, text.contains("@Version(\"1."), info + " and its version");
            assertEquals(!isPublic, text.contains("@Export // internal"), info + " and its mark");
        });
        for (Path file : Fixtures.product()) {
            try (Jar bundle = new Jar(file.toFile())) {
                Domain.domain(bundle.getManifest())
                        .getExportPackage()
                        .forEach((name, clauses) ->
                                assertTrue(!name.startsWith("org.kutta.") || clauses.containsKey("x-internal:"), name));
            }
        }
    }

    @Test
    void everyExportedTypeIsDocumented() throws IOException {
        Set<Path> packages = exported().keySet();
        List<Path> sources = Checkout.mainSources("").stream()
                .filter(source -> packages.contains(source.resolveSibling("package-info.java")))
                .toList();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> bare = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                findBare(Trees.instance(task), new TreePath(unit), unit.getTypeDecls(), bare);
            }
        }
        assertEquals(List.of(), bare, "These types need Javadoc");
    }

    private static void findBare(Trees trees, TreePath parent, List<? extends Tree> members, List<String> bare) {
        for (Tree member : members) {
            if (member instanceof ClassTree type
                    && (parent.getLeaf().getKind() == Tree.Kind.INTERFACE
                            || !Collections.disjoint(
                                    type.getModifiers().getFlags(), Set.of(Modifier.PUBLIC, Modifier.PROTECTED)))) {
                TreePath path = new TreePath(parent, type);
                if (Objects.requireNonNullElse(trees.getDocComment(path), "").isBlank()) {
                    bare.add(type.getSimpleName() + " in "
                            + parent.getCompilationUnit().getSourceFile().getName());
                }
                findBare(trees, path, type.getMembers(), bare);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.kutta.api", "org.kutta.embed", "org.kutta.testkit"})
    void whatWasReleasedStillWorks(String artifact) throws Exception {
        assumeTrue(Files.isDirectory(RELEASE), "There is no release to compare with; .ci/release builds the last one");
        try (Jar older = jar(RELEASE, artifact);
                Jar newer = jar(Fixtures.HOME.resolve("lib"), artifact)) {
            assertEquals(List.of(), faults(older, newer));
        }
    }

    @Test
    void theBaselineFindsWhatIsLostAndWhatIsAddedUnderTheOldVersion() throws Exception {
        try (Jar whole = jar(Fixtures.HOME.resolve("lib"), "org.kutta.testkit");
                Jar less = jar(Fixtures.HOME.resolve("lib"), "org.kutta.testkit")) {
            less.remove("org/kutta/testkit/KuttaExtension.class");
            InFramework.assertMentions(faults(whole, less), "org.kutta.testkit would break", "KuttaExtension");
            InFramework.assertMentions(faults(less, whole), "org.kutta.testkit has grown");
        }
    }

    private static Jar jar(Path folder, String artifact) throws IOException {
        return new Jar(Container.jarsIn(folder).stream()
                .filter(file -> file.getFileName().toString().startsWith(artifact + "-"))
                .findFirst()
                .orElseThrow()
                .toFile());
    }

    /** By itself bnd accepts a breaking change that comes with a new major version, which the promise does not. */
    private static List<String> faults(Jar older, Jar newer) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info info :
                    new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, new Instructions("*"))) {
                if (breaks(info.packageDiff)) {
                    faults.add(info.packageName + " would break its users: " + changes(info.packageDiff));
                } else if (info.mismatch) {
                    faults.add(info.packageName + " has grown, so its @Version must be " + info.suggestedVersion);
                }
            }
        }
        return faults;
    }

    private static boolean breaks(Diff diff) {
        return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
    }

    private static String changes(Diff diff) {
        return diff.getDelta() == Delta.MAJOR
                ? diff.getChildren().stream()
                        .filter(child -> child.getDelta() != Delta.UNCHANGED)
                        .map(ApiTest::changes)
                        .collect(Collectors.joining(", ", diff.getName() + " {", "}"))
                : diff.getName() + " " + diff.getDelta();
    }
}
