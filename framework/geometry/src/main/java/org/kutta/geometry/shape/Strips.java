package org.kutta.geometry.shape;

import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.geometry.airfoil.Section;

/** What the components that can be redrawn have in common. */
final class Strips {
    private Strips() {}

    static Reshapable.Axes axes(Frame frame) {
        return new Reshapable.Axes(frame.leadingEdge(), frame.chord(), frame.normal());
    }

    static double ordinate(Loft loft, double place, double x, boolean isUpper) {
        return loft.camber(x, place) + (isUpper ? 1 : -1) * loft.halfThickness(x, place);
    }

    static Optional<Reshapable.Location> locate(Loft loft, Vec3 point) {
        return LoftPlace.of(loft, point)
                .map(at -> new Reshapable.Location(at.span(), at.chordFraction(), at.height() >= 0));
    }

    static Section displaced(Section section, StripTable offsets, double place) {
        return section.plus(
                x -> offsets.smoothlyAt(place, x, true, false), x -> offsets.smoothlyAt(place, x, false, false));
    }
}
