package org.kutta.acoustics.farassat;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Samples of a periodic signal. */
final class Signal {
    private Signal() {}

    /** Returns the least power of two that is at least this count. */
    static int length(double count) {
        return Integer.highestOneBit((int) Math.max(2, Math.ceil(count)) - 1) * 2;
    }

    /** Returns the mean of the samples times exp(−2πimk/n), for each harmonic m. */
    static Complex[] coefficients(double[] samples) {
        Complex[] sums =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(samples, TransformType.FORWARD);
        return Arrays.stream(sums).map(sum -> sum.divide(samples.length)).toArray(Complex[]::new);
    }
}
