package org.kutta.geometry.surface;

import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.assembly.Member;

/** A network before it is named, with the member that it belongs to. */
record Patch(Member owner, String tag, Network.Role role, PointGrid grid) {}
