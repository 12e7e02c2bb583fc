package org.kutta.acoustics.core;

import org.apache.commons.math3.complex.Complex;

/**
 * One harmonic of the blade-passing frequency. With c for either part, its pressure is 2 Re(c exp(iωt)), in pascals.
 */
public record Tone(Complex thickness, Complex loading) {
    public static final Tone SILENT = new Tone(Complex.ZERO, Complex.ZERO);

    public Tone plus(Tone other) {
        return new Tone(thickness.add(other.thickness), loading.add(other.loading));
    }

    public Tone times(Complex factor) {
        return new Tone(thickness.multiply(factor), loading.multiply(factor));
    }

    public Complex total() {
        return thickness.add(loading);
    }
}
