package org.kutta.api.geometry;

import org.kutta.api.Vec3;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The {@code airfoil} component: a section of unit span in the plane y = 0. Several make a multi-element section.
 *
 * <p>The wrap parameter runs from −1 at the lower trailing edge through 0 at the leading edge to 1 at the upper trailing
 * edge. Even steps in it are cosine steps along the chord.
 */
@ProviderType
public interface AirfoilElement extends Part {
    Vec3 leadingEdge();

    double chord();

    /** Returns a point of the outline with its trailing edge closed, as a wing's is. */
    Vec3 point(double wrap);

    /** Returns a point of the outline as given, whose trailing edge may be blunt. */
    Vec3 openPoint(double wrap);
}
