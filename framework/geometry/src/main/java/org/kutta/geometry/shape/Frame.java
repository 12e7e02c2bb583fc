package org.kutta.geometry.shape;

import org.kutta.api.Vec3;

/**
 * Where a section stands.
 *
 * @param chord from the leading to the trailing edge
 * @param normal the displacement for one chord of height
 */
public record Frame(Vec3 leadingEdge, Vec3 chord, Vec3 normal) {
    /**
     * Stands a section on its leading edge and twists it about that point, nose towards {@code up}.
     *
     * @param up at right angles to x; longer than 1 in a mitre
     */
    static Frame of(Vec3 leadingEdge, double chord, double twist, Vec3 up) {
        double cos = chord * Math.cos(twist);
        double sin = chord * Math.sin(twist);
        return new Frame(
                leadingEdge, Vec3.X.times(cos).plus(-sin, up), Vec3.X.times(sin).plus(cos, up));
    }

    public Vec3 point(double chordFraction, double height) {
        return leadingEdge.plus(chordFraction, chord).plus(height, normal);
    }

    /** Returns the unit normal of the section's plane, towards rising span parameter. */
    public Vec3 across() {
        return normal.cross(chord).unit();
    }

    Frame towards(Frame other, double fraction) {
        return new Frame(
                leadingEdge.towards(other.leadingEdge, fraction),
                chord.towards(other.chord, fraction),
                normal.towards(other.normal, fraction));
    }
}
