package org.kutta.propfan.core.vortex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.blade.Onset;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/**
 * A strip as an unknown of the vortex system, with what does not depend on the wake.
 *
 * @param row the index of its rotor
 * @param control where its incidence is taken
 * @param onset the mean flow at the bound vortex
 * @param controlOnset the mean flow at the control point
 * @param relief what the tip's Mach cone multiplies its lift by
 * @param lower with {@code upper}, the angles of attack between which its lift rises
 * @param slope its lift slope there
 */
record Site(
        int row,
        Strip strip,
        Vec3 control,
        Onset onset,
        Vec3 controlOnset,
        double relief,
        double lower,
        double upper,
        double slope) {
    private static final double STEP = Math.toRadians(1);
    private static final double MIDDLE = Math.toRadians(2);
    private static final int MOST_STEPS = 25;
    private static final double LEAST_SLOPE = 3;

    static List<Site> of(int index, Row row, Vortices vortices) {
        List<Site> sites = new ArrayList<>();
        double fromTip = row.strips().stream().mapToDouble(Strip::length).sum();
        for (Strip strip : row.strips()) {
            Vec3 control = vortices.lattice() ? strip.at(0.75) : strip.point();
            Onset onset = row.meanOnset(strip.point());
            double chord = Scalars.lerp(strip.inner().chord(), strip.outer().chord(), strip.fraction());
            double relief = vortices.supersonicTips()
                    ? Supersonic.tipRelief(strip.mach(onset), (fromTip - strip.fraction() * strip.length()) / chord)
                    : 1;
            fromTip -= strip.length();
            double speed = onset.velocity().cross(strip.spanwise()).length();
            Coefficients answer = new Coefficients();
            DoubleUnaryOperator lift = alpha -> {
                strip.evaluate(alpha, speed, onset, answer);
                return answer.cl;
            };
            double slope = (lift.applyAsDouble(MIDDLE + 2 * STEP) - lift.applyAsDouble(MIDDLE - 2 * STEP)) / (4 * STEP);
            Vec3 controlOnset = (vortices.lattice() ? row.meanOnset(control) : onset).velocity();
            sites.add(new Site(
                    index,
                    strip,
                    control,
                    onset,
                    controlOnset,
                    relief,
                    turn(lift, -STEP),
                    turn(lift, STEP),
                    Math.max(LEAST_SLOPE, slope)));
        }
        return sites;
    }

    /** Returns the angle, in one direction, at which the lift slope first falls to zero. */
    private static double turn(DoubleUnaryOperator lift, double step) {
        double alpha = MIDDLE;
        double cl = lift.applyAsDouble(alpha);
        double rise = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double next = lift.applyAsDouble(alpha + step);
            double nextRise = (next - cl) / step;
            if (nextRise <= 0) {
                return rise > 0 ? alpha - step / 2 + step * rise / (rise - nextRise) : alpha;
            }
            alpha += step;
            cl = next;
            rise = nextRise;
        }
        return alpha;
    }

    /** Returns this site in another flow. */
    Site in(Onset otherOnset, Vec3 otherControlOnset) {
        return new Site(row, strip, control, otherOnset, otherControlOnset, relief, lower, upper, slope);
    }
}
