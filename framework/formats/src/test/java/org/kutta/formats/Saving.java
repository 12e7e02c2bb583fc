package org.kutta.formats;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/** Makes random numbers, and saves rows of them in one of the many ways that people do. */
final class Saving {
    private final Random random;

    Saving(long seed) {
        random = new Random(seed);
    }

    int whole(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Returns a number with five decimals, so that any form of it reads back exactly. */
    double number(double least, double most) {
        return Math.rint(1e5 * (least + (most - least) * random.nextDouble())) / 1e5 + 0.0;
    }

    /** Returns a few rows. The first column rises from above 0 to below 1, and the others lie between two bounds each. */
    List<double[]> table(double... bounds) {
        int count = whole(5, 12);
        return IntStream.range(0, count)
                .mapToObj(row -> IntStream.rangeClosed(0, bounds.length / 2)
                        .mapToDouble(n -> n == 0
                                ? number((row + 0.2) / count, (row + 0.8) / count)
                                : number(bounds[2 * n - 2], bounds[2 * n - 1]))
                        .toArray())
                .toList();
    }

    PointGrid grid() {
        return new PointGrid(
                whole(2, 5),
                whole(2, 5),
                (row, column) -> new Vec3(number(row, row + 0.3), number(column + 1, column + 1.3), number(-0.3, 0.3)));
    }

    /** Saves lines whose words are parted by single blanks, and the rows below them. */
    byte[] file(String head, List<double[]> rows) {
        String text = head
                + rows.stream()
                        .map(row -> Arrays.stream(row)
                                .mapToObj(value -> String.format(Locale.ROOT, "%.5f", value))
                                .collect(Collectors.joining(" ", "", "\n")))
                        .collect(Collectors.joining());
        String separator = pick(" ", "   ", "\t", ",", ", ", ";");
        boolean decimalComma = separator.equals(";") && random.nextBoolean();
        return encoded((decimalComma ? text.replaceAll("(?<=\\d)\\.", ",") : text).replace(" ", separator));
    }

    byte[] encoded(String text) {
        return (pick("", "\uFEFF") + text.replace("\n", pick("\n", "\r\n", "\r")))
                .getBytes(Charset.forName(pick("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE")));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
