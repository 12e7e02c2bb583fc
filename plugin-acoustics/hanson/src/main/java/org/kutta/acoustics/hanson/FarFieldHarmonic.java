package org.kutta.acoustics.hanson;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.Medium;
import org.kutta.acoustics.core.Periodic;
import org.kutta.acoustics.core.Source;
import org.kutta.acoustics.core.Tone;
import org.kutta.api.Vec3;

/**
 * One harmonic in the far field, by Hanson's helicoidal-surface theory (AIAA J. 18, 1980).
 *
 * <p>Far away a source at y is heard with the phase exp(iω s·y), where s is the gradient of the travel time. Averaged over a
 * revolution against exp(−inΩτ) that is E = iⁿ Jₙ(ω s⊥ r) exp(iω s_x x + inψ), with ψ the source's lead over the observer
 * in azimuth. A volume radiates −ρVω²(1 − U·s)² E, and a force l·∇E. The load's harmonic k shifts the order to n − k. Summing
 * over the chord and span with these phases gives Hanson's chordwise transforms and his phase lag of sweep. Nothing is
 * singular at the sonic radius.
 */
final class FarFieldHarmonic {
    private final Emitter emitter;
    private final int order;
    private final double frequency;
    private final Vec3 slowness;
    private final double wavenumber;

    FarFieldHarmonic(Emitter emitter, Vec3 observer, int harmonic) {
        this.emitter = emitter;
        order = harmonic * emitter.blades();
        frequency = order * emitter.shaftSpeed();
        slowness = emitter.medium().slowness(observer);
        wavenumber = frequency * Math.hypot(slowness.y(), slowness.z());
    }

    Tone heardAt(Vec3 observer) {
        Medium medium = emitter.medium();
        Complex spreading = phase(-frequency * medium.delay(observer))
                .multiply(emitter.blades() / (4 * Math.PI * medium.amplitudeRadius(observer)));
        return emitter.sources().stream()
                .map(this::of)
                .reduce(Tone.SILENT, Tone::plus)
                .times(spreading);
    }

    private Tone of(Source source) {
        Periodic force = source.force();
        double radius = Math.max(source.radius(), 1e-12);
        double[] bessel = BesselJ.rjBesl(wavenumber * radius, 0, order + force.order() + 2)
                .getVals();
        Vec3 outward = new Vec3(0, source.point().y(), source.point().z()).times(1 / radius);
        Vec3 forward = Vec3.X.cross(outward).times(emitter.sense());
        Vec3 across = new Vec3(0, slowness.y(), slowness.z());
        double lead = Math.atan2(-across.dot(forward), across.dot(outward));
        Complex loading = Complex.ZERO;
        for (int k = -force.order(); k <= force.order(); k++) {
            int n = order - k;
            Vec3 real = force.cosine(Math.abs(k)).times(k == 0 ? 1 : 0.5);
            Vec3 imaginary = force.sine(Math.abs(k)).times(-0.5 * Math.signum(k));
            Vec3 phaseGradient = Vec3.X.times(frequency * slowness.x()).plus(n / radius, forward);
            Complex turning = component(real, imaginary, phaseGradient)
                    .multiply(Complex.I)
                    .multiply(bessel(bessel, n));
            Complex radial = component(real, imaginary, outward)
                    .multiply(wavenumber * (bessel(bessel, n - 1) - bessel(bessel, n + 1)) / 2);
            loading = loading.add(turning.add(radial).multiply(phase(n * (Math.PI / 2 + lead))));
        }
        double convected = frequency * (1 - emitter.medium().stream().dot(slowness));
        double strength = -emitter.medium().density() * source.volume() * convected * convected * bessel(bessel, order);
        return new Tone(phase(order * (Math.PI / 2 + lead)).multiply(strength), loading)
                .times(phase(frequency * slowness.x() * source.point().x()));
    }

    private static double bessel(double[] values, int order) {
        return order < 0 && order % 2 != 0 ? -values[-order] : values[Math.abs(order)];
    }

    private static Complex component(Vec3 real, Vec3 imaginary, Vec3 direction) {
        return new Complex(real.dot(direction), imaginary.dot(direction));
    }

    private static Complex phase(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }
}
