package org.kutta.api.rotor;

import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;

/**
 * A plane section of a blade, in the rotor frame.
 *
 * @param point the quarter-chord point
 * @param chordwise the unit vector from the leading edge to the trailing edge
 * @param upper the unit vector across the chord towards the outline's upper side, which faces forward
 * @param outline in chords, along {@code chordwise} and {@code upper}. It has an odd number of points. The middle one is
 *     the leading edge, and those equally far before and after it face each other across the section.
 */
public record BladeStation(double span, Vec3 point, double chord, Vec3 chordwise, Vec3 upper, Airfoil outline) {
    public BladeStation {
        if (!(chord > 0) || !point.isFinite() || outline.size() % 2 == 0) {
            throw new IllegalArgumentException("Need a positive chord, a finite point and an odd outline; got " + chord
                    + ", " + point + " and " + outline.size() + " points");
        }
    }

    /** Returns the distance of the quarter-chord point from the shaft. */
    public double radius() {
        return Math.sqrt(point.y() * point.y() + point.z() * point.z());
    }

    /** Returns the point with the outline's coordinates x and z. */
    public Vec3 place(double x, double z) {
        return point.plus(chord * (x - 0.25), chordwise).plus(chord * z, upper);
    }

    /** Returns a point of the outline. */
    public Vec3 surface(int index) {
        return place(outline.x(index), outline.z(index));
    }

    /** Returns the area inside the outline. */
    public double area() {
        double twice = 0;
        for (int i = 0; i < outline.size(); i++) {
            int next = (i + 1) % outline.size();
            twice += outline.x(i) * outline.z(next) - outline.x(next) * outline.z(i);
        }
        return Math.abs(twice) / 2 * chord * chord;
    }

    /** Returns the greatest thickness over the chord. */
    public double thickness() {
        double greatest = 0;
        for (int i = 0; i < outline.size() / 2; i++) {
            greatest = Math.max(greatest, outline.z(i) - outline.z(outline.size() - 1 - i));
        }
        return greatest;
    }

    /** Returns this section at another point, turned by a rotation vector: the axis times the angle. */
    public BladeStation moved(Vec3 newPoint, Vec3 rotation) {
        return new BladeStation(span, newPoint, chord, chordwise.rotated(rotation), upper.rotated(rotation), outline);
    }
}
