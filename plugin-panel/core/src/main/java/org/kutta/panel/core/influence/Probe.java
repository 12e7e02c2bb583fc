package org.kutta.panel.core.influence;

import org.kutta.api.Vec3;

/**
 * A point at which an influence is wanted, and the row of a matrix that it is added to.
 *
 * @param direction of the velocity component wanted, or zero for the potential
 * @param weight multiplies the influence
 */
public record Probe(Vec3 point, Vec3 direction, int row, double weight) {
    public static Probe potential(Vec3 point, int row, double weight) {
        return new Probe(point, Vec3.ZERO, row, weight);
    }

    public boolean wantsVelocity() {
        return direction.dot(direction) > 0;
    }
}
