package org.kutta.geometry.assembly;

import org.kutta.geometry.shape.BodyShape;

/** A body in a vehicle. */
public final class Hull extends Member {
    private final BodyShape shape;
    private final double radius;

    Hull(String part, String tag, BodyShape shape) {
        super(part, tag);
        this.shape = shape;
        radius = shape.radius(shape.widest());
    }

    public BodyShape shape() {
        return shape;
    }

    /** Returns the radius of its largest cross-section. */
    public double radius() {
        return radius;
    }
}
