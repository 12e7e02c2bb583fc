package org.kutta.viscous.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestartFileTest {
    private static final RestartFile FILE = new RestartFile(0x4b545301, "test", "");

    @Test
    void everyChangedByteAndEveryShorterFileIsRefused() {
        byte[] whole = FILE.write(List.of(new double[] {1.5, -2}, new double[0], new double[] {3}));
        assertArrayEquals(
                new double[] {1.5, -2}, FILE.parse(whole).orElseThrow().get(0));
        for (int n = 0; n < whole.length; n++) {
            byte[] changed = whole.clone();
            changed[n]++;
            assertTrue(
                    FILE.parse(changed).isEmpty()
                            && FILE.parse(Arrays.copyOf(whole, n)).isEmpty(),
                    "byte " + n);
        }
        assertTrue(new RestartFile(0x4b545302, "test", "").parse(whole).isEmpty());
    }
}
