package org.kutta.panel.inlet;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.panel.core.analysis.PanelOptions;

/**
 * A surface that runs round an axis along x, such as a cowl. A mirrored pair of cowls is two rings, unless the model is a half.
 *
 * @param key the component, or component.surface, that names it
 * @param axis a point of the axis, in the plane x = 0
 * @param copies how many such rings the vehicle has
 */
record Ring(String key, List<Network> walls, Vec3 axis, double front, double back, int copies) {
    /** Returns the rings that a key names, starboard first. Of a nacelle's surfaces only the cowl counts. */
    static List<Ring> of(String key, Surface surface) {
        List<Network> named = surface.walls.stream()
                .filter(wall -> PanelOptions.names(key, wall.part(), wall.surface()))
                .toList();
        List<Network> skin =
                named.stream().filter(wall -> wall.surface().equals("skin")).toList();
        List<Network> walls = skin.isEmpty() ? named : skin;
        if (walls.isEmpty()) {
            return List.of();
        }
        Map<Integer, List<Network>> bySide = walls.stream().collect(Collectors.groupingBy(wall -> side(wall, surface)));
        if (bySide.containsKey(0)) {
            return List.of(around(key, walls, surface.mirrored, 1));
        }
        int copies = surface.mirrored ? 2 : bySide.size();
        return Stream.of(1, -1)
                .filter(bySide::containsKey)
                .map(side -> around(key, Objects.requireNonNull(bySide.get(side)), false, copies))
                .toList();
    }

    /** Returns 1 for a wall to starboard, −1 for one to port, and 0 for one that reaches y = 0. */
    private static int side(Network wall, Surface surface) {
        DoubleSummaryStatistics y = wall.grid().points().stream()
                .mapToDouble(point -> surface.key(point).y())
                .summaryStatistics();
        return y.getMin() > 0 ? 1 : y.getMax() < 0 ? -1 : 0;
    }

    private static Ring around(String key, List<Network> walls, boolean halved, int copies) {
        List<Vec3> points =
                walls.stream().flatMap(wall -> wall.grid().points().stream()).toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Vec3::y).summaryStatistics();
        DoubleSummaryStatistics z = points.stream().mapToDouble(Vec3::z).summaryStatistics();
        return new Ring(
                key,
                walls,
                new Vec3(0, halved ? 0 : 0.5 * (y.getMin() + y.getMax()), 0.5 * (z.getMin() + z.getMax())),
                x.getMin(),
                x.getMax(),
                copies);
    }

    /** Returns a point's offset from the axis. */
    Vec3 radial(Vec3 point) {
        return new Vec3(0, point.y() - axis.y(), point.z() - axis.z());
    }
}
