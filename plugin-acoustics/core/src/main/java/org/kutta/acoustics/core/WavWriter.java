package org.kutta.acoustics.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Table;
import org.osgi.service.component.annotations.Component;

/** Plays a table of tones for a few seconds, as 16-bit mono at full scale. Tones above the format's range are left out. */
@Component(service = FormatWriter.class)
public final class WavWriter implements FormatWriter<Table> {
    static final String EXTENSION = "wav";

    private static final int RATE = 44_100;
    private static final int SAMPLES = 3 * RATE;
    /** The sound fades in and out over this many samples, or it would click. */
    private static final double FADE = RATE / 20.0;

    @Override
    public String id() {
        return "write.table.wav";
    }

    @Override
    public Class<Table> type() {
        return Table.class;
    }

    @Override
    public String extension() {
        return EXTENSION;
    }

    @Override
    public void write(Table tones, OutputStream out) throws IOException {
        double[] wave = wave(
                tones.numbers(NoiseReport.FREQUENCY.name()),
                tones.numbers(NoiseReport.LEVEL.name()),
                tones.numbers(NoiseReport.PHASE.name()));
        double peak = Math.max(
                Double.MIN_NORMAL, Arrays.stream(wave).map(Math::abs).max().orElse(0));
        ByteBuffer file = ByteBuffer.allocate(44 + 2 * SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(36 + 2 * SAMPLES).put(ascii("WAVEfmt ")).putInt(16);
        file.putShort((short) 1)
                .putShort((short) 1)
                .putInt(RATE)
                .putInt(2 * RATE)
                .putShort((short) 2)
                .putShort((short) 16);
        file.put(ascii("data")).putInt(2 * SAMPLES);
        for (int i = 0; i < SAMPLES; i++) {
            file.putShort((short) Math.round(
                    0.9 * Short.MAX_VALUE * (wave[i] / peak) * Math.min(1, Math.min(i, SAMPLES - 1 - i) / FADE)));
        }
        out.write(file.array());
    }

    private static double[] wave(double[] frequencies, double[] levels, double[] phases) {
        double[] wave = new double[SAMPLES];
        for (int k = 0; k < frequencies.length; k++) {
            double amplitude = Math.pow(10, levels[k] / 20);
            for (int i = 0; i < SAMPLES && frequencies[k] < RATE / 2.0; i++) {
                wave[i] += amplitude * Math.cos(2 * Math.PI * frequencies[k] * i / RATE + Math.toRadians(phases[k]));
            }
        }
        return wave;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
