package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.topology.Layout;

/** Takes a surface's walls as this method needs them: facing the flow, and each lifting element as one network. */
final class Walls {
    private Walls() {}

    /**
     * Returns the walls.
     *
     * @throws InputException if there are none, or there are thin surfaces or triangles
     */
    static List<Network> of(SurfaceModel surface, Consumer<Diagnostic> report) {
        List<Diagnostic> faults = new ArrayList<>();
        surface.meshes()
                .forEach(mesh -> faults.add(Diagnostic.error(
                                "This method needs networks, not a triangle mesh.",
                                "Give networks, or use transonic.inlet.")
                        .on(mesh.part())));
        for (Network network : surface.networks()) {
            if (network.role() == Network.Role.SHEET) {
                faults.add(Diagnostic.error(
                                "Sources cannot stand for the thin surface '" + network.surface() + "'.",
                                "Give it thickness, or use panel.higher-order.")
                        .on(network.part()));
            } else if (network.role() == Network.Role.BASE) {
                report.accept(Diagnostic.note("The base is left open, so the body counts as carrying on downstream.")
                        .on(network.part()));
            }
        }
        InputException.throwIfAnyError(faults.stream().distinct().toList());
        List<Network> walls = surface.networks().stream()
                .filter(network -> network.role() == Network.Role.WALL)
                .map(Walls::streamwise)
                .toList();
        if (walls.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "The geometry has no surface to solve.", "Add a nacelle, a revolution or a mesh."));
        }
        return joined(outwards(walls, report));
    }

    /** Turns a grid, keeping its normal, so that its columns run more along x than its rows. */
    private static Network streamwise(Network network) {
        PointGrid grid = network.grid();
        PointGrid turned =
                new PointGrid(grid.columns(), grid.rows(), (row, column) -> grid.point(column, row)).flipped();
        return travel(turned) > travel(grid) ? network.withGrid(turned) : network;
    }

    /** Returns the share of the columns' length that lies along x. */
    private static double travel(PointGrid grid) {
        double along = 0;
        double length = Double.MIN_NORMAL;
        for (int column = 0; column < grid.columns(); column++) {
            for (int row = 1; row < grid.rows(); row++) {
                along += Math.abs(grid.point(row, column).x()
                        - grid.point(row - 1, column).x());
                length += grid.point(row, column).distance(grid.point(row - 1, column));
            }
        }
        return along / length;
    }

    /** Reverses a component whose volume is negative. That is taken from the normals' z alone, so ends and roots may be open. */
    private static List<Network> outwards(List<Network> walls, Consumer<Diagnostic> report) {
        Map<String, List<Panel>> panels = new HashMap<>();
        for (Network wall : walls) {
            int rows = wall.grid().rows() - 1;
            for (int k = 0; k < wall.grid().panels(); k++) {
                panels.computeIfAbsent(wall.part(), part -> new ArrayList<>())
                        .add(Layout.panel(wall.grid(), k % rows, k / rows));
            }
        }
        Set<String> reversed = new TreeSet<>();
        panels.forEach((part, own) -> {
            double level = own.stream()
                    .mapToDouble(panel -> panel.point(0, 0).z())
                    .average()
                    .orElse(0);
            double lift =
                    own.stream().mapToDouble(panel -> panel.area(0, 0).z()).sum();
            boolean closed = Math.abs(lift)
                    < 1e-3
                            * own.stream()
                                    .mapToDouble(
                                            panel -> Math.abs(panel.area(0, 0).z()))
                                    .sum();
            if (closed
                    && own.stream()
                                    .mapToDouble(panel -> panel.area(0, 0).z()
                                            * (panel.point(0, 0).z() - level))
                                    .sum()
                            < 0) {
                reversed.add(part);
            }
        });
        reversed.forEach(part -> report.accept(Diagnostic.note("Its networks faced inwards, and were reversed.")
                .on(part)));
        return walls.stream()
                .map(wall -> reversed.contains(wall.part())
                        ? wall.withGrid(wall.grid().flipped())
                        : wall)
                .toList();
    }

    /** Joins networks that are the two sides of one lip or leading edge. */
    private static List<Network> joined(List<Network> walls) {
        List<Network> joined = new ArrayList<>(walls);
        for (int first = 0; first < joined.size(); first++) {
            for (int second = joined.size() - 1; second > first; second--) {
                Network one = joined.get(first);
                Optional<PointGrid> both = one.part().equals(joined.get(second).part())
                        ? roundNose(one.grid(), joined.get(second).grid())
                        : Optional.empty();
                if (both.isPresent()) {
                    joined.set(first, one.withGrid(both.get()));
                    joined.remove(second);
                }
            }
        }
        return List.copyOf(joined);
    }

    private static Optional<PointGrid> roundNose(PointGrid one, PointGrid other) {
        if (one.columns() != other.columns() || wraps(one) || wraps(other)) {
            return Optional.empty();
        }
        PointGrid ahead = runsAft(one) ? halfTurned(one) : one;
        PointGrid behind = runsAft(other) ? other : halfTurned(other);
        int nose = ahead.rows() - 1;
        double span = ahead.point(nose, 0).distance(ahead.point(nose, 1));
        boolean meet = span > 0
                && IntStream.range(0, one.columns())
                        .allMatch(column -> ahead.point(nose, column).distance(behind.point(0, column)) < 1e-4 * span);
        return Optional.of(new PointGrid(
                        nose + behind.rows(),
                        one.columns(),
                        (row, column) -> row <= nose ? ahead.point(row, column) : behind.point(row - nose, column)))
                .filter(unused -> meet);
    }

    private static boolean runsAft(PointGrid grid) {
        return grid.point(grid.rows() - 1, 0).x() > grid.point(0, 0).x();
    }

    private static PointGrid halfTurned(PointGrid grid) {
        return new PointGrid(
                grid.rows(),
                grid.columns(),
                (row, column) -> grid.point(grid.rows() - 1 - row, grid.columns() - 1 - column));
    }

    /** Tells whether a grid's columns run forward, round a nose and back. */
    static boolean wraps(PointGrid grid) {
        List<Vec3> line = Fitting.column(grid, grid.columns() / 2);
        DoubleSummaryStatistics x = line.stream().mapToDouble(Vec3::x).summaryStatistics();
        return Math.min(line.get(0).x(), line.get(line.size() - 1).x()) - x.getMin() > 0.2 * (x.getMax() - x.getMin());
    }
}
