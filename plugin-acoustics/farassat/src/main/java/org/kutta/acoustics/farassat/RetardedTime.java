package org.kutta.acoustics.farassat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.Medium;
import org.kutta.acoustics.core.Source;
import org.kutta.acoustics.core.Tone;
import org.kutta.api.Vec3;

/**
 * Farassat's formulation 1A, for subsonic sources (NASA CR-185277; Farassat, NASA TM-2007-214853).
 *
 * <p>In the frame of the air, with r from the source at its emission time, M its Mach vector, dots for rates in source time,
 * R = r(1 − M_r) and K = r Ṁ_r + c(M_r − M²):
 *
 * <pre>
 * 4π p_loading   = r l̇_r/(cR²) + (l_r − l·M)/R² + r l_r K/(cR³)
 * 4π p_thickness = r Q̇/R² + r Q K/R³,  with Q = ρ v·n dS
 * </pre>
 *
 * <p>A compact volume V gives 4πp = ρV ∂²/∂t² (1/R), with ∂/∂t = (r/R) ∂/∂τ.
 */
final class RetardedTime {
    /** A source at Mach M has harmonics that fall as exp(−n (1 − M²)^1.5 / 3). They are sampled until they fall to exp(−this). */
    private static final double DECAY = 14;

    private static final int MOST_STEPS = 100;

    private final Emitter emitter;
    private final Medium medium;
    private final Vec3 observer;
    private final double[] thickness;
    private final double[] loading;

    /** Prepares to sum sources of up to the given Mach number over one blade passage. */
    RetardedTime(Emitter emitter, Vec3 observer, int harmonics, double greatestMach) {
        this.emitter = emitter;
        this.observer = observer;
        medium = emitter.medium();
        double tail = 3 * DECAY / Math.pow(1 - greatestMach * greatestMach, 1.5);
        thickness = new double[Signal.length(Math.max(2 * harmonics + 2, harmonics + tail / emitter.blades()))];
        loading = new double[thickness.length];
    }

    /** Adds a source over a whole revolution, which is the same as its like on every blade over one passage. */
    void add(Source source) {
        int samples = thickness.length * emitter.blades();
        double step = 2 * Math.PI / emitter.shaftSpeed() / samples;
        double emission = -medium.delay(observer);
        double advance = 0;
        for (int k = 0; k < samples; k++) {
            double next = emissionTime(source, k * step, emission + advance);
            advance = k == 0 ? step : next - emission;
            emission = next;
            addAt(source, emission, k % thickness.length);
        }
    }

    List<Tone> tones(int harmonics) {
        Complex[] first = Signal.coefficients(thickness);
        Complex[] second = Signal.coefficients(loading);
        return IntStream.rangeClosed(1, harmonics)
                .mapToObj(m -> new Tone(first[m], second[m]))
                .toList();
    }

    /** Solves τ + delay(τ) = t by Newton's method within a bracket, which it bisects when a step would leave it. */
    private double emissionTime(Source source, double time, double guess) {
        double spread =
                source.point().length() / (medium.soundSpeed() - medium.stream().length());
        double low = time - medium.delay(observer) - 1.001 * spread;
        double high = low + 2.002 * spread;
        double emission = Math.max(low, Math.min(high, guess));
        for (int count = 0; count < MOST_STEPS; count++) {
            double azimuth = emitter.shaftSpeed() * emission;
            Vec3 place = emitter.turned(source.point(), Math.cos(azimuth), Math.sin(azimuth));
            Vec3 offset = observer.minus(place);
            double late = emission + medium.delay(offset) - time;
            double change = late / (1 - medium.slowness(offset).dot(emitter.turning(place)));
            if (Math.abs(change * emitter.shaftSpeed()) < 1e-6) {
                return emission - change;
            }
            low = late < 0 ? emission : low;
            high = late < 0 ? high : emission;
            emission = emission - change > low && emission - change < high ? emission - change : (low + high) / 2;
        }
        return emission; // a hundred bisections have closed the bracket
    }

    private void addAt(Source source, double emission, int sample) {
        double c = medium.soundSpeed();
        double cos = Math.cos(emitter.shaftSpeed() * emission);
        double sin = Math.sin(emitter.shaftSpeed() * emission);
        Vec3 place = emitter.turned(source.point(), cos, sin);
        double delay = medium.delay(observer.minus(place));
        double r = c * delay;
        Vec3 ray = observer.minus(place).plus(-delay, medium.stream()).times(1 / r);
        Vec3 mach = emitter.turning(place).minus(medium.stream()).times(1 / c);
        Vec3 machRate = emitter.turning(emitter.turning(place)).times(1 / c);
        double radial = mach.dot(ray);
        double doppler = r * (1 - radial);
        double k = r * machRate.dot(ray) + c * (radial - mach.dot(mach));

        Vec3 force = emitter.turned(source.force().at(cos, sin, false), cos, sin);
        Vec3 forceRate = emitter.turning(force)
                .plus(emitter.shaftSpeed(), emitter.turned(source.force().at(cos, sin, true), cos, sin));
        loading[sample] +=
                (r * forceRate.dot(ray) / c + force.dot(ray) - force.dot(mach) + r * force.dot(ray) * k / (c * doppler))
                        / (4 * Math.PI * doppler * doppler);

        Vec3 wall = emitter.turned(source.wall(), cos, sin);
        double flux = c * mach.dot(wall);
        double fluxRate = -medium.stream().dot(emitter.turning(wall));
        // Ṙ = −K, and this is R̈.
        double bend = -c * (machRate.dot(ray) + c * (radial * radial - mach.dot(mach)) / r)
                + 3 * c * mach.dot(machRate)
                - r * emitter.turning(machRate).dot(ray);
        double volume = source.volume() * (3 * r * k * k / doppler - c * radial * k - r * bend) / (doppler * doppler);
        thickness[sample] +=
                medium.density() * r * (fluxRate + flux * k / doppler + volume) / (4 * Math.PI * doppler * doppler);
    }
}
