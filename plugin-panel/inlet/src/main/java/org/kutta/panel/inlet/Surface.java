package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.panel.core.influence.CurvedPanel;
import org.kutta.panel.core.influence.Form;

/** The curved panels of all walls, and which of them meet smoothly. */
final class Surface {
    /** Panels whose normals differ by less than 40 degrees along their common edge are of one smooth surface. */
    private static final double SMOOTH = 0.766;

    /** The u and v of each edge's middle. Edge k runs from corner k to the next. */
    private static final int[][] MIDDLES = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

    final List<Network> walls;
    final List<Tile> tiles = new ArrayList<>();
    final boolean mirrored;
    final boolean curved;
    final double size;
    private final Map<Network, Integer> firsts = new HashMap<>();

    /** For each tile's edges in turn: four times the neighbour plus its edge, or −1. Across y = 0 it is its own neighbour. */
    private final int[] neighbours;

    /** A panel of a wall. */
    record Tile(CurvedPanel panel, Network wall, Vec3 normal) {}

    /**
     * Fits the walls.
     *
     * @throws InputException if a panel has no area
     */
    Surface(List<Network> walls, boolean mirrored, boolean curved) {
        this.walls = walls;
        this.mirrored = mirrored;
        this.curved = curved;
        Vec3 first = walls.get(0).grid().point(0, 0);
        size = walls.stream()
                .flatMap(wall -> wall.grid().points().stream())
                .mapToDouble(first::distance)
                .max()
                .orElseThrow();
        for (Network wall : walls) {
            firsts.put(wall, tiles.size());
            for (CurvedPanel panel : Fitting.panels(wall.grid(), curved)) {
                if (!(panel.area(0, 0).length() > 1e-9 * panel.radius() * panel.radius())) {
                    throw new InputException(Diagnostic.error(
                                    "A panel of network '" + wall.name() + "' at " + panel.centre() + " has no area.",
                                    "Remove its repeated points.")
                            .on(wall.part()));
                }
                tiles.add(new Tile(panel, wall, panel.area(0, 0).unit()));
            }
        }
        neighbours = new int[4 * tiles.size()];
        Arrays.fill(neighbours, -1);
        findNeighbours();
    }

    /** Returns what points that differ only by rounding have in common. */
    Vec3 key(Vec3 point) {
        double step = 1.234567e-7 * size;
        return new Vec3(Math.rint(point.x() / step), Math.rint(point.y() / step), Math.rint(point.z() / step))
                .plus(Vec3.ZERO);
    }

    boolean isOnPlane(Vec3 point) {
        return mirrored && key(point).y() == 0;
    }

    int tile(Network wall, int row, int column) {
        return Objects.requireNonNull(firsts.get(wall)) + column * (wall.grid().rows() - 1) + row;
    }

    CurvedPanel panel(int tile) {
        return tiles.get(tile).panel();
    }

    private void findNeighbours() {
        Map<List<Vec3>, Integer> edges = new HashMap<>();
        for (int edge = 0; edge < neighbours.length; edge++) {
            Vec3 from = panel(edge / 4).corners().get(edge % 4);
            Vec3 to = panel(edge / 4).corners().get((edge + 1) % 4);
            if (!key(from).equals(key(to))) {
                Integer other = edges.get(List.of(key(to), key(from)));
                if (other != null && normalAt(edge).dot(normalAt(other)) > SMOOTH) {
                    neighbours[edge] = other;
                    neighbours[other] = edge;
                } else if (isOnPlane(from)
                        && isOnPlane(to)
                        && normalAt(edge).dot(normalAt(edge).mirrored()) > SMOOTH) {
                    neighbours[edge] = edge;
                }
                edges.put(List.of(key(from), key(to)), edge);
            }
        }
    }

    private Vec3 normalAt(int edge) {
        return panel(edge / 4).area(MIDDLES[edge % 4][0], MIDDLES[edge % 4][1]).unit();
    }

    /** Returns four times the tile beyond an edge, plus its own edge there; or −1 at a crease or a free edge. */
    int neighbour(int tile, int edge) {
        return neighbours[4 * tile + edge];
    }

    /** Tells whether a tile has an edge, other than a collapsed one, at which the surface ends or has a crease. */
    boolean isAtSharpEdge(int tile) {
        List<Vec3> corners = panel(tile).corners();
        return curved
                && IntStream.range(0, 4)
                        .anyMatch(edge -> neighbour(tile, edge) < 0
                                && !key(corners.get(edge)).equals(key(corners.get((edge + 1) % 4))));
    }

    /** Returns the distance from a tile's centre to the middle of an edge, given as by {@link #neighbour}. */
    private double reach(int edge) {
        CurvedPanel panel = panel(edge / 4);
        Vec3 half = panel.point(0.5 * MIDDLES[edge % 4][0], 0.5 * MIDDLES[edge % 4][1]);
        return panel.centre().distance(half) + half.distance(panel.point(MIDDLES[edge % 4][0], MIDDLES[edge % 4][1]));
    }

    /** Returns a tile's source and its slopes in u and v, in terms of the tiles' own sources, which are variables from one on. */
    List<Form> sources(int tile, int firstVariable) {
        Form own = Form.of(firstVariable + tile);
        return curved ? List.of(own, slope(tile, 3, 1, firstVariable), slope(tile, 0, 2, firstVariable)) : List.of(own);
    }

    /** The slope of the parabola through three centres, or of the line through two (NASA CR-174975, equation 2.5.4). */
    private Form slope(int tile, int back, int forward, int firstVariable) {
        int before = neighbour(tile, back);
        int after = neighbour(tile, forward);
        double behind = before < 0 ? 0 : reach(4 * tile + back) + reach(before);
        double ahead = after < 0 ? 0 : reach(4 * tile + forward) + reach(after);
        double half = 0.5 * (reach(4 * tile + back) + reach(4 * tile + forward));
        Form own = Form.of(firstVariable + tile);
        Form slope = Form.ZERO;
        if (before >= 0) {
            slope = slope.plus(
                    half / behind * (after < 0 ? 1 : ahead / (ahead + behind)),
                    own.plus(-1, Form.of(firstVariable + before / 4)));
        }
        if (after >= 0) {
            slope = slope.plus(
                    half / ahead * (before < 0 ? 1 : behind / (ahead + behind)),
                    Form.of(firstVariable + after / 4).plus(-1, own));
        }
        return slope;
    }

    /** Returns the groups of tiles that are most strongly coupled: each column of a wall, or several short ones. */
    List<int[]> clusters() {
        List<int[]> clusters = new ArrayList<>();
        for (Network wall : walls) {
            int rows = wall.grid().rows() - 1;
            int step = rows * Math.max(1, 50 / rows);
            for (int from = 0; from < wall.grid().panels(); from += step) {
                clusters.add(IntStream.range(from, Math.min(wall.grid().panels(), from + step))
                        .map(k -> tile(wall, 0, 0) + k)
                        .toArray());
            }
        }
        return clusters;
    }
}
