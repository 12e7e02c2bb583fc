package org.kutta.optimizer.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConeTest {
    /** Moreau's theorem: the remainder is at right angles to what was removed, and obtuse to every generator. */
    @Property(seed = "1", tries = 300)
    void theRemainderIsTheProjectionOnThePolarCone(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        List<double[]> generators =
                new ArrayList<>(Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                        .limit(1 + random.nextInt(9))
                        .toList());
        generators.add(Vectors.times(random.nextBoolean() ? 2 : -1, generators.get(0)));
        double[] target = random.doubles(n, -1, 1).toArray();
        double[] remainder = Cone.remainder(generators, target);
        generators.forEach(generator -> assertTrue(Vectors.dot(generator, remainder) < 1e-8));
        assertEquals(0, Vectors.dot(remainder, Vectors.plus(target, -1, remainder)), 1e-8);
    }

    @Test
    void aTargetOutsideKeepsWhatTheConeCannotReach() {
        assertArrayEquals(
                new double[] {0, -2},
                Cone.remainder(List.of(new double[] {3, 0}, new double[] {0, 1}), new double[] {1, -2}),
                1e-12);
    }
}
