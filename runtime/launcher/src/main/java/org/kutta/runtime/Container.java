package org.kutta.runtime;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.engine.Engine;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * An embedded Felix with its bundles started. The contracts stay on the class path and are exported by the system
 * bundle, so that the caller and the bundles share their classes.
 */
public final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;
    private static final long SCRATCH_BYTES = 32 << 20;

    private final Path storage;
    private final Felix felix;
    private final List<Diagnostic> problems = new ArrayList<>();

    /**
     * Starts the framework. A jar that cannot be started becomes a {@link #problems() problem} and harms nothing else.
     *
     * @param jars bundles, which are read in place
     * @param debug whether the framework logs its errors
     */
    public Container(List<Path> jars, boolean debug) throws IOException, BundleException {
        Preloader.begin();
        storage = scratchFolder();
        felix = new Felix(configuration(storage, debug));
        felix.start();
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                installed.put(jar, add(jar));
            } catch (BundleException e) {
                problems.add(problem(jar, e));
            }
        }
        VectorModule.load(); // waits for the preloader, if it is still at it
        for (Map.Entry<Path, Bundle> bundle : installed.entrySet()) {
            try {
                start(bundle.getValue());
            } catch (BundleException e) {
                problems.add(problem(bundle.getKey(), e));
            }
        }
    }

    /** Felix writes and rewrites small files for each bundle, which is quickest where they stay in memory. */
    private static Path scratchFolder() throws IOException {
        String name =
                "kutta-" + Long.toHexString(System.currentTimeMillis()) + "-" + Long.toHexString(System.nanoTime());
        Path memory = Path.of("/dev/shm");
        boolean usable = Files.isWritable(memory) && memory.toFile().getUsableSpace() > SCRATCH_BYTES;
        return Files.createDirectory((usable ? memory : Path.of(System.getProperty("java.io.tmpdir"))).resolve(name));
    }

    /** Returns the jars in a folder, by name. */
    public static List<Path> jarsIn(Path folder) {
        List<Path> jars = new ArrayList<>();
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
                jars.add(folder.resolve(name));
            }
        }
        Collections.sort(jars);
        return jars;
    }

    /** Returns the jar that a class comes from. */
    public static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> configuration(Path storage, boolean debug) throws IOException {
        String exports;
        try (JarFile contracts = new JarFile(jarOf(Engine.class).toFile(), false)) {
            exports = contracts.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        }
        Map<String, String> configuration = new HashMap<>();
        configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports + "," + VectorModule.NAME);
        configuration.put("felix.systempackages.calculate.uses", "false");
        configuration.put("felix.resolver.parallelism", "1");
        configuration.put("felix.cache.locking", "false");
        configuration.put("felix.service.urlhandlers", "false");
        configuration.put("felix.log.level", debug ? "2" : "0");
        configuration.put("ds.log.enabled", Boolean.toString(debug));
        return configuration;
    }

    /** Installs and starts one more bundle. Sessions opened from now on see it. */
    public Bundle install(Path jar) throws BundleException {
        Bundle bundle = add(jar);
        try {
            start(bundle);
        } catch (BundleException e) {
            bundle.uninstall();
            throw e;
        }
        return bundle;
    }

    private Bundle add(Path jar) throws BundleException {
        // Felix decodes per cent signs in a reference, and nothing else.
        String location = "reference:file:" + jar.toAbsolutePath().toString().replace("%", "%25");
        Bundle bundle = context().installBundle(location);
        if (bundle.getSymbolicName() == null) {
            bundle.uninstall();
            throw new BundleException("Its manifest has no Bundle-SymbolicName", BundleException.MANIFEST_ERROR);
        }
        return bundle;
    }

    private static void start(Bundle bundle) throws BundleException {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    private static Diagnostic problem(Path jar, BundleException e) {
        Diagnostic problem = switch (e.getType()) {
            case BundleException.DUPLICATE_BUNDLE_ERROR ->
                Diagnostic.warning(
                        "This bundle is left out: one with its name and version is already installed.",
                        "Raise its version to have both.");
            case BundleException.RESOLVE_ERROR ->
                Diagnostic.warning(
                        "This bundle is left out: it needs " + missing(String.valueOf(e.getMessage()))
                                + ", which nothing installed provides.",
                        "Put the bundle that does beside it.");
            case BundleException.ACTIVATOR_ERROR ->
                Diagnostic.warning(
                        "This bundle is left out: it failed as it started (" + e.getCause() + ").",
                        "Repair or remove it.");
            default ->
                Diagnostic.warning(
                        "This file is left out: it is damaged, or is no OSGi bundle.",
                        "Copy it again, or build it with bnd.");
        };
        return problem.at(new Origin(jar.toString(), 0));
    }

    /** Picks the package out of the resolver's message. */
    private static String missing(String message) {
        String marker = "osgi.wiring.package=";
        int start = message.indexOf(marker);
        int end = message.indexOf(')', start);
        return start < 0 || end < 0
                ? "something (" + message + ")"
                : "a fitting version of the package " + message.substring(start + marker.length(), end);
    }

    /** Returns a warning for each jar that was left out at the start. */
    public List<Diagnostic> problems() {
        return List.copyOf(problems);
    }

    public BundleContext context() {
        return felix.getBundleContext();
    }

    public Engine engine() {
        ServiceReference<Engine> reference = context().getServiceReference(Engine.class);
        Engine engine = reference == null ? null : context().getService(reference);
        if (engine == null) {
            throw new IllegalStateException("the kernel bundle did not start");
        }
        return engine;
    }

    /** Removes the framework's scratch files without stopping it, which is all that a process about to exit needs. */
    public void discard() {
        delete(storage.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }

    @Override
    public void close() throws BundleException {
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            discard();
        }
    }
}
