package org.kutta.panel.lattice;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;

/**
 * A streamwise strip of horseshoe vortices. Positive circulation runs from the left edge to the right.
 *
 * <p>As in thin-wing theory the strip is flat and lies along x. Twist and camber enter through the slopes alone.
 *
 * @param station where the control points lie, as a fraction of the way from left to right
 * @param slopes the real surface's chordwise direction at each control point
 */
record Strip(Edge left, Edge right, double station, List<Vec3> slopes) {
    /** Half the chord fraction over which a slope is differenced. */
    private static final double WINDOW = 1e-3;

    /**
     * A strip's edge.
     *
     * @param outline points of the real surface that bound the cells, from the leading edge to the trailing edge
     */
    record Edge(List<Vec3> outline) {
        static Edge of(MeanSurface surface, double span, int cells) {
            return new Edge(IntStream.rangeClosed(0, cells)
                    .mapToObj(k -> surface.point(k == cells ? 1 : Spacing.controlPoint(k - 1, cells), span))
                    .toList());
        }

        Vec3 nose() {
            return outline.get(0);
        }

        Vec3 tail() {
            return outline.get(outline.size() - 1);
        }

        /** Returns a point of the chord, turned about its quarter point to lie along x. */
        Vec3 flat(double fraction) {
            return nose().towards(tail(), 0.25).plus((fraction - 0.25) * nose().distance(tail()), Vec3.X);
        }

        Edge mirrored() {
            return new Edge(outline.stream().map(Vec3::mirrored).toList());
        }
    }

    /** Cuts a strip from a surface, given the span parameters of its left edge, control station and right edge. */
    static Strip of(MeanSurface surface, double left, double station, double right, int cells) {
        List<Vec3> slopes = IntStream.range(0, cells)
                .mapToDouble(k -> Spacing.controlPoint(k, cells))
                .mapToObj(at ->
                        surface.point(Math.min(1, at + WINDOW), station).minus(surface.point(at - WINDOW, station)))
                .toList();
        return new Strip(
                Edge.of(surface, left, cells),
                Edge.of(surface, right, cells),
                (station - left) / (right - left),
                slopes);
    }

    Strip mirrored() {
        return new Strip(
                right.mirrored(),
                left.mirrored(),
                1 - station,
                slopes.stream().map(Vec3::mirrored).toList());
    }

    int cells() {
        return slopes.size();
    }

    /** Returns the point of the flat strip at its control station. */
    Vec3 at(double chordFraction) {
        return left.flat(chordFraction).towards(right.flat(chordFraction), station);
    }

    /** Returns the vector from the left edge to the right, at a chord fraction. */
    Vec3 across(double chordFraction) {
        return right.flat(chordFraction).minus(left.flat(chordFraction));
    }

    /** Returns the width as seen from the front. */
    double width() {
        return Vec3.X.cross(across(0)).length();
    }

    double chord() {
        return at(1).distance(at(0));
    }

    Vec3 normal(int cell) {
        return slopes.get(cell).cross(across(Spacing.vortex(cell, cells()))).unit();
    }
}
