package org.kutta.euler.multiblock.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers in text. */
final class Numerals {
    private Numerals() {}

    /** Returns the numbers on each line of a file that holds only numbers. An empty cell between commas is NaN. */
    static List<double[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> line.matches("[-+.,\\dE\\s]+") && !line.isBlank())
                    .map(Numerals::numbers)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] numbers(String text) {
        return Pattern.compile(",|\\s+")
                .splitAsStream(text.strip())
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
