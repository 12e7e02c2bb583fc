package org.kutta.acoustics.core;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeStation;

/**
 * Spreads the load and volume of a short length of blade along its chord.
 *
 * <p>The load has the shape of thin-airfoil theory: a flat plate's, which acts at the quarter chord, mixed with a parabolic
 * camber line's, which acts at the middle, in the proportion that gives the section its pitching moment.
 */
final class ChordwisePiece {
    private final BladeStation inner;
    private final BladeStation outer;
    private final int sense;
    private final int cells;
    private final double cambered;

    ChordwisePiece(Blade blade, double from, double to, BladeLoads.Section flow, int cells) {
        inner = blade.at(from);
        outer = blade.at(to);
        sense = blade.sense().sign();
        this.cells = cells;
        cambered = flow.cl() == 0 ? 0 : Math.max(0, Math.min(1, -4 * flow.cm() / flow.cl()));
    }

    void addTo(List<Source> sources, Periodic force, boolean bothFaces) {
        for (int cell = 0; cell < cells; cell++) {
            double share = loadAhead(cell + 1) - loadAhead(cell);
            if (bothFaces) {
                for (int side = -1; side <= 1; side += 2) {
                    sources.add(new Source(centre(cell, side), force.times(share / 2), 0, wall(cell, side)));
                }
            } else {
                Vec3 upper = centre(cell, 1);
                Vec3 lower = centre(cell, -1);
                double volume = wall(cell, 1).minus(wall(cell, -1)).dot(upper.minus(lower)) / 2;
                sources.add(new Source(upper.towards(lower, 0.5), force.times(share), volume, Vec3.ZERO));
            }
        }
    }

    /** With x = (1 − cos θ)/2, the two shapes have (θ + sin θ)/π and (θ − sin θ cos θ)/π of their load ahead of x. */
    private double loadAhead(int edge) {
        double theta = Math.PI * edge / cells;
        return (theta + Math.sin(theta) * (1 - cambered - cambered * Math.cos(theta))) / Math.PI;
    }

    private Vec3 centre(int cell, int side) {
        return point(inner, cell, side)
                .plus(point(inner, cell + 1, side))
                .plus(point(outer, cell, side))
                .plus(point(outer, cell + 1, side))
                .times(0.25);
    }

    private Vec3 wall(int cell, int side) {
        Vec3 first = point(outer, cell + 1, side).minus(point(inner, cell, side));
        Vec3 second = point(outer, cell, side).minus(point(inner, cell + 1, side));
        return first.cross(second).times(-0.5 * side * sense);
    }

    /** Returns the point of one face at a cell's edge. A blunt trailing edge is closed there. */
    private Vec3 point(BladeStation station, int edge, int side) {
        Airfoil outline = station.outline();
        int nose = outline.size() / 2;
        if (edge == cells) {
            return station.surface(0).towards(station.surface(2 * nose), 0.5);
        }
        double x = (1 - Math.cos(Math.PI * edge / cells)) / 2;
        int k = 0;
        while (k < nose - 1 && middle(outline, k + 1) < x) {
            k++;
        }
        double fraction = Math.max(0, (x - middle(outline, k)) / (middle(outline, k + 1) - middle(outline, k)));
        return station.surface(nose - side * k).towards(station.surface(nose - side * (k + 1)), fraction);
    }

    private static double middle(Airfoil outline, int fromNose) {
        return (outline.x(outline.size() / 2 - fromNose) + outline.x(outline.size() / 2 + fromNose)) / 2;
    }
}
