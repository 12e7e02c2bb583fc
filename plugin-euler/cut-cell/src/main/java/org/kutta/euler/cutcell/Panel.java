package org.kutta.euler.cutcell;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;

/**
 * A quadrilateral of the vehicle's surface, or of a disk. A triangle has a corner twice.
 *
 * @param corners counter-clockwise as seen from the flow, or from the front of a sheet
 * @param size the width that cells on it should have
 */
record Panel(Surface surface, List<Vec3> corners, double size) {
    /**
     * What the panels of one network have in common.
     *
     * @param part its component, which the label of a solid plume does not name
     * @param isPort whether it lies wholly on the port side, where an intake holds its own flow apart from its mirror image's
     */
    record Surface(String part, Patch.Label label, boolean isSheet, boolean isPort) {}

    Vec3 areaVector() {
        return corners.get(2)
                .minus(corners.get(0))
                .cross(corners.get(3).minus(corners.get(1)))
                .times(0.5);
    }

    Vec3 centre() {
        return corners.get(0)
                .plus(corners.get(1))
                .plus(corners.get(2))
                .plus(corners.get(3))
                .times(0.25);
    }
}
