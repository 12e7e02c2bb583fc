package org.kutta.euler.core.viscous;

import org.kutta.api.Vec3;

/** A place in the wake of a strip, where the flow is read and mass is added. */
public interface WakePoint {
    Vec3 centre();

    /** Returns the area of wake that it stands for. */
    double area();

    double pressure();

    /** Adds mass at a steady rate. */
    void blow(double rate);
}
