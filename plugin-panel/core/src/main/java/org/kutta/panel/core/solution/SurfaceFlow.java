package org.kutta.panel.core.solution;

import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.numerics.loads.Load;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.model.Jet;
import org.kutta.panel.core.model.Owner;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;

/**
 * The flow over a model's patches in one onset flow. The other half of a mirrored model is the same patches in the
 * mirrored onset flow.
 */
public final class SurfaceFlow {
    private static final double GAUSS = 1 / Math.sqrt(3);

    private final SingularityModel model;
    private final Ambient ambient;
    private final Strengths strengths;
    private final @Nullable State[] centres;
    private final @Nullable Load[] loads;

    /**
     * The flow at a point of a patch. Its pressures may lie below vacuum: the suction at a leading edge is integrable, and clipping it would lose lift.
     *
     * @param area the normal times the area per unit of u and v
     * @param velocity on the upper side, over the flight speed
     * @param lowerVelocity the same on the lower side
     * @param lowerCp zero unless the flow wets the lower side
     * @param crossing the mass flux through a wall per unit of u and v, less its mean over the panel
     */
    public record State(
            Vec3 point, Vec3 area, Vec3 velocity, Vec3 lowerVelocity, double upperCp, double lowerCp, double crossing) {
        /** Returns the force per unit of u and v, over the dynamic pressure. */
        public Vec3 force() {
            return area.times(lowerCp - upperCp);
        }
    }

    public SurfaceFlow(SingularityModel model, Ambient ambient, Strengths strengths) {
        this.model = model;
        this.ambient = ambient;
        this.strengths = strengths;
        centres = new State[model.patches().size()];
        loads = new Load[centres.length];
    }

    public Ambient ambient() {
        return ambient;
    }

    public Strengths strengths() {
        return strengths;
    }

    public Patch patch(int patch) {
        return model.patches().get(patch);
    }

    /** Returns the doublet at each node of a patch. */
    public double[] doublets(int patch) {
        return strengths.values(patch(patch).element().doublet());
    }

    /** Returns the strength of each source term of a patch. */
    double[] sources(int patch) {
        return strengths.values(patch(patch).element().source());
    }

    /** Returns the flow at a point of a wall, base or sheet. */
    public State at(int index, double u, double v) {
        Patch patch = patch(index);
        Owner owner = patch.owner();
        Panel panel = patch.element().panel();
        Goethert rule = model.rule();
        Vec3 point = patch.shape().point(u, v);
        Vec3 stretchedArea = panel.area(u, v);
        Vec3 area = rule.stretch(stretchedArea).times(rule.beta());
        Vec3 undisturbed = ambient.at(index, point);
        double[] nodal = doublets(index);
        double[] sources = sources(index);
        Vec3 jump = jump(panel, u, v, nodal, sources);
        Jet above = owner.treatment().upper();
        if (!owner.isTwoSided()) {
            // The perturbation vanishes below, so the jump across the wall is the whole of it.
            Vec3 perturbation = rule.stretch(jump);
            double crossing =
                    owner.encloses() ? variation(panel, u, v, sources) * rule.beta() * stretchedArea.length() : 0;
            return new State(
                    point,
                    area,
                    undisturbed.plus(perturbation).times(above.speed()),
                    undisturbed,
                    above.dynamicPressure() * ambient.pressure(undisturbed, perturbation),
                    0,
                    crossing * above.dynamicPressure() / above.speed());
        }
        Vec3 mean = owner.isStillBelow()
                ? jump.times(0.5).minus(rule.stretch(rule.metric().conormal(undisturbed)))
                : Vec3.at(strengths.lower, index).plus(0.5, jump(panel, 0, patch.centreV(), nodal, sources));
        Vec3 upper = rule.stretch(mean.plus(0.5, jump));
        Vec3 lower = rule.stretch(mean.plus(-0.5, jump));
        Jet below = owner.treatment().lower();

        return new State(
                point,
                area,
                undisturbed.plus(upper).times(above.speed()),
                undisturbed.plus(lower).times(below.speed()),
                above.dynamicPressure() * ambient.pressure(undisturbed, upper),
                owner.encloses() ? 0 : below.dynamicPressure() * ambient.pressure(undisturbed, lower),
                0);
    }

    /** Returns the jump in stretched velocity: ∇μ + n (σ − n_c·∇μ) / (n·n_c). */
    private Vec3 jump(Panel panel, double u, double v, double[] nodal, double[] sources) {
        Vec3 gradient = panel.gradient(u, v, nodal);
        Vec3 normal = panel.area(u, v).unit();
        Vec3 conormal = model.rule().metric().conormal(normal);
        double source = sources.length == 0 ? 0 : sources[0] + variation(panel, u, v, sources);
        return gradient.plus((source - conormal.dot(gradient)) / conormal.dot(normal), normal);
    }

    /** Returns the source at a point, less its mean over the panel. */
    private static double variation(Panel panel, double u, double v, double[] sources) {
        if (sources.length < Panel.SOURCE_TERMS) {
            return 0;
        }
        Vec3 local = panel.frame().local(panel.point(u, v));
        return sources[1] * local.x() + sources[2] * local.y();
    }

    /** Returns the upper side's Cp as results show it: on a thick surface, within what the gas can reach. */
    public double shownCp(int index, State state) {
        Owner owner = patch(index).owner();
        double scale = owner.treatment().upper().dynamicPressure();
        return owner.encloses()
                ? scale * ambient.bounded(state.upperCp() / scale, ambient.at(index, state.point()))
                : state.upperCp();
    }

    /** Returns the flow at a patch's control point; on a triangle, at its centroid. */
    public State atCentre(int patch) {
        State state = centres[patch];
        if (state == null) {
            state = at(patch, 0, patch(patch).centreV());
            centres[patch] = state;
        }
        return state;
    }

    /**
     * Integrates the force on a patch by Gauss's rule.
     *
     * <p>A flat panel is a chord of the real surface, and the air crosses it: inward over one half and outward over the
     * other. The momentum that it carries is of the same order as the error in the pressures, and cancels part of it.
     */
    public Load load(int patch) {
        Load load = loads[patch];
        if (load == null) {
            load = integrate(patch);
            loads[patch] = load;
        }
        return load;
    }

    private Load integrate(int patch) {
        Load load = Load.ZERO;
        for (int k = 0; k < 4; k++) {
            State state = at(patch, k % 2 == 0 ? -GAUSS : GAUSS, k < 2 ? -GAUSS : GAUSS);
            load = load.plus(Load.at(state.point(), state.force().plus(-2 * state.crossing(), state.velocity())));
        }
        return load;
    }
}
