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
        double change = rules.supersonic(mach) - rules.supersonic(group.mach());
        double lostCamber = Math.max(0, change) * group.zeroLiftAngle();
        double incidence = alpha - group.zeroLiftAngle();
        double fade = Scalars.clamp((Math.PI / 2 - Math.abs(incidence)) / (Math.PI / 2 - STRETCHED), 0, 1);
        double shift = (stretch - 1) * Scalars.clamp(incidence, -STRETCHED, STRETCHED) + stretch * lostCamber;
        group.add(alpha + fade * shift, reynolds, 1, answer);
        double wave = rules.waveDrag(mach, answer.cl) - rules.waveDrag(group.mach(), answer.cl);
        answer.cd = Math.max(answer.cd + wave, answer.cd / 4);
        answer.cm = answer.cm * (1 + fade * (stretch - 1)) - 0.25 * fade * change * answer.cl;
    }
}
