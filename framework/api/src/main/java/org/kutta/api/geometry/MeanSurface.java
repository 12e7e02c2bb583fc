package org.kutta.api.geometry;

import java.util.List;
import org.kutta.api.Vec3;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A lifting surface without its thickness, as a smooth map that a method may sample where it likes.
 *
 * <p>The chord fraction runs from 0 at the leading edge to 1 at the trailing edge. The span parameter runs from 0 to 1,
 * in proportion to the length of the quarter-chord line as seen from the front.
 */
@ProviderType
public interface MeanSurface {
    /** The mean surfaces of a geometry, and the names of the components that have none, such as bodies. */
    record View(List<MeanSurface> surfaces, List<String> omitted) {
        public View {
            surfaces = List.copyOf(surfaces);
            omitted = List.copyOf(omitted);
        }
    }

    /** Asks for the mean surfaces of wings, fins, pylons and cowls. */
    record Request() implements ViewRequest<View> {
        @Override
        public Class<View> viewType() {
            return View.class;
        }
    }

    /** Returns the name of its component. */
    String part();

    /** Tells whether its image in y = 0 belongs to the vehicle too. */
    boolean mirrored();

    /** Returns the span parameters of the defining sections, from 0 to 1. Between them the surface is smooth. */
    double[] breaks();

    /** Returns a point of the cambered, twisted surface. */
    Vec3 point(double chordFraction, double span);
}
