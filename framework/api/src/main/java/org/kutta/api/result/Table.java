package org.kutta.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** Rows of numbers and labels, with hints on how to plot them. */
public final class Table {
    /**
     * A line plot of a table.
     *
     * @param group a label column whose every value gets its own line, or empty for one line
     * @param invertY whether y increases downward, as for pressure coefficients
     */
    public record Plot(String title, String x, String y, String group, boolean invertY) {}

    private final String name;
    private final String title;
    private final List<Quantity> columns;
    private final List<List<Object>> rows;
    private final List<Plot> plots;
    private final List<String> formats;

    private Table(Builder builder) {
        name = builder.name;
        title = builder.title;
        columns = builder.columns;
        rows = List.copyOf(builder.rows);
        plots = List.copyOf(builder.plots);
        formats = List.copyOf(builder.formats);
    }

    /**
     * Starts a table.
     *
     * @param name names its file: lower-case words joined by hyphens
     */
    public static Builder builder(String name, String title, List<Quantity> columns) {
        return new Builder(name, title, columns);
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public List<Quantity> columns() {
        return columns;
    }

    /** Returns the rows. Each cell is a finite {@code Double} or a {@code String}; an empty string means no value. */
    public List<List<Object>> rows() {
        return rows;
    }

    public List<Plot> plots() {
        return plots;
    }

    /** Returns the same rows and plots under another name and title. */
    public Table renamed(String newName, String newTitle) {
        Builder copy = new Builder(newName, newTitle, columns);
        copy.rows.addAll(rows);
        copy.plots.addAll(plots);
        copy.formats.addAll(formats);
        return copy.build();
    }

    /** Returns the endings of the files that it is written to beside its CSV file. */
    public List<String> formats() {
        return formats;
    }

    /** Returns a column that holds only numbers. */
    public double[] numbers(String column) {
        int index = indexOf(columns, column);
        return rows.stream().mapToDouble(row -> (Double) row.get(index)).toArray();
    }

    /** Returns any column as text. */
    public List<String> labels(String column) {
        int index = indexOf(columns, column);
        return rows.stream().map(row -> row.get(index).toString()).toList();
    }

    private static int indexOf(List<Quantity> columns, String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(name)) {
                return i;
            }
        }
        throw new NoSuchElementException("No column '" + name + "'");
    }

    /** Collects a table's rows. */
    public static final class Builder {
        private final String name;
        private final String title;
        private final List<Quantity> columns;
        private final List<List<Object>> rows = new ArrayList<>();
        private final List<Plot> plots = new ArrayList<>();
        private final List<String> formats = new ArrayList<>();

        private Builder(String name, String title, List<Quantity> columns) {
            this.name = name;
            this.title = title;
            this.columns = List.copyOf(columns);
        }

        /** Adds a row of numbers and strings, one per column. */
        public Builder row(Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(name + " has " + columns.size() + " columns; got " + cells.length);
            }
            Object[] row = new Object[cells.length];
            for (int i = 0; i < cells.length; i++) {
                row[i] = cells[i] instanceof Number number
                        ? (Object) new Value(columns.get(i), number.doubleValue()).value()
                        : cells[i].toString();
            }
            rows.add(List.of(row));
            return this;
        }

        /** Asks the report for a plot of its columns. */
        public Builder plot(Plot plot) {
            Stream.of(plot.x(), plot.y(), plot.group())
                    .filter(column -> !column.isEmpty())
                    .forEach(column -> indexOf(columns, column));
            plots.add(plot);
            return this;
        }

        /**
         * Asks for a further file, from the installed writer of tables with this ending. If there is only a writer of whole runs,
         * the run gets one file, named by the ending alone.
         */
        public Builder alsoAs(String extension) {
            formats.add(extension);
            return this;
        }

        public Table build() {
            return new Table(this);
        }
    }
}
