package org.kutta.propfan.core.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the tables of public data that validation cases compare with. */
public final class DataFiles {
    private DataFiles() {}

    /** Returns the rows below a heading, separated by commas, semicolons or blanks. An empty cell is NaN. */
    public static List<double[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .map(line -> Arrays.stream(line.strip().split("[,;]|\\s+", -1))
                            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a path as YAML. */
    public static String quoted(Path path) {
        return "'" + path.toString().replace("'", "''") + "'";
    }
}
