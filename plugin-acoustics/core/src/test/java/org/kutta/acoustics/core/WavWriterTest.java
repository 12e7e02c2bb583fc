package org.kutta.acoustics.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.kutta.api.result.Table;

class WavWriterTest {
    @Property(seed = "1", tries = 10)
    void aToneHasItsPitchAndPhaseAtAnyLevel(
            @ForAll @IntRange(min = 20, max = 5000) int hertz,
            @ForAll @IntRange(min = -50, max = 200) int level,
            @ForAll @IntRange(min = -180, max = 180) int phase)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new WavWriter()
                .write(
                        Table.builder("t", "", List.of(NoiseReport.FREQUENCY, NoiseReport.LEVEL, NoiseReport.PHASE))
                                .row(hertz, level, phase)
                                .build(),
                        out);
        ByteBuffer file = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(file.limit() - 44, file.getInt(40));
        int rate = file.getInt(24);
        for (int n = rate; n < rate + 200; n++) {
            // The loudest sample is at 0.9 of full scale. It may miss the crest by half a sample.
            double expected = 0.9 * Math.cos(2 * Math.PI * hertz * n / rate + Math.toRadians(phase));
            assertEquals(
                    expected,
                    file.getShort(44 + 2 * n) / 32767.0,
                    1e-4 + Math.abs(expected) * (1 / Math.cos(Math.PI * hertz / rate) - 1));
        }
    }
}
