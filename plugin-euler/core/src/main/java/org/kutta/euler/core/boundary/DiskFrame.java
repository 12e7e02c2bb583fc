package org.kutta.euler.core.boundary;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Layout;

/**
 * Polar coordinates on a disk whose axis is along x. Azimuth runs clockwise from the top, as seen from behind, and the other way on a mirror image.
 *
 * @param share the part of the whole disk that the grid's faces cover
 */
public record DiskFrame(Vec3 centre, double radius, double share, boolean isImage) {
    /** Measures a disk from its faces on the finest level. */
    public static DiskFrame of(List<BoundaryFace> faces, Layout layout) {
        List<Vec3> corners =
                faces.stream().flatMap(face -> face.corners().stream()).toList();
        double x = faces.stream().mapToDouble(face -> face.centre.x()).average().orElseThrow();
        DoubleSummaryStatistics y = corners.stream().mapToDouble(Vec3::y).summaryStatistics();
        DoubleSummaryStatistics z = corners.stream().mapToDouble(Vec3::z).summaryStatistics();
        if (layout.space() == VolumeGrid.Space.AXISYMMETRIC) {
            return new DiskFrame(new Vec3(x, 0, 0), z.getMax(), 0.5 / Math.PI, false);
        }
        boolean halved = layout.mirrored() && Math.abs(y.getMin()) < 1e-6 * (z.getMax() - z.getMin());
        Vec3 centre = new Vec3(x, halved ? 0 : 0.5 * (y.getMin() + y.getMax()), 0.5 * (z.getMin() + z.getMax()));
        double tip = corners.stream().mapToDouble(centre::distance).max().orElseThrow();
        return new DiskFrame(
                centre, tip, halved ? 0.5 : 1, faces.get(0).label.surface().equals(BoundaryFace.IMAGE));
    }

    /** Tells whether a face is on the upstream side. */
    public static boolean isFront(BoundaryFace face) {
        return face.nx > 0;
    }

    public double distance(BoundaryFace face) {
        return Math.hypot(face.centre.y() - centre.y(), face.centre.z() - centre.z());
    }

    public double azimuth(BoundaryFace face) {
        return Math.atan2(face.centre.y() - centre.y(), face.centre.z() - centre.z());
    }

    public Vec3 radial(BoundaryFace face) {
        return new Vec3(0, Math.sin(azimuth(face)), Math.cos(azimuth(face)));
    }

    public Vec3 tangential(BoundaryFace face) {
        return radial(face).cross(Vec3.X).times(isImage ? -1 : 1);
    }

    double sample(PolarTable table, BoundaryFace face, int column) {
        return table.at(distance(face) / radius, isImage ? -azimuth(face) : azimuth(face), column);
    }
}
