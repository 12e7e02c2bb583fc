package org.kutta.transonic.core;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.numerics.loads.PolygonMesh;

/** The flow at a point. */
public record State(Vec3 velocity, Gas gas) {
    public static final Quantity MACH = Quantity.of("Mach", "", "Mach number");

    /** The fields of surfaces and cuts. */
    public static final List<PolygonMesh.Column> COLUMNS = List.of(
            new PolygonMesh.Column(Quantity.CP, 1),
            new PolygonMesh.Column(MACH, 1),
            new PolygonMesh.Column(Quantity.of("totalPressureRatio", "", "Total pressure over the free stream's"), 1),
            new PolygonMesh.Column(
                    new Quantity("velocity", "", Quantity.Frame.VEHICLE, "Velocity over the free stream's speed"), 3));

    public double cp() {
        return gas.pressureCoefficient(velocity.dot(velocity));
    }

    public double mach() {
        return Math.sqrt(gas.machSquared(velocity.dot(velocity)));
    }

    public State mirrored() {
        return new State(velocity.mirrored(), gas);
    }

    /** Returns the values of {@link #COLUMNS}. */
    public double[] values() {
        return new double[] {cp(), mach(), gas.totalPressureRatio(), velocity.x(), velocity.y(), velocity.z()};
    }
}
