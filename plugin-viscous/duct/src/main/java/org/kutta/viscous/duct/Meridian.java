package org.kutta.viscous.duct;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.viscous.core.Tables;

/** Two values at the points of lines that run aft, one outside another, to be looked up by x and radius. */
final class Meridian {
    private static final int VERSION = 1;
    private static final int HEAD = 2;

    /** Gives x, the radius and the two values. */
    @FunctionalInterface
    interface Source {
        double[] point(int line, int index);
    }

    /** By line, then x, the radius and the two values, then by point. */
    private final double[][][] lines;

    private Meridian(double[][][] lines) {
        this.lines = lines;
    }

    static Meridian of(int count, int points, Source source) {
        double[][][] lines = new double[count][4][points];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < points; i++) {
                double[] point = source.point(j, i);
                for (int k = 0; k < 4; k++) {
                    lines[j][k][i] = point[k];
                }
                // Beside a wall that turns back, a line is held from doing so.
                lines[j][0][i] = i == 0 ? point[0] : Math.max(point[0], Math.nextUp(lines[j][0][i - 1]));
            }
        }
        return new Meridian(lines);
    }

    /** Reads what {@link #numbers} gave. */
    static Meridian of(double[] numbers) {
        if (numbers[0] != VERSION) {
            throw new InputException(Diagnostic.error(
                    "The nacelle's field was stored by a later release.", "Run the case with --no-cache."));
        }
        int count = (int) numbers[1];
        DoubleBuffer rest = DoubleBuffer.wrap(numbers, HEAD, numbers.length - HEAD);
        double[][][] lines = new double[count][4][rest.remaining() / (4 * count)];
        Arrays.stream(lines).flatMap(Arrays::stream).forEachOrdered(rest::get);
        return new Meridian(lines);
    }

    double[] numbers() {
        return DoubleStream.concat(
                        DoubleStream.of(VERSION, lines.length),
                        Arrays.stream(lines).flatMap(Arrays::stream).flatMapToDouble(Arrays::stream))
                .toArray();
    }

    /** Returns the two values. They are held inside the first line, outside the last, and beyond the ends. */
    double[] at(double x, double radius) {
        int inner = 0;
        int outer = lines.length - 1;
        while (outer - inner > 1) {
            int middle = (inner + outer) / 2;
            if (value(middle, 1, x) < radius) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        double low = value(inner, 1, x);
        double t = Math.max(0, Math.min(1, (radius - low) / (value(outer, 1, x) - low)));
        return new double[] {
            (1 - t) * value(inner, 2, x) + t * value(outer, 2, x), (1 - t) * value(inner, 3, x) + t * value(outer, 3, x)
        };
    }

    /** Returns the radius of the first line. */
    double innermost(double x) {
        return value(0, 1, x);
    }

    private double value(int line, int which, double x) {
        return Tables.linear(lines[line][0], lines[line][which], x);
    }
}
