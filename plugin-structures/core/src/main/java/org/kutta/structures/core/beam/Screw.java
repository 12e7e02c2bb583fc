package org.kutta.structures.core.beam;

import org.kutta.api.Vec3;

/**
 * A small rigid motion, which moves x by linear + angular × x; or a force (linear) with its moment about the origin
 * (angular). The dot product of one of each is work.
 */
public record Screw(Vec3 angular, Vec3 linear) {
    public static final Screw ZERO = new Screw(Vec3.ZERO, Vec3.ZERO);

    static Screw unit(int index) {
        double[] numbers = new double[6];
        numbers[index] = 1;
        return new Screw(Vec3.at(numbers, 0), Vec3.at(numbers, 1));
    }

    public Screw plus(double factor, Screw other) {
        return new Screw(angular.plus(factor, other.angular), linear.plus(factor, other.linear));
    }

    public double dot(Screw other) {
        return angular.dot(other.angular) + linear.dot(other.linear);
    }

    /** Returns a motion's displacement of a point. */
    public Vec3 displacementOf(Vec3 point) {
        return linear.plus(angular.cross(point));
    }

    /** Returns a load's moment about a point. */
    public Vec3 momentAbout(Vec3 point) {
        return angular.minus(point.cross(linear));
    }

    double[] toArray() {
        return new double[] {angular.x(), angular.y(), angular.z(), linear.x(), linear.y(), linear.z()};
    }
}
