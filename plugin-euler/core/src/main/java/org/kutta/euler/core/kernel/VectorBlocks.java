package org.kutta.euler.core.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The block kernels with a column in each vector. Its last three lanes run into the next column, and are never read back. */
final class VectorBlocks implements BlockKernels {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;

    static boolean fit() {
        return FloatVector.SPECIES_PREFERRED.length() >= STRIDE;
    }

    private static FloatVector at(float[] values, int index) {
        return FloatVector.fromArray(EIGHT, values, index);
    }

    private static FloatVector all(float value) {
        return FloatVector.broadcast(EIGHT, value);
    }

    @Override
    public void subtract(float[] blocks, int[] columns, int from, int to, float[] vectors, float[] sum) {
        for (int link = from; link < to; link++) {
            int a = BLOCK * link;
            int x = STRIDE * columns[link];
            FloatVector first =
                    at(blocks, a).fma(all(vectors[x]), at(blocks, a + 5).mul(all(vectors[x + 1])));
            FloatVector second = at(blocks, a + 10)
                    .fma(all(vectors[x + 2]), at(blocks, a + 15).mul(all(vectors[x + 3])));
            at(sum, 0)
                    .sub(at(blocks, a + 20).fma(all(vectors[x + 4]), first.add(second)))
                    .intoArray(sum, 0);
        }
    }

    @Override
    public void multiply(float[] blocks, int number, float[] vector, float[] out) {
        int a = BLOCK * number;
        FloatVector first = at(blocks, a).fma(all(vector[0]), at(blocks, a + 5).mul(all(vector[1])));
        FloatVector second =
                at(blocks, a + 10).fma(all(vector[2]), at(blocks, a + 15).mul(all(vector[3])));
        at(blocks, a + 20).fma(all(vector[4]), first.add(second)).intoArray(out, STRIDE * number);
    }

    @Override
    public void add(float factor, float[] blocks, int from, float[] sums, int to) {
        FloatVector scale = all(factor);
        at(blocks, from).fma(scale, at(sums, to)).intoArray(sums, to);
        at(blocks, from + 8).fma(scale, at(sums, to + 8)).intoArray(sums, to + 8);
        at(blocks, from + 16).fma(scale, at(sums, to + 16)).intoArray(sums, to + 16);
        sums[to + 24] += factor * blocks[from + 24];
    }
}
