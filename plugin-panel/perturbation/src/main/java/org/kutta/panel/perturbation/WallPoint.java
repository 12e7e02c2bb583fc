package org.kutta.panel.perturbation;

import org.kutta.api.Vec3;
import org.kutta.numerics.loads.Load;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.influence.PanelMotion;
import org.kutta.panel.core.solution.Ambient;
import org.kutta.panel.core.solution.Strengths;
import org.kutta.panel.core.solution.SurfaceFlow;

/** The flow at a point of a wall as {@link SurfaceFlow} finds it, with what is needed to differentiate it. */
final class WallPoint {
    private final Goethert rule;
    private final Ambient ambient;
    private final Element element;
    private final double u;
    private final double v;
    private final Panel.Sample sample;
    private final SurfaceFlow.State state;
    private final Vec3 local;
    private final Vec3 normal;
    private final Vec3 gradient;
    private final Vec3 perturbation;

    /** The source's mean and two slopes. */
    private final Vec3 source;

    /** The derivatives of the point's pressure and load. */
    record Rate(double cp, Load load) {}

    WallPoint(SurfaceFlow flow, Goethert rule, int patch, double u, double v) {
        this.rule = rule;
        this.u = u;
        this.v = v;
        ambient = flow.ambient();
        element = flow.patch(patch).element();
        sample = element.panel().sample(u, v);
        state = flow.at(patch, u, v);
        local = element.panel().frame().local(sample.point());
        normal = sample.area().unit();
        gradient = sample.gradient(flow.doublets(patch));
        perturbation = state.velocity().minus(ambient.stream());
        source = sourceTerms(flow.strengths());
    }

    private Vec3 sourceTerms(Strengths strengths) {
        int[] terms = element.source();
        return new Vec3(strengths.value(terms[0]), strengths.value(terms[1]), strengths.value(terms[2]));
    }

    /** Differentiates, given the panel's motion and the derivatives of the strengths and the stream. */
    Rate rate(PanelMotion motion, Strengths rates, Vec3 streamRate) {
        double byU = -gradient.dot(motion.tangentU(v));
        double byV = -gradient.dot(motion.tangentV(u));
        for (int node = 0; node < element.doublet().length; node++) {
            double rate = rates.value(element.doublet()[node]);
            byU += sample.slopeU()[node] * rate;
            byV += sample.slopeV()[node] * rate;
        }
        Vec3 areaRate = motion.area(u, v);
        Vec3 normalRate = PanelMotion.unitRate(sample.area(), areaRate);
        Vec3 velocity = motion.velocity(u, v);
        Vec3 shift = motion.local(sample.point(), velocity);
        Vec3 sourceRate = sourceTerms(rates);
        double variation = source.y() * local.x() + source.z() * local.y();
        double variationRate = sourceRate.y() * local.x()
                + sourceRate.z() * local.y()
                + source.y() * shift.x()
                + source.z() * shift.y();
        Vec3 perturbationRate = rule.stretch(sample.gradientU()
                .times(byU)
                .plus(byV, sample.gradientV())
                .plus(sourceRate.x() + variationRate - gradient.dot(normalRate), normal)
                .plus(source.x() + variation, normalRate));
        double cp = ambient.rule().rate(ambient.gas(), ambient.stream(), perturbation, streamRate, perturbationRate);
        double crossing =
                rule.beta() * normal.dot(sample.area().times(variationRate).plus(variation, areaRate));
        Vec3 forceRate = state.area()
                .times(-cp)
                .plus(-state.upperCp() * rule.beta(), rule.stretch(areaRate))
                .plus(-2 * crossing, state.velocity())
                .plus(-2 * state.crossing(), streamRate.plus(perturbationRate));
        Vec3 force = state.force().plus(-2 * state.crossing(), state.velocity());
        return new Rate(
                cp,
                new Load(
                        forceRate,
                        state.point()
                                .cross(forceRate)
                                .plus(rule.shrink(velocity).cross(force))));
    }
}
