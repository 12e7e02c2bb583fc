package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;
import org.kutta.euler.core.field.Window;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.CutSurface;
import org.kutta.geometry.cut.Octree;

/** Chooses the octree about a vehicle: fine where its panels ask, along its slipstreams and jets, and growing slowly away. */
final class Lattice {
    /** The far field is at least this many sizes of the vehicle away. */
    private static final double FAR = 8;

    /** How many boxes of a size surround a panel that asks for that size, and one that asks for a smaller. */
    private static final double NEAR_LAYERS = 1.5;

    private static final double FAR_LAYERS = 3;

    /** A stream's cells, in its radii; they keep that size for some radii, and then grow by a share of the distance. */
    private static final double STREAM = 1.0 / 10;

    private static final double STREAM_LENGTH = 4;
    private static final double STREAM_GROWTH = 0.08;

    /** The air behind a disk or a nozzle. */
    private record Stream(Vec3 start, double radius) {
        boolean splits(Box box, double refinement) {
            double along = Math.max(0, box.low().x() - start.x());
            double size = (STREAM * radius + STREAM_GROWTH * Math.max(0, along - STREAM_LENGTH * radius)) / refinement;
            Vec3 onAxis = start.plus(Math.max(along, 0) - (box.high().x() < start.x() ? 0.5 * radius : 0), Vec3.X);
            return isCoarserThan(box, size) && box.distance(onAxis) < 1.1 * radius + 0.5 * box.width();
        }
    }

    private Lattice() {}

    private static boolean isCoarserThan(Box box, double size) {
        return box.width() > Math.sqrt(2) * size;
    }

    /**
     * Returns the octree.
     *
     * @param accepted the panels to refine about
     * @param isHalf whether it covers only y ≥ 0
     */
    static Octree of(Panels panels, Predicate<Panel> accepted, double refinement, boolean isHalf) {
        CutSurface surface = panels.surface(accepted.and(panel -> panel.size() < Double.POSITIVE_INFINITY));
        double[] sizes = panels.all().stream()
                .mapToDouble(panel -> panel.size() / refinement)
                .toArray();
        List<Stream> streams = streams(panels);
        Window vehicle = Window.around(panels.all().stream()
                .filter(panel -> panel.size() < Double.POSITIVE_INFINITY)
                .map(panel -> panel.corners().get(0))
                .toList());
        double root = panels.smallest() / refinement;
        while (root < FAR * vehicle.size()) {
            root *= 2;
        }
        Vec3 middle = vehicle.low().towards(vehicle.high(), 0.5);
        // The lattice has y = 0 as a plane, so a symmetric vehicle is cut alike on both sides.
        double y = vehicle.low().y() <= 0 && vehicle.high().y() >= 0 ? 0 : middle.y();
        Vec3 low = new Vec3(middle.x() - root, isHalf ? 0 : y - root, middle.z() - root);
        return Octree.of(low, new Vec3(root, root, root), 2, isHalf ? 1 : 2, 2, box -> {
            double width = box.width();
            return surface.touches(box, NEAR_LAYERS * width / 2, n -> isCoarserThan(box, sizes[surface.label(n)]))
                    || surface.touches(
                            box,
                            FAR_LAYERS * Math.max(1, refinement) * width / 2,
                            n -> isCoarserThan(box, 2 * sizes[surface.label(n)]))
                    || streams.stream().anyMatch(stream -> stream.splits(box, refinement));
        });
    }

    private static List<Stream> streams(Panels panels) {
        Map<Panel.Surface, List<Vec3>> outlines = new LinkedHashMap<>();
        for (Panel panel : panels.all()) {
            Patch.Label label = panel.surface().label();
            if (label.role() == Patch.Role.DISK
                    || label.surface().equals("exhaust")
                    || label.surface().equals("base")) {
                outlines.computeIfAbsent(panel.surface(), added -> new ArrayList<>())
                        .addAll(panel.corners());
            }
        }
        return outlines.values().stream()
                .map(Window::around)
                .map(window -> new Stream(
                        window.low().towards(window.high(), 0.5),
                        0.5 * (window.high().z() - window.low().z())))
                .toList();
    }
}
