package org.kutta.api.geometry;

import java.util.List;
import java.util.Objects;
import org.kutta.api.Vec3;

/** Triangles that share vertices. Seen from outside, each runs counter-clockwise. */
public final class TriangleMesh {
    private final String part;
    private final List<Vec3> vertices;
    private final int[] corners;

    /**
     * Creates a mesh.
     *
     * @param part the component that it belongs to
     * @param corners three vertex indices per triangle
     */
    public TriangleMesh(String part, List<Vec3> vertices, int[] corners) {
        if (corners.length % 3 != 0) {
            throw new IllegalArgumentException("Need three corners per triangle; got " + corners.length);
        }
        this.part = part;
        this.vertices = List.copyOf(vertices);
        this.corners = corners.clone();
        for (int corner : this.corners) {
            Objects.checkIndex(corner, vertices.size());
        }
    }

    public String part() {
        return part;
    }

    public List<Vec3> vertices() {
        return vertices;
    }

    public int triangles() {
        return corners.length / 3;
    }

    /** Returns the vertex index of a triangle's corner 0, 1 or 2. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** Returns a triangle's corner 0, 1 or 2. */
    public Vec3 point(int triangle, int corner) {
        return vertices.get(corner(triangle, corner));
    }

    /** Returns a copy of all corners. */
    public int[] corners() {
        return corners.clone();
    }
}
