package org.kutta.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The modules and sources of the checkout under test. */
final class Checkout {
    private Checkout() {}

    static List<Path> poms() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String top : Fixtures.names(Fixtures.ROOT)) {
            if (Files.exists(Fixtures.ROOT.resolve(top).resolve("pom.xml"))) {
                try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve(top), 2)) {
                    files.filter(file -> file.endsWith("pom.xml")).forEach(found::add);
                }
            }
        }
        return found;
    }

    /** Returns the sources of the modules whose paths begin as a pattern says. */
    static List<Path> mainSources(String prefix) throws IOException {
        // Other tests change what is under target, so only the source folders are walked.
        List<Path> found = new ArrayList<>();
        for (Path pom : poms()) {
            Path sources = pom.resolveSibling("src/main/java");
            if (Files.isDirectory(sources)) {
                try (Stream<Path> files = Files.walk(sources)) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(found::add);
                }
            }
        }
        return found.stream()
                .filter(file -> Fixtures.ROOT
                        .relativize(file)
                        .toString()
                        .replace('\\', '/')
                        .matches(prefix + ".*/src/main/java/.*"))
                .toList();
    }
}
