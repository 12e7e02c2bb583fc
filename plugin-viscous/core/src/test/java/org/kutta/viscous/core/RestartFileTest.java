package org.kutta.viscous.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** The file, and the arrays inside it that the other methods store too. */
class RestartFileTest {
    private static final RestartFile FILE = new RestartFile(7, "test", "Save it again.");

    @Property(seed = "1", tries = 100)
    void readsBackAndRefusesAnyCutOrFlippedBit(
            @ForAll @Size(max = 4) List<@Size(max = 20) List<Double>> lists, @ForAll long seed) {
        List<double[]> arrays = lists.stream()
                .map(list -> list.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        byte[] bytes = FILE.write(arrays);
        assertArrayEquals(arrays.toArray(), FILE.parse(bytes).orElseThrow().toArray());
        Random random = new Random(seed);
        assertEquals(Optional.empty(), FILE.parse(Arrays.copyOf(bytes, random.nextInt(bytes.length))));
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        assertEquals(Optional.empty(), FILE.parse(bytes));
    }
}
