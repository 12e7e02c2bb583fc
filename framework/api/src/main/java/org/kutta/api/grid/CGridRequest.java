package org.kutta.api.grid;

import org.kutta.api.geometry.ViewRequest;

/**
 * Asks for a planar C-grid about one airfoil, for viscous flow. It is one block, whose side {@code JMIN} runs along the wake
 * cut, round the wall and back. An imported grid comes as it is.
 *
 * @param refinement the number of cells along any line, relative to medium resolution
 * @param wallSpacing the height of the cells on the wall, in metres
 */
public record CGridRequest(double refinement, double wallSpacing) implements ViewRequest<VolumeGrid> {
    @Override
    public Class<VolumeGrid> viewType() {
        return VolumeGrid.class;
    }
}
