package org.kutta.euler.core.cells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;

/** Faces that each hold their own flow. */
public final class CellBorder implements Border {
    private final Layout layout;
    private final List<CellFace> faces = new ArrayList<>();
    private final Map<Condition, List<BoundaryFace>> byCondition = new LinkedHashMap<>();
    private double[][] cells = new double[State.PRESSURE + 1][0];

    public CellBorder(boolean mirrored) {
        layout = new Layout(VolumeGrid.Space.FULL, mirrored, Vec3.ZERO);
    }

    /**
     * Adds a face.
     *
     * @param vector its area times its normal out of the flow
     */
    public CellFace add(int owner, Vec3 vector, Vec3 centre, BoundaryFace.Kind kind, List<Vec3> corners) {
        CellFace face = new CellFace(faces.size(), owner, vector, centre, kind, corners);
        faces.add(face);
        byCondition
                .computeIfAbsent(Objects.requireNonNull(kind.condition()), added -> new ArrayList<>())
                .add(face);
        if (faces.size() > cells[0].length) {
            cells = new double[State.PRESSURE + 1][2 * faces.size()];
        }
        return face;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<CellFace> faces() {
        return faces;
    }

    @Override
    public Map<Condition, List<BoundaryFace>> facesByCondition() {
        return byCondition;
    }

    @Override
    public double[][] cells() {
        return cells;
    }
}
