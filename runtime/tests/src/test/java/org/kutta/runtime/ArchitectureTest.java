package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kutta.api.engine.Engine;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Holds the rules of docs/architecture.md, on the bundles as the framework has wired them. */
class ArchitectureTest extends InFramework {
    private static final String KERNEL = "framework/kernel";

    /** Returns each of the product's own bundles by its module, such as {@code framework/kernel}. */
    private Map<String, Bundle> modules() throws IOException {
        Map<String, Bundle> modules = new TreeMap<>();
        for (Path pom : Checkout.poms()) {
            for (Bundle bundle : container.context().getBundles()) {
                if (Files.readString(pom).contains("\n  <artifactId>" + bundle.getSymbolicName() + "</artifactId>")) {
                    modules.put(
                            Fixtures.ROOT.relativize(pom.getParent()).toString().replace('\\', '/'), bundle);
                }
            }
        }
        assertTrue(modules.containsKey(KERNEL), modules::toString);
        return modules;
    }

    private static Set<Bundle> imports(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getProvider().getBundle())
                .filter(provider -> provider.getBundleId() != 0)
                .collect(Collectors.toSet());
    }

    @Test
    void theContractsAndTheKernelDependOnNoOtherBundle() throws IOException {
        assertEquals(Set.of(), imports(modules().get(KERNEL)));
        try (JarFile api = new JarFile(Container.jarOf(Engine.class).toFile())) {
            String imported = api.getManifest()
                    .getMainAttributes()
                    .getValue("Import-Package")
                    .replaceAll("\"[^\"]*\"", "");
            for (String clause : imported.split(",", -1)) {
                assertTrue(clause.startsWith("java.") || clause.startsWith("org.kutta.api"), clause);
            }
        }
    }

    @Test
    void aFamilyIsImportedOnlyThroughItsCoreAndOnlyByItself() throws IOException {
        Map<String, Bundle> modules = modules();
        modules.forEach((user, bundle) -> modules.forEach((used, provider) -> {
            if (imports(bundle).contains(provider) && !used.startsWith("framework/")) {
                assertEquals(user.substring(0, user.indexOf('/')) + "/core", used, user + " imports from " + used);
            }
        }));
    }

    @Test
    void eachMethodIsABundleOfItsFamilyThatExportsNothing() throws IOException {
        List<InstalledMethod> methods;
        try (Session session = container.engine().open()) {
            methods = session.methods();
        }
        modules().forEach((module, bundle) -> {
            List<String> own = methods.stream()
                    .filter(method -> method.bundle().equals(bundle.getSymbolicName()))
                    .filter(method -> method.role() != InstalledMethod.Role.SCHEME)
                    .map(method -> method.description().id())
                    .toList();
            assertTrue(own.size() <= 1, module + " holds " + own);
            for (String id : own) {
                assertTrue(
                        module.startsWith("plugin-" + id.split("\\.", 2)[0] + "/") && !module.endsWith("/core"),
                        id + " is in " + module);
            }
            if (!own.isEmpty() || module.equals(KERNEL)) {
                assertEquals(
                        List.of(),
                        bundle.adapt(BundleWiring.class).getCapabilities(BundleRevision.PACKAGE_NAMESPACE),
                        module);
            }
        });
    }

    @Test
    void theKernelAndTheRuntimeNameNoMethodOrFamily() throws IOException {
        List<String> names = new ArrayList<>();
        try (Session session = container.engine().open()) {
            session.methods().forEach(method -> names.add(method.description().id()));
        }
        for (String family : Fixtures.names(Fixtures.ROOT)) {
            if (family.startsWith("plugin-")) {
                names.addAll(List.of(family, "org.kutta." + family.substring("plugin-".length())));
            }
        }
        List<Path> sources = new ArrayList<>(Checkout.mainSources("(framework/kernel|runtime/(?!benchmarks))"));
        assertFalse(sources.isEmpty());
        sources.add(Fixtures.ROOT.resolve("kutta"));
        for (Path source : sources) {
            String text = Files.readString(source);
            names.forEach(name -> assertFalse(text.contains(name), source + " names " + name));
        }
    }

    @Test
    void everyPackageIsNullMarked() throws IOException {
        for (Path source : Checkout.mainSources("")) {
            Path info = source.resolveSibling("package-info.java");
            assertTrue(Files.exists(info) && Files.readString(info).contains("@NullMarked"), info::toString);
        }
    }
}
