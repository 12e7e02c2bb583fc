package org.kutta.euler.core.cells;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.euler.core.mesh.BoundaryFace;

/** A boundary face of a {@link CellMesh}. Its flow is reconstructed from its owner into a cell of its own. */
public final class CellFace extends BoundaryFace {
    /** The owner of a face whose flow is set once and for all. */
    public static final int NO_OWNER = -1;

    /** The mesh's cell inside. */
    public final int owner;

    private final List<Vec3> corners;

    CellFace(int number, int owner, Vec3 vector, Vec3 centre, Kind kind, List<Vec3> corners) {
        super(number, 0, vector, centre, kind);
        this.owner = owner;
        this.corners = List.copyOf(corners);
    }

    @Override
    public double reach() {
        return 0;
    }

    @Override
    public List<Vec3> corners() {
        return corners;
    }
}
