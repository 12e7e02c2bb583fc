package org.kutta.structures.core.beam;

import org.kutta.api.Vec3;

/** Mass with its moments about the origin: Σ m, Σ m x and Σ m x xᵀ. */
record Mass(double total, Vec3 first, Tensor second) {
    static final Mass ZERO = new Mass(0, Vec3.ZERO, Tensor.ZERO);

    Mass plus(Mass other) {
        return new Mass(total + other.total, first.plus(other.first), second.plus(other.second));
    }

    Mass moved(Motion motion) {
        Vec3 movedFirst = motion.turn(first).plus(total, motion.shift());
        return new Mass(
                total, movedFirst, motion.carry(motion.carry(second, first).transposed(), movedFirst));
    }

    /** Returns the load of forces m A δx, where δx is each particle's share of a small motion. */
    Screw load(Tensor a, Screw motion) {
        Tensor turned = a.times(Tensor.cross(motion.angular()));
        Vec3 carried = a.times(motion.linear());
        return new Screw(
                first.cross(carried).plus(second.times(turned.transposed()).crossed()),
                turned.times(first).plus(total, carried));
    }
}
