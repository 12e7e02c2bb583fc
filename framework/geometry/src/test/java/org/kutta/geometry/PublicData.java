package org.kutta.geometry;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Finds the public data files. Without them a test is skipped, except in CI. */
public final class PublicData {
    private PublicData() {}

    /** Returns the lines of a file that hold just two numbers, times a factor. */
    public static List<double[]> pairs(String name, double factor) throws IOException {
        String folder = System.getenv("KUTTA_DATA");
        Path root = folder != null ? Path.of(folder) : Path.of(System.getProperty("kutta.root", "."), "../shared/data");
        assumeTrue(Files.isDirectory(root) || "true".equals(System.getenv("CI")), "no public data in " + root);
        return Files.readAllLines(root.resolve(name), StandardCharsets.ISO_8859_1).stream()
                .map(String::strip)
                .filter(line -> line.matches("[-.\\d]*\\d[\\s,]+[-.\\d]*\\d"))
                .map(line -> Arrays.stream(line.split("[\\s,]+", -1))
                        .mapToDouble(word -> factor * Double.parseDouble(word))
                        .toArray())
                .toList();
    }
}
