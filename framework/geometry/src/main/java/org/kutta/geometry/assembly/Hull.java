package org.kutta.geometry.assembly;

import org.kutta.geometry.shape.BodyShape;

/** A body in a vehicle. */
public final class Hull implements Member {
    private final String part;
    private final String tag;
    private final BodyShape shape;
    private final double radius;

    Hull(String part, String tag, BodyShape shape) {
        this.part = part;
        this.tag = tag;
        this.shape = shape;
        radius = shape.radius(shape.widest());
    }

    @Override
    public String part() {
        return part;
    }

    @Override
    public String tag() {
        return tag;
    }

    public BodyShape shape() {
        return shape;
    }

    /** Returns the radius of its largest cross-section. */
    public double radius() {
        return radius;
    }
}
