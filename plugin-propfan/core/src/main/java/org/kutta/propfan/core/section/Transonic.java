package org.kutta.propfan.core.section;

import org.kutta.propfan.core.math.Scalars;

/**
 * How a thin section's coefficients change with Mach number, from rest to supersonic speed.
 *
 * <p>The lift slope follows Prandtl and Glauert up to drag divergence, and Ackeret above Mach 1. At Mach 1 slope and drag
 * follow transonic similarity, with Guderley and Yoshihara's constant for the slope and Spreiter and Alksne's for the drag.
 * Between divergence and Mach 1 camber ceases to lift, the nose loses its suction, and the centre of pressure moves to
 * mid-chord. Wave drag rises by Lock's fourth power from Korn's divergence Mach number, and levels off at its sonic value.
 */
final class Transonic {
    /** Korn's technology factor for sections that are not supercritical. */
    static final double KORN = 0.87;
    /** Lock's rise reaches the slope 0.1, which defines divergence, this far above the critical Mach number. */
    static final double CRITICAL_MARGIN = 0.108;

    private static final double GAMMA_PLUS_ONE = 2.4;
    private static final double THINNEST = 0.015;

    private final SectionShape shape;
    private final double unloadedDivergence;
    private final double divergence;
    private final double sonicSlope;
    private final double sonicDrag;

    /** Creates the rules for a section whose drag diverges at the given Mach number when it does not lift. */
    Transonic(SectionShape shape, double unloadedDivergence) {
        this.shape = shape;
        this.unloadedDivergence = unloadedDivergence;
        double thickness = Math.max(THINNEST, shape.thickness());
        divergence = Scalars.clamp(unloadedDivergence - Math.abs(shape.designLift()) / 10, 0.3, 0.9);
        sonicSlope = 3.32 / Math.cbrt(GAMMA_PLUS_ONE * thickness);
        sonicDrag = 4.77 * Math.pow(thickness, 5.0 / 3) / Math.cbrt(GAMMA_PLUS_ONE);
    }

    static Transonic of(SectionShape shape) {
        return new Transonic(shape, KORN - shape.thickness());
    }

    /** Returns the Mach number above which the subsonic rule no longer holds. */
    double divergence() {
        return divergence;
    }

    /** Returns how supersonic the flow is in kind: 0 up to divergence, and 1 from Mach 1. */
    double supersonic(double mach) {
        return mach <= divergence ? 0 : Scalars.smoothStep((mach - divergence) / (1 - divergence));
    }

    /** Returns the subsonic lift slope over that at rest. It is held beyond divergence. */
    double slopeRatio(double mach) {
        double subsonic = Math.min(mach, divergence);
        return 1 / Math.sqrt(1 - subsonic * subsonic);
    }

    /** Returns the supersonic lift slope, which is held at its sonic value below Mach 1. */
    double supersonicSlope(double mach) {
        return mach <= 1 ? sonicSlope : Math.min(sonicSlope, 4 / Math.sqrt(mach * mach - 1));
    }

    /** Returns the supersonic wave drag of thickness and camber, which is held at its sonic value below Mach 1. */
    private double shapeDrag(double mach) {
        double thickness = mach <= 1
                ? sonicDrag
                : Math.min(sonicDrag, 16.0 / 3 * shape.thickness() * shape.thickness() / Math.sqrt(mach * mach - 1));
        return thickness + supersonicSlope(mach) * shape.slopeSquared();
    }

    /** Returns the supersonic moment of camber. Linear theory gives −(2/3) slope × height, and a parabola's cm is −π × height. */
    double camberMoment(double mach) {
        return 2 * supersonicSlope(mach) * shape.moment() / (3 * Math.PI);
    }

    /** Returns the drag of shocks: Lock's rise, levelling off at the shape's supersonic wave drag. */
    double shockDrag(double mach, double cl) {
        double excess = mach - Math.max(0.1, unloadedDivergence - Math.abs(cl) / 10 - CRITICAL_MARGIN);
        if (excess <= 0) {
            return 0;
        }
        double limit = shapeDrag(mach);
        return limit * Math.tanh(20 * excess * excess * excess * excess / limit);
    }
}
