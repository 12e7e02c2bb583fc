package org.kutta.panel.core.flow;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Reference;

/**
 * The air's motion relative to the vehicle, in units of the flight speed: translation + rotation × x.
 *
 * <p>The flow about the vehicle is linear in these six components. A method solves once for each, and any incidence,
 * sideslip and rotation rate follows by superposition.
 */
public record Onset(Vec3 translation, Vec3 rotation) {
    public static final int COMPONENTS = 6;

    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Returns the onset flow of a vehicle that turns about the reference point. */
    public static Onset of(Flow flow, Reference reference) {
        Vec3 aft = new Vec3(Math.cos(flow.alpha()), 0, Math.sin(flow.alpha()));
        Vec3 rates = flow.rates();
        // Stability axes point forward and down, and the air turns against the vehicle.
        Vec3 rotation = aft.times(2 * rates.x() / reference.span())
                .plus(-2 * rates.y() / reference.chord(), Vec3.Y)
                .plus(2 * rates.z() / reference.span(), flow.liftDirection());
        return new Onset(flow.direction().minus(rotation.cross(reference.point())), rotation);
    }

    /** Returns the flow in which one component is 1. */
    public static Onset unit(int component) {
        Vec3 axis = AXES.get(component % 3);
        return component < 3 ? new Onset(axis, Vec3.ZERO) : new Onset(Vec3.ZERO, axis);
    }

    /** Returns 1 for a component that is symmetric about y = 0, and −1 for one that is antisymmetric. */
    public static int parity(int component) {
        return component % 2 == 0 ? 1 : -1;
    }

    /** Returns, for each unit component, the velocity at a point projected on a direction. */
    public static double[] projections(Vec3 point, Vec3 direction) {
        return new Onset(direction, point.cross(direction)).components();
    }

    public double[] components() {
        return new double[] {translation.x(), translation.y(), translation.z(), rotation.x(), rotation.y(), rotation.z()
        };
    }

    public Vec3 at(Vec3 point) {
        return translation.plus(rotation.cross(point));
    }

    /** Returns the flow as the vehicle's mirror image meets it. */
    public Onset mirrored() {
        return new Onset(translation.mirrored(), rotation.mirrored().times(-1));
    }

    public boolean isSymmetric() {
        return translation.y() == 0 && rotation.x() == 0 && rotation.z() == 0;
    }
}
