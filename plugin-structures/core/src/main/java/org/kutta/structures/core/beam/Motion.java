package org.kutta.structures.core.beam;

import org.kutta.api.Vec3;

/** A finite rigid motion: x goes to shift + rotation x. */
public record Motion(Tensor rotation, Vec3 shift) {
    static final Motion NONE = new Motion(Tensor.IDENTITY, Vec3.ZERO);

    public Vec3 carry(Vec3 point) {
        return shift.plus(rotation.times(point));
    }

    public Vec3 turn(Vec3 vector) {
        return rotation.times(vector);
    }

    /** Returns where Σ x fᵀ goes if the points x move and the vectors f, whose sum is given, do not. */
    Tensor carry(Tensor dyad, Vec3 sum) {
        return rotation.times(dyad).plus(Tensor.outer(shift, sum));
    }
}
