package org.kutta.propfan.core.section;

import java.util.List;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.math.Scalars;

/**
 * A section known by polars. Between their Mach numbers it interpolates; beyond them it follows {@link Transonic}.
 *
 * <p>A steeper lift slope is applied by stretching the angle of attack. The section then stalls at the same lift and a
 * smaller angle, and its drag stays that of the same lift.
 */
final class TabulatedModel implements SectionData.Model {
    /** The stretch is whole up to this angle from zero lift, and fades to nothing at 90°. */
    private static final double STRETCHED = Math.toRadians(15);

    /** About that of a plate broadside to a sonic stream. */
    private static final double GREATEST_NORMAL_FORCE = 1.6;

    private final List<PolarGroup> groups;
    private final Transonic rules;
    private final double highestMach;
    private final int always;

    /**
     * Creates a model.
     *
     * @param highestMach above this it reports that it extrapolates
     * @param always the flags that it reports at every call
     */
    TabulatedModel(List<PolarGroup> groups, Transonic rules, double highestMach, int always) {
        this.groups = groups;
        this.rules = rules;
        this.highestMach = highestMach;
        this.always = always;
    }

    @Override
    public void evaluate(double alpha, double reynolds, double mach, Coefficients answer) {
        answer.cl = 0;
        answer.cd = 0;
        answer.cm = 0;
        answer.beyond = always | (mach > highestMach ? Coefficients.MACH : 0);
        int above = 0;
        while (above < groups.size() && groups.get(above).mach() < mach) {
            above++;
        }
        if (above == 0 || above == groups.size()) {
            extrapolate(groups.get(Math.max(0, above - 1)), alpha, reynolds, mach, answer);
            return;
        }
        PolarGroup slower = groups.get(above - 1);
        PolarGroup faster = groups.get(above);
        double t = (mach - slower.mach()) / (faster.mach() - slower.mach());
        slower.add(alpha, reynolds, 1 - t, answer);
        faster.add(alpha, reynolds, t, answer);
    }

    private void extrapolate(PolarGroup group, double alpha, double reynolds, double mach, Coefficients answer) {
        double stretch = rules.slopeRatio(mach) / (group.mach() == 0 ? 1 : rules.slopeRatio(group.mach()));
        double incidence = alpha - group.zeroLiftAngle();
        double fade = Scalars.clamp((Math.PI / 2 - Math.abs(incidence)) / (Math.PI / 2 - STRETCHED), 0, 1);
        group.add(alpha + fade * (stretch - 1) * Scalars.clamp(incidence, -STRETCHED, STRETCHED), reynolds, 1, answer);
        double shocks = rules.shockDrag(mach, answer.cl) - rules.shockDrag(group.mach(), answer.cl);
        answer.cd = Math.max(answer.cd + shocks, answer.cd / 4);
        answer.cm *= 1 + fade * (stretch - 1);
        double share = Math.max(0, rules.supersonic(mach) - rules.supersonic(group.mach()));
        if (share > 0) {
            blendSupersonic(
                    group,
                    alpha,
                    reynolds,
                    mach,
                    share * (1 - Scalars.smoothStep(Math.abs(alpha) / STRETCHED / 2 - 0.5)),
                    answer);
        }
    }

    /** In supersonic flow the force is normal to the chord and acts at its middle. Camber does not lift, and there is no stall. */
    private void blendSupersonic(
            PolarGroup group, double alpha, double reynolds, double mach, double share, Coefficients answer) {
        double linear = rules.supersonicSlope(mach) * Math.sin(alpha);
        double normal = linear / Math.pow(1 + Math.pow(linear / GREATEST_NORMAL_FORCE, 4), 0.25);
        double cd = group.leastDrag(reynolds) + rules.shockDrag(mach, normal) + normal * Math.sin(alpha);
        answer.cl = Scalars.lerp(answer.cl, normal * Math.cos(alpha), share);
        answer.cd = Scalars.lerp(answer.cd, cd, share);
        answer.cm = Scalars.lerp(answer.cm, rules.camberMoment(mach) - 0.25 * normal, share);
    }
}
