package org.kutta.api.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;

/**
 * A discretised surface: what surface files hold, and what panel methods solve. Readers leave the component names empty.
 *
 * @param mirrored whether this is one half of a vehicle that is symmetric about y = 0. A network that lies in that
 *     plane has no image.
 */
public record SurfaceModel(List<Network> networks, List<TriangleMesh> meshes, boolean mirrored) {
    public SurfaceModel {
        networks = List.copyOf(networks);
        meshes = List.copyOf(meshes);
    }

    /**
     * Asks for the wetted surface as panel networks that close without gaps or overlaps, with their wakes. Imported
     * networks and triangles come as they are.
     *
     * @param refinement see {@link Resolution#refinement()}
     * @param wakeDirection the unit vector along which generated wakes trail, with no y component
     */
    public record Request(double refinement, Vec3 wakeDirection) implements ViewRequest<SurfaceModel> {
        @Override
        public Class<SurfaceModel> viewType() {
            return SurfaceModel.class;
        }
    }

    /** Counts quadrilaterals and triangles, with wakes and without mirror images. */
    public int panels() {
        return networks.stream().mapToInt(network -> network.grid().panels()).sum()
                + meshes.stream().mapToInt(TriangleMesh::triangles).sum();
    }

    /** Returns the whole vehicle, with mirror images as networks and meshes of their own. */
    public SurfaceModel whole() {
        if (!mirrored) {
            return this;
        }
        List<Network> allNetworks = new ArrayList<>(networks);
        for (Network half : networks) {
            if (!half.liesInSymmetryPlane()) {
                // A carry-over wake keeps its first point, so its columns stay in order.
                PointGrid image = half.role() == Network.Role.CARRY_OVER
                        ? half.grid().map(Vec3::mirrored)
                        : half.grid().mirrored();
                allNetworks.add(new Network(
                        half.name() + "-mirror", half.part(), half.surface(), half.role(), image, half.loaded()));
            }
        }
        return new SurfaceModel(
                allNetworks, meshes.stream().map(SurfaceModel::bothHalves).toList(), false);
    }

    /** Joins a mesh to its image, sharing the vertices that lie in the plane. */
    private static TriangleMesh bothHalves(TriangleMesh half) {
        List<Vec3> vertices = new ArrayList<>(half.vertices());
        double size = vertices.stream()
                .mapToDouble(vertex -> vertex.distance(half.vertices().get(0)))
                .max()
                .orElse(0);
        int[] image = new int[vertices.size()];
        for (int i = 0; i < image.length; i++) {
            Vec3 vertex = vertices.get(i);
            image[i] = Math.abs(vertex.y()) <= 1e-7 * size ? i : vertices.size();
            if (image[i] != i) {
                vertices.add(vertex.mirrored());
            }
        }
        int count = 3 * half.triangles();
        int[] corners = Arrays.copyOf(half.corners(), 2 * count);
        for (int i = 0; i < count; i++) {
            corners[count + i] = image[half.corner(i / 3, 2 - i % 3)];
        }
        return new TriangleMesh(half.part(), vertices, corners);
    }
}
