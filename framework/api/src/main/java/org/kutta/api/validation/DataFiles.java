package org.kutta.api.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the tables of public data that validation cases compare with. */
public final class DataFiles {
    private static final Pattern GAP = Pattern.compile("\\s*[,;]\\s*|\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private DataFiles() {}

    /** Returns the lines that hold numbers and nothing else, between commas, semicolons or blanks. An empty cell is NaN. */
    public static List<double[]> rows(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(GAP.split(line.strip(), -1)))
                    .filter(cells -> cells.stream()
                            .allMatch(cell ->
                                    cell.isEmpty() || NUMBER.matcher(cell).matches()))
                    .map(cells -> cells.stream()
                            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns those {@link #rows} that have no empty cell. */
    public static List<double[]> fullRows(Path file) {
        return rows(file).stream()
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .toList();
    }

    /** Returns a path as YAML. */
    public static String quoted(Path path) {
        return "'" + path.toString().replace("'", "''") + "'";
    }
}
