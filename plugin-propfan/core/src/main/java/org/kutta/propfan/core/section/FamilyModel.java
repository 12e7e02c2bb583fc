package org.kutta.propfan.core.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.math.Friction;
import org.kutta.propfan.core.math.Scalars;

/**
 * Section data estimated from an outline, for one family of airfoils. They stand in for measured tables.
 *
 * <p>Camber acts as thin-airfoil theory says, times the fraction that Abbott and von Doenhoff measured for the family.
 * Least drag is flat-plate friction with Hoerner's form factor. The effects of low Reynolds numbers (laminar bubbles, loss of
 * camber, early stall) are rough fits to XFOIL's polars of NACA 4412. No constant comes from a propeller.
 */
abstract class FamilyModel implements SectionData {
    private static final double LOWEST_REYNOLDS = 1e4;
    private static final int REYNOLDS_COUNT = 14;
    private static final double HIGHEST_MACH = 1.5;
    private static final double THICKEST = 0.25;
    private static final double MOST_DESIGN_LIFT = 1.2;
    private static final int INTERVALS = 12;
    /** The polars end where linear lift would exceed the greatest by this factor. */
    private static final double OVERSHOOT = 1.5;

    /**
     * What sets a family apart.
     *
     * @param camberEffect the measured zero-lift angle over that of theory
     * @param laminar the part of the chord with laminar flow at a Reynolds number of three million
     * @param bucket the range of lift either side of design in which the nose keeps its suction, per unit thickness
     * @param thickStall what a thick section's greatest lift exceeds a thin one's by, at high Reynolds numbers
     * @param fullSlope the thickness above which the lift slope falls, because the flow leaves the tail
     */
    record Traits(double camberEffect, double laminar, double bucket, double thickStall, double fullSlope) {}

    abstract Traits traits();

    @Override
    public final Function<Airfoil, Model> prepare(Source source) {
        return outline -> {
            SectionShape shape = SectionShape.of(outline);
            List<Polar> polars = IntStream.range(0, REYNOLDS_COUNT)
                    .mapToObj(i -> polar(shape, LOWEST_REYNOLDS * Math.pow(2, i)))
                    .toList();
            boolean odd = shape.thickness() > THICKEST || Math.abs(shape.designLift()) > MOST_DESIGN_LIFT;
            return new TabulatedModel(
                    PolarGroup.byMach(polars), Transonic.of(shape), HIGHEST_MACH, odd ? Coefficients.SHAPE : 0);
        };
    }

    private Polar polar(SectionShape shape, double reynolds) {
        Traits family = traits();
        double thickness = shape.thickness();
        double slope = 2 * Math.PI * Scalars.clamp(1 - 2.5 * (thickness - family.fullSlope()), 0.4, 1);
        double camber = family.camberEffect() / (1 + Math.pow(2.7e5 * thickness / reynolds, 2));
        double best = camber * shape.designLift();
        double turbulence = Scalars.clamp(Math.log10(reynolds / 2e4) / 2.5, 0, 1);
        double stall = 0.8 + family.thickStall() * turbulence * Scalars.smoothStep((thickness - 0.05) / 0.07);
        double centre = Scalars.clamp(0.7 * (1 - 0.8 * turbulence) * shape.designLift(), -0.6, 0.6);
        double leastDrag = leastDrag(thickness, reynolds);
        List<Polar.Entry> entries = new ArrayList<>();
        for (int i = -INTERVALS; i <= INTERVALS; i++) {
            double reach = OVERSHOOT * i / INTERVALS;
            double cl = centre + stall * reach / Math.pow(1 + Math.pow(reach, 10), 0.1);
            double linear = centre + stall * reach;
            double unsucked = Math.max(0, Math.abs(linear - best) - family.bucket() * thickness);
            double cd = leastDrag * (1 + (cl - best) * (cl - best)) + 0.7 * unsucked * unsucked / (2 * Math.PI);
            entries.add(
                    new Polar.Entry(camber * shape.zeroLiftAngle() + linear / slope, cl, cd, camber * shape.moment()));
        }
        return new Polar(id(), reynolds, 0, entries);
    }

    private double leastDrag(double thickness, double reynolds) {
        double laminar = Math.min(1, traits().laminar() * Math.pow(3e6 / reynolds, 0.2));
        double friction = Friction.turbulent(reynolds)
                - laminar * (Friction.turbulent(laminar * reynolds) - Friction.laminar(laminar * reynolds));
        double bubble = 3500 * thickness / reynolds;
        return Math.min(1, 2 * friction * (1 + 2 * thickness + 60 * Math.pow(thickness, 4)) + bubble);
    }
}
