package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.design.StripTable;
import org.kutta.geometry.airfoil.Section;

/**
 * A section revolved about a line along x, with its upper side outwards. The span parameter starts at the top and goes
 * to starboard.
 *
 * @param origin the centre of the leading-edge circle
 * @param radius of that circle
 * @param offsets added to the section's ordinates
 */
public record RingLoft(
        Vec3 origin, double radius, double chord, double twist, Section section, boolean thin, StripTable offsets)
        implements Loft {
    /** Offsets that differ by less than this many chords are the same. */
    private static final double ROUNDING = 1e-7;

    @Override
    public Frame frame(double span) {
        Vec3 outward = new Vec3(0, Math.sin(2 * Math.PI * span), Math.cos(2 * Math.PI * span));
        return Frame.of(origin.plus(radius, outward), chord, twist, outward);
    }

    @Override
    public double camber(double chordFraction, double span) {
        return section.camber(chordFraction)
                + 0.5 * (offset(chordFraction, span, true) + offset(chordFraction, span, false));
    }

    @Override
    public double halfThickness(double chordFraction, double span) {
        if (thin || chordFraction <= 0 || chordFraction >= 1) {
            return 0;
        }
        return section.halfThickness(chordFraction)
                + 0.5 * (offset(chordFraction, span, true) - offset(chordFraction, span, false));
    }

    private double offset(double chordFraction, double span, boolean isUpper) {
        return offsets.smoothlyAt(span, chordFraction, isUpper, true);
    }

    /** Tells whether it has one section all round. */
    public boolean isRound() {
        return matches(place -> 0);
    }

    /** Tells whether its two sides are alike. */
    public boolean isSymmetric() {
        return matches(place -> 1 - place);
    }

    private boolean matches(DoubleUnaryOperator other) {
        return offsets.strips().stream()
                .allMatch(strip -> strip.rows().stream()
                        .allMatch(row -> Math.abs(
                                                offset(row.x(), other.applyAsDouble(strip.place()), true) - row.upper())
                                        < ROUNDING
                                && Math.abs(offset(row.x(), other.applyAsDouble(strip.place()), false) - row.lower())
                                        < ROUNDING));
    }

    RingLoft displaced(StripTable more) {
        return new RingLoft(origin, radius, chord, twist, section, thin, offsets.plus(more, true));
    }

    @Override
    public boolean closed() {
        return true;
    }

    @Override
    public double length() {
        return 2 * Math.PI * radius;
    }

    @Override
    public double[] breaks() {
        return new double[] {0, 1};
    }

    public RingLoft mirrored() {
        List<StripTable.Strip> images = new ArrayList<>();
        offsets.strips().forEach(strip -> images.add(0, new StripTable.Strip(1 - strip.place(), strip.rows())));
        return new RingLoft(origin.mirrored(), radius, chord, twist, section, thin, new StripTable(images, true));
    }
}
