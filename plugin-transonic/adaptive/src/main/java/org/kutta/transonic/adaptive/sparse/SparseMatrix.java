package org.kutta.transonic.adaptive.sparse;

import java.util.Arrays;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Chunks;

/** A matrix in compressed rows. */
public final class SparseMatrix {
    private static final int CHUNK = 8192;

    /** Gives the entries of a row. */
    @FunctionalInterface
    public interface Source {
        void fill(int row, Row entries);
    }

    /** Sums the entries of one row after another. */
    public static final class Row {
        /** One more than each column's place in the present row, or zero. */
        private final int[] place;

        private double[] sums = new double[256];
        private int[] columns = new int[32 * CHUNK];
        private float[] values = new float[32 * CHUNK];
        private int begin;
        private int count;

        private Row(int width) {
            place = new int[width];
        }

        public void add(int column, double value) {
            int at = place[column];
            if (at > 0) {
                sums[at - 1] += value;
            } else {
                open(column, value);
            }
        }

        private void open(int column, double value) {
            if (count == sums.length) {
                sums = Arrays.copyOf(sums, 2 * count);
            }
            if (begin + count == columns.length) {
                columns = Arrays.copyOf(columns, 2 * columns.length);
                values = Arrays.copyOf(values, columns.length);
            }
            columns[begin + count] = column;
            sums[count] = value;
            place[column] = ++count;
        }

        private int finish() {
            for (int n = 0; n < count; n++) {
                values[begin + n] = (float) sums[n];
                place[columns[begin + n]] = 0;
            }
            int length = count;
            begin += count;
            count = 0;
            return length;
        }
    }

    final int rows;
    final int width;
    final int[] start;
    final int[] column;
    final float[] value;

    private SparseMatrix(int width, int[] start, int[] column, float[] value) {
        rows = start.length - 1;
        this.width = width;
        this.start = start;
        this.column = column;
        this.value = value;
    }

    public static SparseMatrix of(int rows, int width, Source source, RunContext run) {
        int chunks = (rows + CHUNK - 1) / CHUNK;
        int[] start = new int[rows + 1];
        int[][] columns = new int[chunks][];
        float[][] values = new float[chunks][];
        run.parallel(chunks, chunk -> {
            Row entries = new Row(width);
            for (int row = chunk * CHUNK; row < Math.min(rows, (chunk + 1) * CHUNK); row++) {
                source.fill(row, entries);
                start[row + 1] = entries.finish();
            }
            columns[chunk] = entries.columns;
            values[chunk] = entries.values;
        });
        for (int row = 0; row < rows; row++) {
            start[row + 1] += start[row];
        }
        int[] column = new int[start[rows]];
        float[] value = new float[start[rows]];
        for (int chunk = 0; chunk < chunks; chunk++) {
            int first = start[chunk * CHUNK];
            int length = start[Math.min(rows, (chunk + 1) * CHUNK)] - first;
            System.arraycopy(columns[chunk], 0, column, first, length);
            System.arraycopy(values[chunk], 0, value, first, length);
        }
        return new SparseMatrix(width, start, column, value);
    }

    /** Adds a multiple of one of its rows, as far as a column, to another matrix's. */
    public void addRow(int row, double factor, int columns, Row entries) {
        for (int n = start[row]; n < start[row + 1]; n++) {
            if (column[n] < columns) {
                entries.add(column[n], factor * value[n]);
            }
        }
    }

    /** Returns its product with a vector. */
    public double[] times(double[] vector, RunContext run) {
        double[] product = new double[rows];
        Chunks.each(run, rows, (from, to) -> {
            for (int row = from; row < to; row++) {
                product[row] = dot(column, value, start[row], start[row + 1], vector);
            }
        });
        return product;
    }

    /** Returns a right side less its product with a vector. */
    double[] remainder(double[] right, double[] vector, RunContext run) {
        double[] rest = times(vector, run);
        for (int row = 0; row < rows; row++) {
            rest[row] = right[row] - rest[row];
        }
        return rest;
    }

    SparseMatrix times(SparseMatrix other, RunContext run) {
        return of(
                rows,
                other.width,
                (row, entries) -> {
                    for (int n = start[row]; n < start[row + 1]; n++) {
                        other.addRow(column[n], value[n], other.width, entries);
                    }
                },
                run);
    }

    SparseMatrix transposed() {
        int[] columns = column;
        Buckets byColumn = new Buckets(width, columns.length, n -> columns[n]);
        int[] rowOf = new int[column.length];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(rowOf, start[row], start[row + 1], row);
        }
        int[] turnedColumn = new int[column.length];
        float[] turnedValue = new float[column.length];
        for (int n = 0; n < column.length; n++) {
            turnedColumn[n] = rowOf[byColumn.items[n]];
            turnedValue[n] = value[byColumn.items[n]];
        }
        return new SparseMatrix(rows, byColumn.start, turnedColumn, turnedValue);
    }

    /** Returns the place of each row's entry on the diagonal. */
    int[] diagonal() {
        int[] diagonal = new int[rows];
        for (int row = 0; row < rows; row++) {
            for (int n = start[row]; n < start[row + 1]; n++) {
                diagonal[row] = column[n] == row ? n : diagonal[row];
            }
        }
        return diagonal;
    }

    /** Sums in three chains, so that the additions overlap. */
    static double dot(int[] column, float[] value, int from, int to, double[] vector) {
        double first = 0;
        double second = 0;
        double third = 0;
        int n = from;
        for (; n + 2 < to; n += 3) {
            first += value[n] * vector[column[n]];
            second += value[n + 1] * vector[column[n + 1]];
            third += value[n + 2] * vector[column[n + 2]];
        }
        for (; n < to; n++) {
            first += value[n] * vector[column[n]];
        }
        return first + second + third;
    }
}
