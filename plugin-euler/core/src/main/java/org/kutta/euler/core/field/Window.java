package org.kutta.euler.core.field;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.output.Forces;

/** The box about a vehicle in which cuts and streamlines are drawn. */
public record Window(Vec3 low, Vec3 high) {
    /** Returns the box about a mesh's walls, disks and engines, or about the whole grid if it has none. */
    public static Window of(Border border) {
        List<? extends BoundaryFace> faces = border.faces();
        List<? extends BoundaryFace> own = faces.stream()
                .filter(face -> Forces.isWall(face) || Forces.isEngine(face))
                .toList();
        Layout layout = border.layout();
        List<Vec3> points = (own.isEmpty() ? faces : own)
                .stream()
                        .map(face -> face.centre)
                        .flatMap(p -> layout.space() == VolumeGrid.Space.AXISYMMETRIC
                                ? Stream.of(new Vec3(p.x(), p.z(), p.z()), new Vec3(p.x(), -p.z(), -p.z()))
                                : Stream.of(p, layout.mirrored() ? p.mirrored() : p))
                        .map(layout.origin()::plus)
                        .toList();
        return around(points);
    }

    public static Window around(List<Vec3> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Vec3::y).summaryStatistics();
        DoubleSummaryStatistics z = points.stream().mapToDouble(Vec3::z).summaryStatistics();
        return new Window(new Vec3(x.getMin(), y.getMin(), z.getMin()), new Vec3(x.getMax(), y.getMax(), z.getMax()));
    }

    public double size() {
        return low.distance(high);
    }

    /** Returns it with a margin all round, in units of its size. */
    public Window widened(double margin) {
        Vec3 step = new Vec3(1, 1, 1).times(margin * size());
        return new Window(low.minus(step), high.plus(step));
    }

    public boolean holds(Vec3 p) {
        return p.x() >= low.x()
                && p.x() <= high.x()
                && p.y() >= low.y()
                && p.y() <= high.y()
                && p.z() >= low.z()
                && p.z() <= high.z();
    }
}
