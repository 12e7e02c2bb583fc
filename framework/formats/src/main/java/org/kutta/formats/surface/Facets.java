package org.kutta.formats.surface;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;

/** The cells of a whole vehicle, counter-clockwise from outside, for formats that know nothing of networks. */
final class Facets {
    /**
     * A triangle or quadrilateral.
     *
     * @param patch the number of its network or mesh, from 1
     */
    record Facet(List<Vec3> corners, int patch, boolean wake) {}

    private Facets() {}

    static List<Facet> of(SurfaceModel model) {
        SurfaceModel whole = model.whole();
        List<Facet> facets = new ArrayList<>();
        int patch = 0;
        for (Network network : whole.networks()) {
            patch++;
            PointGrid grid = network.grid();
            for (int column = 1; column < grid.columns(); column++) {
                for (int row = 1; row < grid.rows(); row++) {
                    List<Vec3> corners = distinct(
                            grid.point(row - 1, column - 1),
                            grid.point(row - 1, column),
                            grid.point(row, column),
                            grid.point(row, column - 1));
                    if (corners.size() > 2) {
                        facets.add(new Facet(corners, patch, network.role().isWake()));
                    }
                }
            }
        }
        for (TriangleMesh mesh : whole.meshes()) {
            patch++;
            for (int i = 0; i < mesh.triangles(); i++) {
                facets.add(new Facet(List.of(mesh.point(i, 0), mesh.point(i, 1), mesh.point(i, 2)), patch, false));
            }
        }
        return facets;
    }

    /** A panel with a collapsed edge is a triangle. */
    private static List<Vec3> distinct(Vec3... ring) {
        double size = ring[0].distance(ring[2]) + ring[1].distance(ring[3]);
        List<Vec3> corners = new ArrayList<>();
        for (int i = 0; i < ring.length; i++) {
            if (ring[i].distance(ring[(i + 1) % ring.length]) > 1e-10 * size) {
                corners.add(ring[i]);
            }
        }
        return corners;
    }
}
