package org.kutta.api.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/**
 * Computed curves beside their reference, for the report of a validation.
 *
 * @param invertY whether y rises downward, as for pressure coefficients
 */
public record Figure(String title, String x, String y, boolean invertY, List<Curve> curves) {
    public Figure {
        curves = List.copyOf(curves);
    }

    /** A place on a curve. */
    public record Mark(double x, double y) {}

    /** A reference is drawn as its marks, and anything else as a line through them. */
    public record Curve(String name, boolean isReference, List<Mark> marks) {
        public Curve {
            marks = marks.stream()
                    .filter(mark -> Double.isFinite(mark.x + mark.y))
                    .toList();
        }
    }

    /** Starts a figure. A y of {@code Cp} is drawn upside down. */
    public static Figure of(String title, String x, String y) {
        return new Figure(title, x, y, y.equals(Quantity.CP.name()), List.of());
    }

    /** Adds a computed curve. */
    public Figure computed(String name, double[] xs, double[] ys) {
        return with(name, false, IntStream.range(0, xs.length).mapToObj(n -> new Mark(xs[n], ys[n])));
    }

    /** Adds the curve of the table's columns that the axes name. */
    public Figure computed(String name, Table table) {
        return computed(name, table.numbers(x), table.numbers(y));
    }

    /** Adds the curve of two columns of some rows. */
    public Figure computed(String name, List<double[]> rows, int xColumn, int yColumn) {
        return with(name, false, rows.stream().map(row -> new Mark(row[xColumn], row[yColumn])));
    }

    /** Adds an exact or measured curve. */
    public Figure reference(String name, double[] xs, double[] ys) {
        return with(name, true, IntStream.range(0, xs.length).mapToObj(n -> new Mark(xs[n], ys[n])));
    }

    /** Adds the exact or measured curve of two columns of some rows. */
    public Figure reference(String name, List<double[]> rows, int xColumn, int yColumn) {
        return with(name, true, rows.stream().map(row -> new Mark(row[xColumn], row[yColumn])));
    }

    private Figure with(String name, boolean isReference, Stream<Mark> marks) {
        Curve added = new Curve(name, isReference, marks.toList());
        return new Figure(
                title,
                x,
                y,
                invertY,
                Stream.concat(curves.stream(), Stream.of(added)).toList());
    }
}
