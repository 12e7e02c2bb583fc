package org.kutta.acoustics.core;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** What one observer hears: tones by frequency. Those of one frequency add with their phases. */
final class Spectrum {
    /** Frequencies this close, relatively, are one. */
    private static final double SAME = 1e-9;

    private final TreeMap<Double, Tone> tones = new TreeMap<>();

    void add(double frequency, Tone tone) {
        Double near = tones.ceilingKey(frequency * (1 - SAME));
        tones.merge(near != null && near <= frequency * (1 + SAME) ? near : frequency, tone, Tone::plus);
    }

    Map<Double, Tone> tones() {
        return tones;
    }

    double lowestFrequency() {
        return tones.firstKey();
    }

    double level(Function<Tone, Complex> part) {
        return Levels.of(tones.values().stream()
                .mapToDouble(tone -> Levels.meanSquare(part.apply(tone)))
                .sum());
    }

    double weightedLevel() {
        return Levels.of(tones.entrySet().stream()
                .mapToDouble(tone -> Levels.weightA(tone.getKey())
                        * Levels.meanSquare(tone.getValue().total()))
                .sum());
    }

    double pressure(double time, Function<Tone, Complex> part) {
        return tones.entrySet().stream()
                .mapToDouble(tone -> 2
                        * part.apply(tone.getValue())
                                .multiply(Complex.I
                                        .multiply(2 * Math.PI * tone.getKey() * time)
                                        .exp())
                                .getReal())
                .sum();
    }
}
