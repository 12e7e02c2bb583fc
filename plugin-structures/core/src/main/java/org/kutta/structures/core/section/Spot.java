package org.kutta.structures.core.section;

/** A point of a cross-section: x along the chord or width, z across it. */
public record Spot(double x, double z) {
    public double distance(Spot other) {
        double dx = x - other.x;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dz * dz);
    }

    /** Returns twice the area of the triangle from here through a and b, positive if that runs counter-clockwise. */
    double turn(Spot a, Spot b) {
        return (a.x - x) * (b.z - z) - (b.x - x) * (a.z - z);
    }
}
