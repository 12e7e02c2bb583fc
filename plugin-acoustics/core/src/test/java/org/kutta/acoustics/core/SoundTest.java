package org.kutta.acoustics.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.kutta.api.result.Table;

class SoundTest {
    /** The tabulated values of IEC 61672-1. */
    @Test
    void theAWeighting() {
        Map.of(100.0, -19.1, 1000.0, 0.0, 10_000.0, -2.5)
                .forEach((frequency, decibels) ->
                        assertEquals(decibels, 10 * Math.log10(Levels.weightA(frequency)), 0.05));
    }

    @Test
    void theWavFileHoldsItsTone() throws Exception {
        Table tones = Table.builder("sound", "", List.of(NoiseReport.FREQUENCY, NoiseReport.LEVEL, NoiseReport.PHASE))
                .row(441, 90, 0)
                .build();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new WavWriter().write(tones, file);
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(file.toByteArray()))) {
            assertEquals(44_100, sound.getFormat().getSampleRate());
            ByteBuffer samples = ByteBuffer.wrap(sound.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            assertEquals(0.9 * Short.MAX_VALUE, samples.getShort(2 * 50_000), 1);
            assertEquals(-0.9 * Short.MAX_VALUE, samples.getShort(2 * 50_050), 1);
        }
    }
}
