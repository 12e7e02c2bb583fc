package org.kutta.acoustics.core;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;

/** Turns what the observers hear into values and tables. The values, signature and sound are the loudest observer's. */
final class NoiseReport {
    private static final Quantity OVERALL = decibels("OASPL", "Overall level of the tones");
    private static final Quantity WEIGHTED = Quantity.of("dBA", "dB(A)", "A-weighted overall level");
    private static final Quantity FUNDAMENTAL = decibels("SPL1", "Level of the lowest tone");
    private static final Quantity THICKNESS = decibels("thicknessSPL", "Level of the thickness noise alone");
    private static final Quantity LOADING = decibels("loadingSPL", "Level of the loading noise alone");
    private static final Quantity PASSING = Quantity.of("bladePassingFrequency", "Hz", "Frequency of the lowest tone");
    private static final Quantity ANGLE = Quantity.of("angle", "deg", "From the forward axis");
    private static final Quantity OBSERVER = Quantity.of("observer", "", "Microphone");
    private static final int SAMPLES_PER_TONE = 12;

    static final Quantity FREQUENCY = Quantity.of("frequency", "Hz", "Frequency");
    static final Quantity LEVEL = decibels("SPL", "Sound pressure level");
    static final Quantity PHASE = Quantity.of("phase", "deg", "Of the cosine at time zero");
    static final List<Quantity> VALUES = List.of(OVERALL, WEIGHTED, FUNDAMENTAL, THICKNESS, LOADING, PASSING, ANGLE);

    private NoiseReport() {}

    static void add(Result.Builder result, List<Observer> observers, List<Spectrum> spectra) {
        int loudest = IntStream.range(0, spectra.size())
                .boxed()
                .max(Comparator.comparingDouble(k -> spectra.get(k).level(Tone::total)))
                .orElseThrow();
        List<Double> figures = figures(observers.get(loudest), spectra.get(loudest));
        IntStream.range(0, VALUES.size()).forEach(k -> result.value(VALUES.get(k), figures.get(k)));
        Table.Builder directivity = Table.builder(
                        "directivity",
                        "Levels by observer",
                        Stream.concat(Stream.of(OBSERVER), VALUES.stream()).toList())
                .plot(new Table.Plot("Directivity", ANGLE.name(), OVERALL.name(), "", false));
        Table.Builder all = toneTable("spectra", "Spectra")
                .plot(new Table.Plot("Spectra", FREQUENCY.name(), LEVEL.name(), OBSERVER.name(), false));
        for (int k = 0; k < spectra.size(); k++) {
            directivity.row(Stream.concat(
                            Stream.of(observers.get(k).name()), figures(observers.get(k), spectra.get(k)).stream())
                    .toArray());
            addTones(all, observers.get(k), spectra.get(k));
        }
        Table.Builder sound =
                toneTable("sound", "Tones at the loudest observer").alsoAs(WavWriter.EXTENSION);
        addTones(sound, observers.get(loudest), spectra.get(loudest));
        result.table(directivity.build())
                .table(all.build())
                .table(signature(observers.get(loudest), spectra.get(loudest)))
                .table(sound.build());
    }

    private static List<Double> figures(Observer observer, Spectrum spectrum) {
        Tone lowest = spectrum.tones().values().iterator().next();
        return List.of(
                spectrum.level(Tone::total),
                spectrum.weightedLevel(),
                level(lowest.total()),
                spectrum.level(Tone::thickness),
                spectrum.level(Tone::loading),
                spectrum.lowestFrequency(),
                observer.angle());
    }

    private static Table.Builder toneTable(String name, String title) {
        return Table.builder(name, title, List.of(OBSERVER, FREQUENCY, LEVEL, THICKNESS, LOADING, PHASE));
    }

    private static void addTones(Table.Builder table, Observer observer, Spectrum spectrum) {
        spectrum.tones()
                .forEach((frequency, tone) -> table.row(
                        observer.name(),
                        frequency,
                        level(tone.total()),
                        level(tone.thickness()),
                        level(tone.loading()),
                        Math.toDegrees(tone.total().getArgument())));
    }

    private static Table signature(Observer observer, Spectrum spectrum) {
        Table.Builder table = Table.builder(
                        "signature",
                        "Pressure signature",
                        List.of(
                                Quantity.of("part", "", "Thickness, loading or their sum"),
                                Quantity.of("time", "s", "Observer's time"),
                                Quantity.of("pressure", "Pa", "Acoustic pressure")))
                .plot(new Table.Plot("Signature at " + observer.name(), "time", "pressure", "part", false));
        Map<String, Function<Tone, Complex>> parts =
                new TreeMap<>(Map.of("total", Tone::total, "thickness", Tone::thickness, "loading", Tone::loading));
        int samples = SAMPLES_PER_TONE * spectrum.tones().size();
        parts.forEach((name, part) -> IntStream.rangeClosed(0, samples)
                .mapToDouble(k -> k / (samples * spectrum.lowestFrequency()))
                .forEach(time -> table.row(name, time, spectrum.pressure(time, part))));
        return table.build();
    }

    private static double level(Complex coefficient) {
        return Levels.of(Levels.meanSquare(coefficient));
    }

    private static Quantity decibels(String name, String description) {
        return Quantity.of(name, "dB", description);
    }
}
