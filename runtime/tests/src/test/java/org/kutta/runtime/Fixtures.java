package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.api.coupling.Codec;
import org.kutta.api.coupling.Transfer;
import org.kutta.api.geometry.PartType;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.Solver;
import org.kutta.api.study.Driver;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.fixture.Affine;
import org.kutta.fixture.Counter;
import org.kutta.fixture.Idle;
import org.kutta.fixture.Numbers;
import org.kutta.fixture.Plate;
import org.kutta.fixture.Probe;
import org.kutta.fixture.Stepper;
import org.kutta.fixture.Suite;
import org.kutta.runtime.dist.Assemble;

/** An installation of the built checkout, and small bundles made from the classes of {@code org.kutta.fixture}. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("kutta.root"));

    /** A case that the probes accept, to which a test adds lines. */
    public static final String PLATE = "geometry:\n  p: {type: plate, area: 4}\n";

    private static final Path SCRATCH =
            ROOT.resolve("runtime/tests/target/scratch").resolve(System.getProperty("kutta.fork", "alone"));

    /** The installation. Its name holds what paths are apt to trip over. */
    public static final Path HOME = SCRATCH.resolve("my 100% home");

    /** Component types, methods with and without ports, a driver and a validation suite. */
    public static final Path PLUGINS = SCRATCH.resolve("plugins");

    static {
        try {
            delete(SCRATCH);
            Assemble.assemble(ROOT, HOME);
            Files.createDirectories(PLUGINS);
            bundle(
                    PLUGINS,
                    "parts",
                    "1.0.0",
                    "",
                    component(Plate.class, PartType.class, Map.of("id", "plate", "rank", 1)),
                    component(Plate.class, PartType.class, Map.of("id", "fin", "rank", 0)),
                    component(Plate.class, PartType.class, Map.of("id", "blob", "rank", 0)),
                    component(Suite.class, ValidationSuite.class, Map.of()));
            bundle(
                    PLUGINS,
                    "linked",
                    "1.0.0",
                    ",org.kutta.api.coupling",
                    component(Affine.class, Solver.class, Map.of("id", "probe.affine")),
                    component(Affine.class, Solver.class, Map.of("id", "probe.needy")),
                    component(Numbers.Storage.class, Codec.class, Map.of("id", "codec")),
                    component(Numbers.FromPoint.class, Transfer.class, Map.of("id", "transfer")));
            bundle(
                    PLUGINS,
                    "driver",
                    "1.0.0",
                    ",org.kutta.api.study",
                    component(Stepper.class, Driver.class, Map.of()));
            probe(PLUGINS, "quick", 1);
            probe(PLUGINS, "slow", 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Fixtures() {}

    /** Returns the product's bundles. */
    public static List<Path> product() {
        return Container.jarsIn(HOME.resolve("bundles"));
    }

    public static List<Path> productAndProbes() {
        return Stream.concat(product().stream(), Container.jarsIn(PLUGINS).stream())
                .toList();
    }

    /** Makes the method {@code probe.NAME}. The quick one stops at Mach 1 and the others at 2; each warns from half of that. */
    public static Path probe(Path folder, String name, int release) throws IOException {
        return probe(folder, name, release + ".0.0", release);
    }

    public static Path probe(Path folder, String name, String version, int release) throws IOException {
        boolean quick = name.equals("quick");
        Map<String, Object> properties = Map.of(
                "id", "probe." + name, "release", release, "seconds", quick ? 1 : 10, "machLimit", quick ? 1 : 2);
        return bundle(folder, name, version, "", component(Probe.class, Solver.class, properties));
    }

    /** Makes a bundle with another version of the plate, and with a variant. */
    public static Path extras(Path folder, int release) throws IOException {
        return bundle(
                folder,
                "extras",
                release + ".0.0",
                "",
                component(Plate.class, PartType.class, Map.of("id", "plate", "rank", 1)),
                component(Idle.class, LinearSolver.class, Map.of()));
    }

    public static Path counter(Path folder) throws IOException {
        return bundle(folder, "counter", "1.0.0", "", component(Counter.class, Solver.class, Map.of()));
    }

    public static void touch(Path file) {
        try {
            Files.writeString(file, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String component(Class<?> implementation, Class<?> service, Map<String, Object> properties) {
        StringBuilder xml =
                new StringBuilder("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='%s'>"
                        .formatted(properties.getOrDefault("id", "suite")));
        properties.forEach((name, value) -> xml.append("<property name='%s' value='%s'/>".formatted(name, value)));
        return xml
                + "<service><provide interface='%s'/></service><implementation class='%s'/></scr:component>"
                        .formatted(service.getName(), implementation.getName());
    }

    public static Path bundle(Path folder, String name, String version, String moreImports, String... components)
            throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "fixture." + name);
        headers.putValue("Bundle-Version", version);
        headers.putValue("Service-Component", "OSGI-INF/*.xml");
        headers.putValue(
                "Import-Package",
                Stream.of("", ".boundary", ".geometry", ".input", ".result", ".solver", ".validation")
                                .map("org.kutta.api"::concat)
                                .collect(Collectors.joining(","))
                        + moreImports);
        Path jar = folder.resolve(name + "-" + version + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> classes = Files.list(Container.jarOf(Probe.class).resolve("org/kutta/fixture"))) {
            for (Path file : classes.toList()) {
                out.putNextEntry(new JarEntry("org/kutta/fixture/" + file.getFileName()));
                Files.copy(file, out);
            }
            for (int i = 0; i < components.length; i++) {
                out.putNextEntry(new JarEntry("OSGI-INF/" + i + ".xml"));
                out.write(components[i].getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    /** Waits for a condition. The limit only keeps a broken test from hanging. */
    public static void await(String what, BooleanSupplier condition) {
        Instant limit = Instant.now().plus(Duration.ofSeconds(60));
        while (!condition.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(limit), "Gave up waiting until " + what);
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** Returns the names in a folder, hidden ones too. */
    public static Set<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
