package org.kutta.panel.higherorder.model;

import org.kutta.api.geometry.Network;
import org.kutta.panel.core.loads.LoadReport;

/**
 * What a panel belongs to.
 *
 * @param label names its network or mesh in messages
 */
public record Owner(LoadReport.Surface surface, Network.Role role, String label) {
    static Owner of(Network network) {
        return new Owner(
                new LoadReport.Surface(network.part(), network.surface(), network.loaded()),
                network.role(),
                "network '" + network.name() + "'");
    }

    public boolean encloses() {
        return role == Network.Role.WALL || role == Network.Role.BASE;
    }
}
