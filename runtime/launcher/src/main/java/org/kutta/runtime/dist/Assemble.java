package org.kutta.runtime.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Copies the jars of a built checkout into an installation: {@code lib} for the launcher's class path, and
 * {@code bundles} for every module that makes a bundle and for the bundles that those need. A running Kutta thus never
 * reads a jar that a build is rewriting. It adds the examples, the bundles of the console and of clusters, and the Maven repository.
 */
public final class Assemble {
    private static final String CLASS_PATH = "target/runtime.classpath";
    private static final String LAUNCHER = "runtime/launcher";

    private static final String CLUSTER = "runtime/cluster";

    private Assemble() {}

    /** Takes the checkout and the new installation's folder. */
    public static void main(String[] args) throws IOException {
        assemble(Path.of(args[0]), Path.of(args[1]));
    }

    public static void assemble(Path checkout, Path home) throws IOException {
        Path lib = Files.createDirectories(home.resolve("lib"));
        Path bundles = Files.createDirectories(home.resolve("bundles"));
        for (Path jar : jars(checkout.resolve(LAUNCHER))) {
            copy(jar, lib);
        }
        Path shell = Files.createDirectories(home.resolve("shell"));
        for (Path jar : needed(checkout.resolve("runtime/shell"))) {
            copy(jar, shell);
        }
        Path cluster = Files.createDirectories(home.resolve("cluster"));
        for (Path jar : jars(checkout.resolve(CLUSTER)).stream().limit(1).toList()) {
            copy(jar, cluster);
        }
        copyTree(checkout.resolve("examples"), home.resolve("examples"));
        Repository.write(checkout, home);
        for (Path family : children(checkout)) {
            for (Path module : children(family)) {
                List<Path> jars = jars(module);
                if (!jars.isEmpty() && isBundle(jars.get(0)) && !module.equals(checkout.resolve(CLUSTER))) {
                    for (Path jar : jars) {
                        if (isBundle(jar) && !Files.exists(lib.resolve(jar.getFileName()))) {
                            copy(jar, bundles);
                        }
                    }
                }
            }
        }
    }

    /** Returns a built module's own jar, and then those that it needs at run time. */
    private static List<Path> jars(Path module) throws IOException {
        List<Path> jars = new ArrayList<>();
        if (!Files.exists(module.resolve("pom.xml")) || !Files.exists(module.resolve(CLASS_PATH))) {
            return jars;
        }
        children(module.resolve("target")).stream()
                .filter(file -> file.toString().matches(".*(?<!-sources|-javadoc|-tests)\\.jar"))
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                .ifPresent(jars::add);
        if (!jars.isEmpty()) {
            jars.addAll(needed(module));
        }
        return jars;
    }

    private static List<Path> needed(Path module) throws IOException {
        Path list = module.resolve(CLASS_PATH);
        String needed = Files.exists(list) ? Files.readString(list).strip() : "";
        return needed.isEmpty()
                ? List.of()
                : Arrays.stream(needed.split(File.pathSeparator, -1))
                        .map(Path::of)
                        .toList();
    }

    private static boolean isBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue("Bundle-SymbolicName") != null;
        }
    }

    private static void copy(Path jar, Path folder) throws IOException {
        Files.copy(jar, folder.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Copies a file or a folder, without what tools have left in it. */
    static void copyTree(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        if (!Files.isDirectory(from)) {
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
        for (Path child : children(from)) {
            if (!String.valueOf(child.getFileName()).matches("\\..*|__pycache__|kutta-(results|workspace)")) {
                copyTree(child, to.resolve(child.getFileName()));
            }
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
