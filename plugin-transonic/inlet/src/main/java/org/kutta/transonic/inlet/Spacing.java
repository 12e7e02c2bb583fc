package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Places the lines of one direction, given the widths that are wanted here and there. */
final class Spacing {
    private static final int BINS = 4000;

    private final double low;
    private final double high;
    private final double usual;
    private final double[] wanted = new double[BINS + 1];

    /** Starts with one width across the extent of the vehicle. */
    Spacing(double low, double high, double width) {
        this.low = low;
        this.high = Math.max(high, low + 1e-3 * width);
        usual = width;
        Arrays.fill(wanted, width);
    }

    void limit(double place, double width) {
        int bin = bin(place);
        wanted[bin] = Math.min(wanted[bin], width);
    }

    /**
     * Returns lines from {@code first} to {@code last}.
     *
     * @param factor on the wanted widths; the usual one grows by its cube root
     * @param growth of the width per unit of distance
     */
    double[] lines(double first, double last, double factor, double growth) {
        double[] width = Arrays.stream(wanted)
                .map(value -> Math.min(factor * value, Math.cbrt(factor) * usual))
                .toArray();
        double step = growth * (high - low) / BINS;
        for (int n = 1; n <= BINS; n++) {
            width[n] = Math.min(width[n], width[n - 1] + step);
        }
        for (int n = BINS - 1; n >= 0; n--) {
            width[n] = Math.min(width[n], width[n + 1] + step);
        }
        // Marches in tenths of a cell, and then spreads a whole number of cells over the marks.
        DoubleStream.Builder marks = DoubleStream.builder();
        double place = first;
        while (place < last) {
            marks.add(place);
            place += 0.1 * (width[bin(place)] + 1.6 * growth * Math.max(0, Math.max(low - place, place - high)));
        }
        double[] mark = marks.add(place).build().toArray();
        int end = mark.length - 1;
        double total = end - (place - last) / (place - mark[end - 1]);
        int cells = (int) Math.max(2, Math.round(total / 10));
        double[] lines = new double[cells + 1];
        for (int n = 0; n < cells; n++) {
            double at = total * n / cells;
            lines[n] = mark[(int) at] + (at - (int) at) * (mark[(int) at + 1] - mark[(int) at]);
        }
        lines[cells] = last;
        return lines;
    }

    private int bin(double place) {
        return (int) Math.max(0, Math.min(BINS, Math.round(BINS * (place - low) / (high - low))));
    }
}
