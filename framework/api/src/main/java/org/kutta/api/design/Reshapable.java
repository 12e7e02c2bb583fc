package org.kutta.api.design;

import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A component whose skin can be redrawn strip by strip. A strip's <i>place</i> runs from 0 to 1: along a wing's span, or round a cowl
 * from the top, clockwise as seen from behind. A cowl's upper side is its outside.
 */
@ProviderType
public interface Reshapable extends Part {
    /**
     * Where a strip stands. A point of it is the nose, plus x/c times the chord, plus its ordinate times {@code up}.
     *
     * @param up as long as the chord
     */
    record Axes(Vec3 nose, Vec3 chord, Vec3 up) {}

    /**
     * A point near the skin.
     *
     * @param x as a fraction of the chord
     */
    record Location(double place, double x, boolean isUpper) {}

    /** Tells whether its strips go round. */
    boolean isRing();

    /** Returns where the strip at a place stands, in vehicle axes. */
    Axes axes(double place);

    /** Returns the skin's ordinate, in chords. */
    double ordinate(double place, double x, boolean isUpper);

    /** Locates a point of the component or of its mirror image. There is none beyond a wing's tips. */
    Optional<Location> locate(Vec3 point);

    /** Returns the changes of ordinate that it has been given. */
    StripTable offsets();

    /** Returns it with further changes of ordinate, in chords. */
    Reshapable displaced(StripTable more);

    /** Returns it without whatever only attaches it to the vehicle. */
    default Reshapable alone() {
        return this;
    }
}
