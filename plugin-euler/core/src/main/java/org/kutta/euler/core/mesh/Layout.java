package org.kutta.euler.core.mesh;

import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;

/** What part of the whole flow a mesh stands for. The components are those of a {@link VolumeGrid}. */
public record Layout(VolumeGrid.Space space, boolean mirrored, Vec3 origin) {
    public static Layout of(VolumeGrid grid) {
        return new Layout(grid.space(), grid.mirrored(), grid.origin());
    }
}
