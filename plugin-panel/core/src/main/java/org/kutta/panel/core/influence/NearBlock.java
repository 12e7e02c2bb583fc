package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The stored influences on a few neighbouring rows: a dense block, of those variables that reach them. */
public final class NearBlock {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    /** So many variables of a block fit the first-level cache while they are transposed. */
    private static final int TILE = 16;

    private final int[] rows;
    private final int[] columns;

    /** Row by row. Single precision halves the memory, and is well within the multipoles' error. */
    private final float[] values;

    NearBlock(int[] rows, int[] columns) {
        this.rows = rows;
        this.columns = Arrays.copyOf(columns, FLOATS.loopBound(columns.length + FLOATS.length() - 1));
        values = new float[rows.length * this.columns.length];
    }

    /** Adds a block of probes' influences, which are in the order of the first so many columns, each to its row. */
    void add(int[] rowOfLane, List<Probe> probes, double[] variables, int count) {
        for (int from = 0; from < count; from += TILE) {
            addTile(rowOfLane, probes, variables, from, Math.min(count, from + TILE));
        }
    }

    private void addTile(int[] rowOfLane, List<Probe> probes, double[] variables, int from, int to) {
        for (int lane = 0; lane < rowOfLane.length; lane++) {
            double weight = probes.get(lane).weight();
            int first = rowOfLane[lane] * columns.length;
            for (int column = from; column < to; column++) {
                values[first + column] += (float) (weight * variables[column * BLOCK + lane]);
            }
        }
    }

    /** Adds factor × this block × each vector of variables to each vector of rows. */
    public void multiply(double factor, List<double[]> variables, double[][] sums) {
        float[][] gathered = new float[variables.size()][columns.length];
        for (int k = 0; k < gathered.length; k++) {
            double[] vector = variables.get(k);
            for (int column = 0; column < columns.length; column++) {
                gathered[k][column] = (float) vector[columns[column]];
            }
        }
        for (int row = 0; row < rows.length; row++) {
            for (int k = 0; k < gathered.length; k++) {
                sums[k][rows[row]] += factor * dot(row * columns.length, gathered[k]);
            }
        }
    }

    /** Calls the kernel for {@link WarmUp}: so many times, of which all but the first few do nothing. */
    static void exercise(int calls, int full) {
        NearBlock block = new NearBlock(new int[1], new int[4 * FLOATS.length()]);
        float[] none = {};
        for (int call = 0; call < calls; call++) {
            block.dot(0, call < full ? block.values : none);
        }
    }

    private float dot(int first, float[] vector) {
        if (vector.length == 0) {
            return 0;
        }
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int i = 0; i < vector.length; i += FLOATS.length()) {
            sum = FloatVector.fromArray(FLOATS, values, first + i).fma(FloatVector.fromArray(FLOATS, vector, i), sum);
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    /** Adds its part of a smaller matrix, given where each row and variable lies in that; negative for none. */
    public void copyTo(double[][] matrix, IntUnaryOperator rowAt, IntUnaryOperator columnAt) {
        for (int column = 0; column < columns.length; column++) {
            int target = columnAt.applyAsInt(columns[column]);
            for (int row = 0; target >= 0 && row < rows.length; row++) {
                matrix[rowAt.applyAsInt(rows[row])][target] += values[row * columns.length + column];
            }
        }
    }
}
