package org.kutta.panel.higherorder.model;

import java.util.Arrays;
import org.kutta.api.Vec3;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Form;

/**
 * The basic flows, whose solutions are superposed: the six {@link Onset} components, then the prescribed flow through the
 * walls. In a {@link Form} they are the first variables, and the model's parameters follow.
 */
public final class Flows {
    public static final int THROUGH_WALLS = Onset.COMPONENTS;
    public static final int COUNT = Onset.COMPONENTS + 1;

    private Flows() {}

    /** Returns 1 for a flow that is symmetric about y = 0, and −1 for one that is antisymmetric. */
    public static int parity(int flow) {
        return flow == THROUGH_WALLS ? 1 : Onset.parity(flow);
    }

    /** Returns how much of each basic flow there is in an onset flow. */
    public static double[] weights(Onset onset) {
        double[] weights = Arrays.copyOf(onset.components(), COUNT);
        weights[THROUGH_WALLS] = 1;
        return weights;
    }

    /** Returns the stretched onset velocity at a point of stretched space, projected on a direction there. */
    static Form onset(Goethert rule, Vec3 point, Vec3 direction) {
        return Form.dense(Onset.projections(rule.shrink(point), rule.stretch(direction)));
    }

    /**
     * Returns the normal velocity that the perturbation must have at a point of a stretched panel.
     *
     * @param normalFlow the mass flux through the physical wall
     */
    static Form normalVelocity(Goethert rule, Vec3 point, Vec3 normal, double normalFlow) {
        // The stretch takes a normal to the physical one times dS / (β dS̃).
        return onset(rule, point, normal)
                .times(-1)
                .plus(normalFlow * rule.stretch(normal).length(), Form.of(THROUGH_WALLS));
    }
}
