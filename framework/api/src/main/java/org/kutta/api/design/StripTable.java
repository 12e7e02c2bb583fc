package org.kutta.api.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/**
 * A quantity along the upper and the lower side of streamwise strips, such as pressure coefficients or changes of ordinate.
 *
 * @param strips by rising place
 * @param hasLower whether the lower side is given; if not, its values are zero
 */
public record StripTable(List<Strip> strips, boolean hasLower) {
    /** No strips, and so zero everywhere. */
    public static final StripTable NONE = new StripTable(List.of(), true);

    public StripTable {
        strips = List.copyOf(strips);
    }

    /** The values at a fraction of the chord. */
    public record Row(double x, double upper, double lower) {
        double value(boolean isUpper) {
            return isUpper ? upper : lower;
        }

        private double angle() {
            return Math.acos(1 - 2 * x);
        }
    }

    /**
     * One strip.
     *
     * @param place as for {@link Reshapable}
     * @param rows two or more, by rising x from 0 to 1
     */
    public record Strip(double place, List<Row> rows) {
        public Strip {
            rows = List.copyOf(rows);
        }

        private double at(double x, boolean isUpper, boolean isSmooth) {
            int n = 1;
            while (n < rows.size() - 1 && rows.get(n).x < x) {
                n++;
            }
            Row from = rows.get(n - 1);
            Row to = rows.get(n);
            double within = Math.max(from.x, Math.min(to.x, x));
            double rise = to.value(isUpper) - from.value(isUpper);
            if (!isSmooth) {
                return from.value(isUpper) + rise * (within - from.x) / (to.x - from.x);
            }
            // Hermite's cubic in the angle whose cosine spaces the chord.
            double width = to.angle() - from.angle();
            double t = (Math.acos(1 - 2 * within) - from.angle()) / width;
            double bow = (1 - t) * (width * slope(n - 1, isUpper) - rise) - t * (width * slope(n, isUpper) - rise);
            return from.value(isUpper) + t * rise + t * (1 - t) * bow;
        }

        private double slope(int n, boolean isUpper) {
            if (n == 0 || n == rows.size() - 1) {
                return 0;
            }
            return (rows.get(n + 1).value(isUpper) - rows.get(n - 1).value(isUpper))
                    / (rows.get(n + 1).angle() - rows.get(n - 1).angle());
        }
    }

    /**
     * Interpolates linearly, and holds the values beyond the ends.
     *
     * @param isRing whether the last strip is followed by the first
     */
    public double at(double place, double x, boolean isUpper, boolean isRing) {
        return at(place, isRing, strip -> strip.at(x, isUpper, false));
    }

    /** The same, but with no kinks along the chord. */
    public double smoothlyAt(double place, double x, boolean isUpper, boolean isRing) {
        return at(place, isRing, strip -> strip.at(x, isUpper, true));
    }

    private double at(double place, boolean isRing, ToDoubleFunction<Strip> value) {
        if (strips.isEmpty()) {
            return 0;
        }
        double at = isRing ? place - Math.floor(place - strips.get(0).place) : place;
        int n = 0;
        while (n < strips.size() - 1 && strips.get(n + 1).place <= at) {
            n++;
        }
        Strip own = strips.get(n);
        boolean isLast = n == strips.size() - 1;
        if (at <= own.place || (isLast && !isRing)) {
            return value.applyAsDouble(own);
        }
        Strip next = strips.get(isLast ? 0 : n + 1);
        double share = (at - own.place) / (next.place + (isLast ? 1 : 0) - own.place);
        return (1 - share) * value.applyAsDouble(own) + share * value.applyAsDouble(next);
    }

    /** Returns the smooth sum of two tables, on the strips of both and at the other's chord fractions. */
    public StripTable plus(StripTable other, boolean isRing) {
        if (strips.isEmpty() || other.strips.isEmpty()) {
            return strips.isEmpty() ? other : this;
        }
        DoubleFunction<Strip> sum = place -> new Strip(
                place,
                other.strips.get(0).rows.stream()
                        .map(row -> new Row(
                                row.x,
                                smoothlyAt(place, row.x, true, isRing) + other.smoothlyAt(place, row.x, true, isRing),
                                smoothlyAt(place, row.x, false, isRing)
                                        + other.smoothlyAt(place, row.x, false, isRing)))
                        .toList());
        return new StripTable(
                Stream.concat(strips.stream(), other.strips.stream())
                        .mapToDouble(Strip::place)
                        .sorted()
                        .distinct()
                        .mapToObj(sum)
                        .toList(),
                true);
    }

    /** Returns it as a table that can be read back. */
    public Table toTable(String name, String title, String meaning) {
        List<Quantity> columns = List.of(
                Quantity.of(
                        "strip", "", "Fraction of the span, or of a turn clockwise from the top as seen from behind"),
                Quantity.of("x/c", "", "Fraction of the chord"),
                Quantity.of("upper", "", meaning + " of the upper or outer side"),
                Quantity.of("lower", "", meaning + " of the lower or inner side"));
        Table.Builder table = Table.builder(name, title, columns.subList(0, hasLower ? 4 : 3));
        for (Strip strip : strips) {
            strip.rows.forEach(row -> table.row(
                    Arrays.copyOf(new Object[] {strip.place, row.x, row.upper, row.lower}, hasLower ? 4 : 3)));
        }
        return table.build();
    }
}
