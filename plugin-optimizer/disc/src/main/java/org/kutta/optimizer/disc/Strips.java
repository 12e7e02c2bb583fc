package org.kutta.optimizer.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;

/** The lines on which a component is designed. Each stands in the middle of a band, and all bands are as wide. */
final class Strips {
    final Reshapable part;

    /** By side, upper first, and by strip. */
    final List<List<Line>> sides = new ArrayList<>();

    private final double first;
    private final double band;

    Strips(Reshapable part, int count, double[] span, boolean hasLower) {
        this.part = part;
        first = span[0];
        band = (span[1] - span[0]) / count;
        for (boolean isUpper : hasLower ? List.of(true, false) : List.of(true)) {
            sides.add(IntStream.range(0, count)
                    .mapToObj(n -> new Line(part, first + (n + 0.5) * band, isUpper))
                    .toList());
        }
    }

    int count() {
        return sides.get(0).size();
    }

    /** Returns every line, side after side. */
    List<Line> lines() {
        return sides.stream().flatMap(List::stream).toList();
    }

    /** Returns a place in units of strips, which is a whole number on a line. */
    double position(double place) {
        return (place - first) / band - 0.5;
    }

    /** Returns the strip that a number stands for: round a ring, or at the nearer end. */
    int strip(int number) {
        return part.isRing() ? Math.floorMod(number, count()) : Math.max(0, Math.min(count() - 1, number));
    }

    /** Returns the share of the outermost line's change that applies at a place. It fades over a band beyond the span designed. */
    double fade(double place) {
        double beyond = Math.max(-0.5 - position(place), position(place) - (count() - 0.5));
        return part.isRing() ? 1 : Math.max(0, Math.min(1, 1 - beyond));
    }

    /** Returns values that are given for each of the {@link #lines()}. */
    StripTable table(double[][] values) {
        List<StripTable.Strip> strips = new ArrayList<>();
        for (int strip = 0; strip < count(); strip++) {
            strips.add(strip(sides.get(0).get(strip).place, values, strip, 1));
        }
        return new StripTable(strips, sides.size() > 1);
    }

    private StripTable.Strip strip(double place, double[][] values, int strip, double factor) {
        return new StripTable.Strip(
                place,
                IntStream.range(0, Line.X.length)
                        .mapToObj(n -> new StripTable.Row(
                                Line.X[n],
                                factor * values[strip][n] + 0.0,
                                sides.size() > 1 ? factor * values[count() + strip][n] + 0.0 : 0))
                        .toList());
    }

    /** Returns the changes of ordinate, upwards on both sides, with the strips over which they fade. */
    StripTable offsets() {
        double[][] values = lines().stream()
                .map(line ->
                        Arrays.stream(line.offset).map(own -> line.sign() * own).toArray())
                .toArray(double[][]::new);
        List<StripTable.Strip> strips = new ArrayList<>(table(values).strips());
        double last = first + count() * band;
        for (int step = 0; step < 2 && !part.isRing(); step++) {
            double before = Math.max(0, first - step * band);
            double after = Math.min(1, last + step * band);
            if (first > 0 && before < strips.get(0).place()) {
                strips.add(0, strip(before, values, 0, fade(before)));
            }
            if (last < 1 - 1e-9 && after > strips.get(strips.size() - 1).place()) {
                strips.add(strip(after, values, count() - 1, fade(after)));
            }
        }
        return new StripTable(strips, true);
    }
}
