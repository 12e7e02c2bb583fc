package org.kutta.euler.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Solids;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.field.Window;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.CutSurface;

/** The space that an embedded grid fills: a cylinder about one component's axis, less the other components. */
final class Region {
    static final Option COMPONENT =
            Option.text("component", "The nacelle or body to grid. Left out, the only nacelle.");

    static final Option REACH = Option.number(
                    "reach", Dimension.NONE, "How far the grid reaches beyond it, in its diameters.")
            .within(Range.closed(0.2, 10))
            .orElse(0.75);

    /** Behind, the grid reaches this many times as far, to hold the start of a jet. */
    private static final double BEHIND = 2;

    private final Set<String> parts;
    private final Vec3 axis;
    private final Window window;
    private final CutSurface others;

    /** Takes the labels of the component's grid, which name the disks on its axis too. */
    Region(String component, VolumeGrid grid, Solids solids, double reach) {
        parts = grid.patches().stream()
                .map(patch -> patch.label().part())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.toSet());
        List<Vec3> points = new ArrayList<>();
        for (Patch patch : grid.patches()) {
            for (int n = 0;
                    parts.contains(patch.label().part())
                            && n < (patch.to1() - patch.from1() + 1) * (patch.to2() - patch.from2() + 1);
                    n++) {
                int width = patch.to1() - patch.from1() + 1;
                Vec3 point = grid.blocks()
                        .get(patch.block())
                        .point(patch.side(), patch.from1() + n % width, patch.from2() + n / width, 0);
                points.addAll(grid.mirrored() ? List.of(point, point.mirrored()) : List.of(point));
            }
        }
        Window own = Window.around(points);
        double margin = reach * (own.high().z() - own.low().z());
        axis = own.low().towards(own.high(), 0.5);
        window = new Window(
                own.low().minus(new Vec3(margin, margin, margin)),
                own.high().plus(new Vec3(BEHIND * margin, margin, margin)));
        CutSurface.Builder builder = new CutSurface.Builder();
        for (Network network : solids.surfaces().networks()) {
            Window box = Window.around(network.grid().points());
            boolean isOwn = network.part().equals(component)
                    && !network.surface().equals("pylon")
                    && box.low().y() < own.high().y()
                    && box.high().y() > own.low().y();
            if (!isOwn && !network.role().isWake()) {
                builder.add(network.grid(), 0, network.role() == Network.Role.SHEET);
            }
        }
        solids.surfaces().meshes().forEach(mesh -> builder.add(mesh, 0));
        solids.disks().stream()
                .filter(disk -> !parts.contains(disk.part()) || disk.isImage())
                .forEach(disk -> builder.add(
                        new PointGrid(
                                2,
                                25,
                                (row, column) -> disk.centre()
                                        .plus(
                                                row * disk.radius(),
                                                Vec3.Z.rotated(Vec3.X.times(column * Math.PI / 12)))),
                        0,
                        true));
        others = builder.build();
    }

    /** Returns the name of the component that a problem asks for. */
    static String component(Problem problem) {
        Settings options = problem.options();
        List<String> nacelles = names(problem, Set.of("nacelle"));
        List<String> fitting = names(problem, Set.of("nacelle", "body"));
        List<String> likely = nacelles.isEmpty() ? fitting : nacelles;
        String name = options.has(COMPONENT.name())
                ? options.text(COMPONENT.name())
                : likely.size() == 1 ? likely.get(0) : "";
        if (!fitting.contains(name)) {
            throw new InputException(options.fault(
                    COMPONENT.name(),
                    name.isEmpty()
                            ? "It is not clear which nacelle or body to grid."
                            : "'" + name + "' is no nacelle or body.",
                    fitting.isEmpty()
                            ? "Add one to the geometry."
                            : "Set component to one of: " + String.join(", ", fitting) + "."));
        }
        return name;
    }

    private static List<String> names(Problem problem, Set<String> types) {
        return problem.geometry().parts().stream()
                .filter(part -> types.contains(part.type()))
                .map(Part::name)
                .toList();
    }

    /** Tells whether a component is in the grid, rather than only in the outer flow. */
    boolean includes(String part) {
        return parts.contains(part);
    }

    Vec3 offAxis(Vec3 point) {
        return new Vec3(0, point.y() - axis.y(), point.z() - axis.z());
    }

    private boolean isNear(Vec3 point) {
        return window.holds(point) && offAxis(point).length() < window.high().z() - axis.z();
    }

    boolean holds(Vec3 point) {
        return isNear(point) && !others.isSolid(point);
    }

    /** Tells whether a cell is kept: it is near enough, and no other component reaches the box about its corners. */
    boolean holds(Vec3 centre, List<Vec3> corners) {
        if (!isNear(centre)) {
            return false;
        }
        Window box = Window.around(corners);
        return !others.touches(new Box(0, 0, 0, 0, box.low(), box.high()), 0, triangle -> true)
                && !others.isSolid(centre);
    }
}
