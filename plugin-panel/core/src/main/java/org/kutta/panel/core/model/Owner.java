package org.kutta.panel.core.model;

import org.kutta.api.geometry.Network;
import org.kutta.numerics.loads.ComponentLoads;

/**
 * What a panel belongs to.
 *
 * @param name of its network; empty for a mesh
 */
public record Owner(ComponentLoads.Surface surface, Network.Role role, String name, Treatment treatment) {
    static Owner of(Network network, Treatment treatment) {
        return new Owner(
                new ComponentLoads.Surface(network.part(), network.surface(), network.loaded()),
                network.role(),
                network.name(),
                treatment);
    }

    /** Names it in messages. */
    public String label() {
        return !name.isEmpty() ? "network '" + name + "'" : role.isWake() ? "the wake" : "the mesh";
    }

    public Condition condition() {
        return treatment.condition();
    }

    public boolean encloses() {
        return role == Network.Role.WALL || role == Network.Role.BASE;
    }

    /** Tells whether its lower side is unperturbed, so that the jumps across it give the flow on its upper side. */
    public boolean isQuietBelow() {
        Condition condition = condition();
        return encloses()
                ? condition.isQuietBelow() || condition.equals(Condition.NONE)
                : condition.isQuietBelow()
                        && (condition.equals(Condition.OPEN_BASE)
                                || condition.source().filter(Equation::isLocal).isPresent());
    }

    /** Tells whether no air moves on its lower side, so that the flow there is known without the influences. */
    public boolean isStillBelow() {
        return condition().equals(Condition.STILL_BELOW);
    }

    /** Tells whether its lower side is perturbed, so that the jumps across it do not give the flow by themselves. */
    public boolean isTwoSided() {
        return role.isWake() ? condition().source().isPresent() : !isQuietBelow();
    }

    @Override
    public int hashCode() {
        return surface.hashCode() + name.hashCode();
    }
}
