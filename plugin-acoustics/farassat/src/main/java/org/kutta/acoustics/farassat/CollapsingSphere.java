package org.kutta.acoustics.farassat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.Medium;
import org.kutta.acoustics.core.Source;
import org.kutta.acoustics.core.Tone;
import org.kutta.api.Vec3;

/**
 * The sound of sources that are near or beyond the speed of sound.
 *
 * <p>Such a source may be heard from three or more emission times at once, and formulation 1A is singular whenever two of
 * them merge. As in the collapsing-sphere method of NASA CR-185277, the integral is therefore taken over source time, where it
 * is regular. Each step in source time is sent forward and shared between the two samples of observer time between which it
 * arrives, so every emission time counts, however many there are. The time derivatives are taken afterwards.
 *
 * <p>With G = δ(t − τ − delay)/4πR* and D = ∂/∂t + U·∇, a wall gives D(QG), a volume ρV D²G, and a force −l·∇G.
 */
final class CollapsingSphere {
    private static final int SAMPLES_PER_HARMONIC = 128;
    /** Steps in source time per revolution and per multiple of the shaft frequency, at Mach 1. */
    private static final double STEPS_PER_ORDER = 3;

    private static final int FEWEST_STEPS = 256;

    private final Emitter emitter;
    private final Medium medium;
    private final Vec3 observer;
    private final int harmonics;
    /** Signals whose zeroth, first and second time derivatives add up to the thickness pressure. */
    private final double[][] thickness;
    /** Likewise for the loading pressure, which has no second derivative. */
    private final double[][] loading;

    CollapsingSphere(Emitter emitter, Vec3 observer, int harmonics) {
        this.emitter = emitter;
        this.observer = observer;
        this.harmonics = harmonics;
        medium = emitter.medium();
        int samples = Signal.length(SAMPLES_PER_HARMONIC * (double) harmonics);
        thickness = new double[3][samples];
        loading = new double[2][samples];
    }

    void add(Source source) {
        double fastest = 1
                + emitter.shaftSpeed()
                        * source.radius()
                        / (medium.soundSpeed() - medium.stream().length());
        int steps =
                (int) Math.max(FEWEST_STEPS, Math.min(fastest, 4) * STEPS_PER_ORDER * harmonics * emitter.blades() / 2);
        for (int k = 0; k < steps; k++) {
            emit(source, 2 * Math.PI * k / steps, (double) emitter.blades() * thickness[0].length / steps);
        }
    }

    List<Tone> tones() {
        List<Complex> first = differentiated(thickness);
        List<Complex> second = differentiated(loading);
        return IntStream.range(0, harmonics)
                .mapToObj(m -> new Tone(first.get(m), second.get(m)))
                .toList();
    }

    private void emit(Source source, double azimuth, double weight) {
        double cos = Math.cos(azimuth);
        double sin = Math.sin(azimuth);
        Vec3 place = emitter.turned(source.point(), cos, sin);
        Vec3 offset = observer.minus(place);
        Vec3 stream = medium.stream();
        double radius = medium.amplitudeRadius(offset);
        Vec3 slowness = medium.slowness(offset);
        double green = weight / (4 * Math.PI * radius);
        double convected = 1 - stream.dot(slowness);
        double stretch = stream.dot(offset) / radius; // U·∇R*
        double bend = (stream.dot(stream) - stretch * stretch) / radius; // (U·∇)²R*
        double flux =
                medium.density() * emitter.turning(place).minus(stream).dot(emitter.turned(source.wall(), cos, sin));
        double mass = medium.density() * source.volume();
        Vec3 force = emitter.turned(source.force().at(cos, sin, false), cos, sin);

        double arrival = (azimuth + emitter.shaftSpeed() * medium.delay(offset)) * emitter.blades() / (2 * Math.PI);
        deposit(
                thickness[0],
                arrival,
                green * (mass * (2 * stretch * stretch / radius - bend) - flux * stretch) / radius);
        deposit(
                thickness[1],
                arrival,
                green
                        * (flux * convected
                                - mass
                                        * (2 * convected * stretch / radius
                                                + bend / (medium.soundSpeed() * medium.betaSquared()))));
        deposit(thickness[2], arrival, green * mass * convected * convected);
        deposit(loading[0], arrival, green * force.dot(medium.radiusGradient(offset)) / radius);
        deposit(loading[1], arrival, green * force.dot(slowness));
    }

    /** Shares an impulse between two samples. It arrives after this many blade passages. */
    private static void deposit(double[] signal, double passages, double impulse) {
        double position = (passages - Math.floor(passages)) * signal.length;
        int before = (int) position;
        signal[before % signal.length] += (1 - (position - before)) * impulse;
        signal[(before + 1) % signal.length] += (position - before) * impulse;
    }

    /** Sums the signals' derivatives, harmonic by harmonic, and undoes the smoothing that the sharing caused. */
    private List<Complex> differentiated(double[][] signals) {
        List<Complex[]> spectra =
                Arrays.stream(signals).map(Signal::coefficients).toList();
        List<Complex> sums = new ArrayList<>();
        for (int m = 1; m <= harmonics; m++) {
            Complex rate = Complex.I.multiply(m * emitter.blades() * emitter.shaftSpeed());
            Complex sum = Complex.ZERO;
            for (int order = spectra.size() - 1; order >= 0; order--) {
                sum = sum.multiply(rate).add(spectra.get(order)[m]);
            }
            double half = Math.PI * m / signals[0].length;
            sums.add(sum.multiply(Math.pow(half / Math.sin(half), 2)));
        }
        return sums;
    }
}
