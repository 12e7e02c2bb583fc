package org.kutta.transonic.core;

import java.util.Optional;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;

/**
 * A tagged part of a {@link Skin}, with its condition.
 *
 * @param loaded whether its pressures count in the vehicle's loads
 */
public record Patch(String part, String tag, Network.Role role, boolean loaded, Optional<Boundary> condition) {
    public boolean is(BoundaryType type) {
        return condition.isPresent() && condition.get().type().equals(type.id());
    }

    /** Returns the keys of its condition. */
    public Settings settings() {
        return condition.map(Boundary::settings).orElse(Settings.EMPTY);
    }

    /** Tells whether it has flow on both sides. */
    public boolean isTwoSided() {
        return role == Network.Role.SHEET || role.isWake();
    }

    /** Returns the name of its sections. A nacelle's centre body has its own. */
    public String sectionName() {
        return tag.equals("centreBody") ? part + "." + tag : part;
    }
}
