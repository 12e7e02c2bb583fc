package org.kutta.api.result;

import java.util.List;
import java.util.Optional;

/** Cells in vehicle axes with fields on them: a surface, a wake or a volume. It covers the whole vehicle. */
public final class FieldMesh {
    /** What the cells are. */
    public enum Kind {
        /** Polygons of a solid surface, counter-clockwise from outside. */
        SURFACE,
        /** Polygons of a wake, which may reach far downstream. */
        WAKE,
        /** Tetrahedra and hexahedra, in VTK's corner order. */
        VOLUME
    }

    private final String name;
    private final Kind kind;
    private final double[] points;
    private final int[] offsets;
    private final int[] corners;
    private final List<Field> fields;

    /**
     * Creates a mesh.
     *
     * @param name names its file: lower-case words joined by hyphens
     * @param points x, y, z triples
     * @param offsets one more than there are cells: cell i has the corners from offsets[i] up to offsets[i + 1]
     * @param fields the first is the one to show by default
     */
    public FieldMesh(String name, Kind kind, double[] points, int[] offsets, int[] corners, List<Field> fields) {
        this.name = name;
        this.kind = kind;
        this.points = points.clone();
        this.offsets = offsets.clone();
        this.corners = corners.clone();
        this.fields = List.copyOf(fields);
        for (Field field : fields) {
            int sites = field.site() == Field.Site.POINT ? points.length / 3 : offsets.length - 1;
            if (field.values().length != sites * field.width()) {
                throw new IllegalArgumentException(field.quantity().name() + " does not fit the mesh " + name);
            }
        }
    }

    /** Returns the same cells and fields under another name. */
    public FieldMesh renamed(String newName) {
        return new FieldMesh(newName, kind, points, offsets, corners, fields);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int cells() {
        return offsets.length - 1;
    }

    /** Returns a copy of the x, y, z triples. */
    public double[] points() {
        return points.clone();
    }

    /** Returns a copy of the offsets into {@link #corners()}. */
    public int[] offsets() {
        return offsets.clone();
    }

    /** Returns a copy of the cells' point indices. */
    public int[] corners() {
        return corners.clone();
    }

    public List<Field> fields() {
        return fields;
    }

    public Optional<Field> field(String quantity) {
        return fields.stream()
                .filter(field -> field.quantity().name().equals(quantity))
                .findFirst();
    }
}
