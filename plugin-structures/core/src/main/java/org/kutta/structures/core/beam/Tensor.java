package org.kutta.structures.core.beam;

import org.kutta.api.Vec3;

/** A 3 × 3 matrix, by its columns. */
public record Tensor(Vec3 x, Vec3 y, Vec3 z) {
    public static final Tensor ZERO = new Tensor(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
    public static final Tensor IDENTITY = new Tensor(Vec3.X, Vec3.Y, Vec3.Z);

    /** Returns a bᵀ. */
    public static Tensor outer(Vec3 a, Vec3 b) {
        return new Tensor(a.times(b.x()), a.times(b.y()), a.times(b.z()));
    }

    /** Returns the matrix that takes b to a × b. */
    public static Tensor cross(Vec3 a) {
        return new Tensor(a.cross(Vec3.X), a.cross(Vec3.Y), a.cross(Vec3.Z));
    }

    /** Returns the matrix of a rotation vector. */
    public static Tensor rotation(Vec3 vector) {
        double angle = vector.length();
        if (angle == 0) {
            return IDENTITY;
        }
        Tensor skew = cross(vector.times(1 / angle));
        double half = Math.sin(angle / 2);
        return IDENTITY.plus(Math.sin(angle), skew).plus(2 * half * half, skew.times(skew));
    }

    public Vec3 times(Vec3 v) {
        return x.times(v.x()).plus(v.y(), y).plus(v.z(), z);
    }

    public Tensor times(Tensor other) {
        return new Tensor(times(other.x), times(other.y), times(other.z));
    }

    public Tensor plus(Tensor other) {
        return plus(1, other);
    }

    /** Returns this + factor × other. */
    public Tensor plus(double factor, Tensor other) {
        return new Tensor(x.plus(factor, other.x), y.plus(factor, other.y), z.plus(factor, other.z));
    }

    public Tensor transposed() {
        return new Tensor(new Vec3(x.x(), y.x(), z.x()), new Vec3(x.y(), y.y(), z.y()), new Vec3(x.z(), y.z(), z.z()));
    }

    public double trace() {
        return x.x() + y.y() + z.z();
    }

    /** Returns Σ a × b, if this is Σ a bᵀ. */
    public Vec3 crossed() {
        return new Vec3(z.y() - y.z(), x.z() - z.x(), y.x() - x.y());
    }

    /** Returns the rotation vector of a rotation matrix, for angles short of half a turn. */
    public Vec3 rotationVector() {
        Vec3 sine = crossed().times(-0.5);
        return sine.unit().times(Math.atan2(sine.length(), (trace() - 1) / 2));
    }
}
