package org.kutta.api.geometry;

import java.util.List;
import org.kutta.api.Vec3;
import org.osgi.annotation.versioning.ProviderType;

/** Wings and bodies as smooth maps, each whole and not joined to the others, for methods that sample them on a grid. */
public record Airframe(List<Wing> wings, List<Body> bodies) {
    public Airframe {
        wings = List.copyOf(wings);
        bodies = List.copyOf(bodies);
    }

    /** A wing as its sections give it: the starboard half, if it is mirrored. */
    @ProviderType
    public interface Wing {
        String part();

        /** Tells whether its image in y = 0 belongs to the vehicle too. */
        boolean mirrored();

        /**
         * Returns a point of the skin.
         *
         * @param wrap as for an {@link AirfoilElement}
         * @param span from 0 to 1, to starboard if it is mirrored
         */
        Vec3 point(double wrap, double span);
    }

    /** A body, without its image if it has one. */
    @ProviderType
    public interface Body {
        String part();

        /** Returns the x of its nose. */
        double front();

        /** Returns the x of its tail. */
        double back();

        /** Returns a point of the skin, at an angle that is 0 to starboard and π/2 at the top. */
        Vec3 point(double x, double angle);
    }

    /** Asks for the wings and bodies. Other components are passed over. */
    public record Request() implements ViewRequest<Airframe> {
        @Override
        public Class<Airframe> viewType() {
            return Airframe.class;
        }
    }
}
