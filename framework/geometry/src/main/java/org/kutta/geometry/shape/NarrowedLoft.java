package org.kutta.geometry.shape;

import org.kutta.geometry.math.Scalars;

/**
 * A loft whose chord is shortened over a stretch of span, fading smoothly on either side. It keeps its thickness ratio.
 *
 * @param reach the width of each fade, in span parameter
 * @param front the fraction of the chord taken from the leading edge
 * @param back the fraction taken from the trailing edge
 */
public record NarrowedLoft(Loft full, double from, double to, double reach, double front, double back) implements Loft {
    @Override
    public Frame frame(double span) {
        Frame frame = full.frame(span);
        double weight = 1 - Scalars.smoothStep(Math.max(from - span, span - to) / reach);
        double kept = 1 - weight * (front + back);
        return new Frame(
                frame.point(weight * front, 0),
                frame.chord().times(kept),
                frame.normal().times(kept));
    }

    @Override
    public double camber(double chordFraction, double span) {
        return full.camber(chordFraction, span);
    }

    @Override
    public double halfThickness(double chordFraction, double span) {
        return full.halfThickness(chordFraction, span);
    }

    @Override
    public boolean thin() {
        return full.thin();
    }

    @Override
    public boolean closed() {
        return full.closed();
    }

    @Override
    public double length() {
        return full.length();
    }

    @Override
    public double[] breaks() {
        return full.breaks();
    }
}
