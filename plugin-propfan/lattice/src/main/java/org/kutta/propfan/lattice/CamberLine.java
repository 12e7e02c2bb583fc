package org.kutta.propfan.lattice;

import org.kutta.api.geometry.Airfoil;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/**
 * Makes the flow tangent to the camber line at each control point, as the classical lattice does.
 *
 * <p>The lattice leaves a strip's own plane vortex out of its incidence. Tangency is then the same as the lift
 * 2π sin(α − α₀), where α₀ is the camber line's slope at three quarters of the chord. Drag stays that of the section data.
 */
final class CamberLine {
    private static final double AHEAD = 0.7;
    private static final double BEHIND = 0.8;

    private CamberLine() {}

    static Row lifting(Row row) {
        return new Row(row.division().map(CamberLine::lifting), row.omega(), row.pitchChange(), row.inflow());
    }

    private static Strip lifting(Strip strip) {
        double streamwise = Scalars.lerp(strip.inner().chord(), strip.outer().chord(), strip.fraction());
        double slope =
                Scalars.lerp(slope(strip.inner().outline()), slope(strip.outer().outline()), strip.fraction());
        double zeroLift = Math.atan(slope * streamwise / strip.chord());
        return strip.withModel((alpha, reynolds, mach, answer) -> {
            strip.model().evaluate(alpha, reynolds, mach, answer);
            answer.cl = 2 * Math.PI * Math.sin(alpha - zeroLift);
        });
    }

    private static double slope(Airfoil outline) {
        return (height(outline, BEHIND) - height(outline, AHEAD)) / (BEHIND - AHEAD);
    }

    private static double height(Airfoil outline, double x) {
        int i = 1;
        while (i < outline.size() / 2 && outline.x(i) > x) {
            i++;
        }
        return Scalars.lerp(
                middle(outline, i - 1), middle(outline, i), (x - outline.x(i - 1)) / (outline.x(i) - outline.x(i - 1)));
    }

    private static double middle(Airfoil outline, int upper) {
        return (outline.z(upper) + outline.z(outline.size() - 1 - upper)) / 2;
    }
}
