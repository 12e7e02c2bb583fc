package org.kutta.api;

/** A point or vector. In vehicle axes x points aft, y to starboard and z up. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Reads point {@code index} of an array of x, y, z triples. */
    public static Vec3 at(double[] xyz, int index) {
        return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /** Writes this vector as point {@code index} of an array of x, y, z triples. */
    public void store(double[] xyz, int index) {
        xyz[3 * index] = x;
        xyz[3 * index + 1] = y;
        xyz[3 * index + 2] = z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns this + factor × other. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(factor * x, factor * y, factor * z);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public double distance(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Returns this direction with length one, or zero for the zero vector. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? ZERO : times(1 / length);
    }

    /** Returns the point at the given fraction of the way to {@code other}. */
    public Vec3 towards(Vec3 other, double fraction) {
        return new Vec3(x + fraction * (other.x - x), y + fraction * (other.y - y), z + fraction * (other.z - z));
    }

    /** Returns this vector turned by a rotation vector: the axis times the right-handed angle (Rodrigues' formula). */
    public Vec3 rotated(Vec3 rotation) {
        double angle = rotation.length();
        if (angle == 0) {
            return this;
        }
        Vec3 axis = rotation.times(1 / angle);
        double cos = Math.cos(angle);
        return times(cos).plus(Math.sin(angle), axis.cross(this)).plus((1 - cos) * axis.dot(this), axis);
    }

    /** Returns the image in the plane y = 0. */
    public Vec3 mirrored() {
        return new Vec3(x, -y, z);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Formats the point for messages, to five digits. */
    @Override
    public String toString() {
        return "(" + Diagnostic.number(x) + ", " + Diagnostic.number(y) + ", " + Diagnostic.number(z) + ")";
    }
}
