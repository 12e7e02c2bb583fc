package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;

/**
 * A point of space in a loft's own coordinates.
 *
 * @param chordFraction below 0 ahead of the leading edge and above 1 behind the trailing edge
 * @param height above the mean surface, in local chords
 */
public record LoftPlace(double chordFraction, double span, double height) {
    private static final int LEAST_STEPS = 8;
    /** Keeps the search off a pointed tip, whose section has no plane. */
    private static final double INSET = 1e-9;

    /** Finds the nearest section whose plane holds a point. There is none beyond the tips. */
    public static Optional<LoftPlace> of(Loft loft, Vec3 point) {
        DoubleUnaryOperator beyond = span -> {
            Frame frame = loft.frame(span);
            return point.minus(frame.leadingEdge()).dot(frame.across());
        };
        double[] breaks = loft.breaks();
        int steps = Math.max(1, LEAST_STEPS / (breaks.length - 1));
        double first = loft.closed() ? -INSET : INSET;
        double before = first;
        boolean wasBeyond = beyond.applyAsDouble(before) > 0;
        List<LoftPlace> places = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            for (int step = 1; step <= steps; step++) {
                double span = Math.min(Scalars.lerp(breaks[i - 1], breaks[i], (double) step / steps), 1 - first);
                boolean isBeyond = beyond.applyAsDouble(span) > 0;
                if (wasBeyond && !isBeyond) {
                    places.add(inSection(loft, Scalars.root(beyond, before, span), point));
                }
                before = span;
                wasBeyond = isBeyond;
            }
        }
        return places.stream().min(Comparator.comparingDouble(p -> Math.abs(p.height) * loft.chord(p.span)));
    }

    private static LoftPlace inSection(Loft loft, double span, Vec3 point) {
        Frame frame = loft.frame(span);
        Vec3 offset = point.minus(frame.leadingEdge());
        Vec3 plane = frame.chord().cross(frame.normal());
        double fraction = offset.cross(frame.normal()).dot(plane) / plane.dot(plane);
        double height = frame.chord().cross(offset).dot(plane) / plane.dot(plane);
        return new LoftPlace(fraction, span, height - loft.camber(fraction, span));
    }
}
