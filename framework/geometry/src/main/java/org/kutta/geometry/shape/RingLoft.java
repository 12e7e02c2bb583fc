package org.kutta.geometry.shape;

import org.kutta.api.Vec3;
import org.kutta.geometry.airfoil.Section;

/**
 * A section revolved about a line along x, with its upper side outwards. The span parameter starts at the top and goes
 * to starboard.
 *
 * @param origin the centre of the leading-edge circle
 * @param radius of that circle
 */
public record RingLoft(Vec3 origin, double radius, double chord, double twist, Section section, boolean thin)
        implements Loft {
    @Override
    public Frame frame(double span) {
        Vec3 outward = new Vec3(0, Math.sin(2 * Math.PI * span), Math.cos(2 * Math.PI * span));
        return Frame.of(origin.plus(radius, outward), chord, twist, outward);
    }

    @Override
    public double camber(double chordFraction, double span) {
        return section.camber(chordFraction);
    }

    @Override
    public double halfThickness(double chordFraction, double span) {
        return thin ? 0 : section.halfThickness(chordFraction);
    }

    @Override
    public boolean closed() {
        return true;
    }

    @Override
    public double length() {
        return 2 * Math.PI * radius;
    }

    @Override
    public double[] breaks() {
        return new double[] {0, 1};
    }

    public RingLoft mirrored() {
        return new RingLoft(origin.mirrored(), radius, chord, twist, section, thin);
    }
}
