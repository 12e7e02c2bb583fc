package org.kutta.euler.core.kernel;

/** The reference form of the block kernels. */
final class ScalarBlocks implements BlockKernels {
    @Override
    public void subtract(float[] blocks, int[] columns, int from, int to, float[] vectors, float[] sum) {
        for (int link = from; link < to; link++) {
            for (int row = 0; row < 5; row++) {
                sum[row] -= dot(blocks, BLOCK * link + row, vectors, STRIDE * columns[link]);
            }
        }
    }

    @Override
    public void multiply(float[] blocks, int number, float[] vector, float[] out) {
        for (int row = 0; row < 5; row++) {
            out[STRIDE * number + row] = dot(blocks, BLOCK * number + row, vector, 0);
        }
    }

    private static float dot(float[] a, int row, float[] x, int at) {
        return a[row] * x[at]
                + a[row + 5] * x[at + 1]
                + a[row + 10] * x[at + 2]
                + a[row + 15] * x[at + 3]
                + a[row + 20] * x[at + 4];
    }

    @Override
    public void add(float factor, float[] blocks, int from, float[] sums, int to) {
        for (int n = 0; n < BLOCK; n++) {
            sums[to + n] += factor * blocks[from + n];
        }
    }
}
