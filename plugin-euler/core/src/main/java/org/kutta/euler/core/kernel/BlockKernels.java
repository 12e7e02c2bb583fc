package org.kutta.euler.core.kernel;

/**
 * Products of 5 × 5 blocks in single precision. A block is stored by columns. A vector of five takes up {@link #STRIDE} numbers, of
 * which the rest mean nothing, and an array of blocks ends with as many spare ones.
 */
public interface BlockKernels {
    int BLOCK = 25;
    int STRIDE = 8;

    /** The reference form. */
    BlockKernels SCALAR = new ScalarBlocks();

    /** Returns the vector form, if the processor has vectors wide enough. */
    static BlockKernels vector() {
        return VectorBlocks.fit() ? new VectorBlocks() : SCALAR;
    }

    /** Takes from a sum the products of a range of blocks with the vectors that their columns name. */
    void subtract(float[] blocks, int[] columns, int from, int to, float[] vectors, float[] sum);

    /** Writes the product of one block and a vector as the vector of that number. */
    void multiply(float[] blocks, int number, float[] vector, float[] out);

    /** Adds a multiple of the block at one place to that at another. */
    void add(float factor, float[] blocks, int from, float[] sums, int to);
}
