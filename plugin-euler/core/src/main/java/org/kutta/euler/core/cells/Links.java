package org.kutta.euler.core.cells;

/**
 * Which cells are coupled, row by row. Each row lists its lower neighbours, in rising order, and then its higher ones.
 *
 * @param start where each row's links begin; one more gives their count
 * @param upper where its links to higher cells begin
 * @param weights how strongly each link couples: the area of the face
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Links(int[] start, int[] upper, int[] columns, float[] weights) {
    int rows() {
        return upper.length;
    }
}
