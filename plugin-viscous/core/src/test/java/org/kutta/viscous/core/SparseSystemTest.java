package org.kutta.viscous.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseSystemTest {
    private static final int SIDE = 24;

    private static Sparsity square() {
        int[] pairs = IntStream.range(0, SIDE * SIDE)
                .flatMap(n -> IntStream.of(n, n % SIDE < SIDE - 1 ? n + 1 : n, n, n / SIDE < SIDE - 1 ? n + SIDE : n))
                .toArray();
        return new Sparsity(
                pairs,
                IntStream.range(0, SIDE * SIDE).map(n -> n / SIDE).toArray(),
                IntStream.range(0, SIDE * SIDE).map(n -> n % SIDE).toArray());
    }

    /** The residual is found by plain loops here, so this also tests the written-out products and the inverse. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void repeatedCyclesSolveADominantSystem(int size) {
        Sparsity pattern = square();
        SparseSystem system = size == 1 ? SparseSystem.scalar(pattern) : SparseSystem.ofFours(pattern);
        Random random = new Random(1);
        Arrays.setAll(system.couplings, n -> -random.nextDouble());
        Arrays.setAll(system.diagonal, n -> random.nextDouble() + (n % (size * size) % (size + 1) == 0 ? 4 * size : 0));
        system.factor();
        double[] residual = random.doubles((long) size * pattern.rows).toArray();
        double[] step = new double[residual.length];
        for (int cycle = 0; cycle < 8; cycle++) {
            system.solve(residual, step);
            for (int n = 0; n < residual.length; n++) {
                int row = n / size;
                for (int k = 0; k < size; k++) {
                    residual[n] -= system.diagonal[size * n + k] * step[size * row + k];
                    for (int e = pattern.start[row]; e < pattern.start[row + 1]; e++) {
                        residual[n] -=
                                system.couplings[size * (size * e + n % size) + k] * step[size * pattern.column[e] + k];
                    }
                }
            }
        }
        assertArrayEquals(new double[residual.length], residual, 1e-12);
    }
}
