package org.kutta.transonic.adaptive.sparse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** LU factors without their small entries (Saad's ILUT, Numer. Linear Algebra Appl. 1, 1994). */
public final class IncompleteLu {
    /** No pivot falls below this share of its row's scale. */
    private static final double LEAST_PIVOT = 0.02;

    /** A row keeps about this many entries on each side of the diagonal before its tolerance rises. */
    private static final int CROWDED = 60;

    /** The rows of one triangle, without the diagonal. */
    private static final class Triangle {
        final int[] start;
        int[] column;
        float[] value;
        int length;

        Triangle(int rows, int capacity) {
            start = new int[rows + 1];
            column = new int[capacity];
            value = new float[capacity];
        }

        void add(int where, double entry) {
            if (length == column.length) {
                column = Arrays.copyOf(column, length + length / 2 + 16);
                value = Arrays.copyOf(value, column.length);
            }
            column[length] = where;
            value[length++] = (float) entry;
        }

        double dot(int row, double[] x) {
            return SparseMatrix.dot(column, value, start[row], start[row + 1], x);
        }
    }

    private final Triangle lower;
    private final Triangle upper;
    private final double[] inversePivot;

    /**
     * Factorises a matrix.
     *
     * @param sizes for each row, about what its diagonal would be without penalties, which must not hide the entries beside them
     * @param tolerance an entry is dropped below this share of the geometric mean of its row's and its column's scale
     */
    public IncompleteLu(SparseMatrix matrix, IntToDoubleFunction sizes, double tolerance) {
        lower = new Triangle(matrix.rows, matrix.value.length * 2 / 3);
        upper = new Triangle(matrix.rows, matrix.value.length * 2 / 3);
        inversePivot = new double[matrix.rows];
        double[] roots = new double[matrix.rows];
        for (int row = 0; row < matrix.rows; row++) {
            double largest = 1e-30;
            for (int n = matrix.start[row]; n < matrix.start[row + 1]; n++) {
                largest = Math.max(largest, Math.abs(matrix.value[n]));
            }
            roots[row] = Math.sqrt(Math.min(largest, sizes.applyAsDouble(row)));
        }
        WorkRow work = new WorkRow(matrix.rows);
        for (int row = 0; row < matrix.rows; row++) {
            work.begin(row);
            for (int n = matrix.start[row]; n < matrix.start[row + 1]; n++) {
                work.add(matrix.column[n], matrix.value[n]);
            }
            eliminate(row, work, roots, tolerance * roots[row]);
        }
    }

    public double[] solve(double[] right) {
        double[] x = new double[inversePivot.length];
        for (int row = 0; row < x.length; row++) {
            x[row] = right[row] - lower.dot(row, x);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] - upper.dot(row, x)) * inversePivot[row];
        }
        return x;
    }

    private void eliminate(int row, WorkRow work, double[] roots, double limit) {
        for (int above = work.nextLeft(); above >= 0; above = work.nextLeft()) {
            if (Math.abs(work.values[above]) > limit * roots[above]) {
                double factor = work.values[above] * inversePivot[above];
                lower.add(above, factor);
                for (int n = upper.start[above]; n < upper.start[above + 1]; n++) {
                    work.add(upper.column[n], -factor * upper.value[n]);
                }
            }
        }
        double raised = limit;
        do {
            upper.length = upper.start[row];
            for (int n = 0; n < work.rights; n++) {
                int column = work.right[n];
                if (Math.abs(work.values[column]) > raised * roots[column]) {
                    upper.add(column, work.values[column]);
                }
            }
            raised *= 1.5;
        } while (upper.length - upper.start[row] > CROWDED && raised < Double.MAX_VALUE);
        lower.start[row + 1] = lower.length;
        upper.start[row + 1] = upper.length;
        double least = LEAST_PIVOT * roots[row] * roots[row];
        inversePivot[row] = 1 / Math.max(Math.abs(work.values[row]), least);
    }

    /** The row being eliminated. Its columns left of the diagonal wait in a heap. */
    private static final class WorkRow {
        final double[] values;
        final int[] right;
        int rights;

        /** One more than the last row in which each column had an entry. */
        private final int[] seen;

        private final int[] heap;
        private int lefts;
        private int row;

        WorkRow(int width) {
            values = new double[width];
            right = new int[width];
            seen = new int[width];
            heap = new int[width];
        }

        void begin(int next) {
            row = next;
            rights = 0;
            seen[row] = row + 1;
            values[row] = 0;
        }

        void add(int column, double value) {
            if (seen[column] > row) {
                values[column] += value;
                return;
            }
            seen[column] = row + 1;
            values[column] = value;
            if (column > row) {
                right[rights++] = column;
                return;
            }
            int at = lefts++;
            for (; at > 0 && heap[(at - 1) / 2] > column; at = (at - 1) / 2) {
                heap[at] = heap[(at - 1) / 2];
            }
            heap[at] = column;
        }

        /** Takes the least column from the heap, or returns −1. */
        int nextLeft() {
            if (lefts == 0) {
                return -1;
            }
            int least = heap[0];
            int last = heap[--lefts];
            int at = 0;
            for (int child = 1; child < lefts; child = 2 * at + 1) {
                child += child + 1 < lefts && heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= last) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = last;
            return least;
        }
    }
}
