package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.panel.core.influence.CurvedPanel;

/** Lays out each lifting strip's wake: between two lines, in rows that grow downstream. */
final class WakeLines {
    private static final double GROWTH = 1.6;

    /** The wakes end so many sizes of the vehicle behind it. */
    private static final double LENGTH = 30;

    /** A wake that leaves along the bisector turns along x after this share of its section's girth. */
    private static final double BISECTING = 0.1;

    private final Surface surface;
    private final Keys.Wakes kind;

    /** The given wakes' pairs of columns, by the two points at which they start. */
    private final Map<List<Vec3>, List<List<Vec3>>> given = new HashMap<>();

    WakeLines(Surface surface, List<Network> wakes, Keys.Wakes kind) {
        this.surface = surface;
        this.kind = kind;
        for (Network wake : kind == Keys.Wakes.GIVEN ? wakes : List.<Network>of()) {
            for (int column = 1; column < wake.grid().columns(); column++) {
                List<Vec3> first = Fitting.column(wake.grid(), column - 1);
                List<Vec3> second = Fitting.column(wake.grid(), column);
                given.put(List.of(surface.key(first.get(0)), surface.key(second.get(0))), List.of(first, second));
                given.put(List.of(surface.key(second.get(0)), surface.key(first.get(0))), List.of(second, first));
            }
        }
    }

    private List<Vec3> generated(Strip.Line line, Strip strip) {
        Vec3 leaving = line.length() > 0 ? line.leaving().unit() : strip.bisector();
        Vec3 direction = kind == Keys.Wakes.AXIAL
                ? Vec3.X
                : surface.isOnPlane(line.tail()) ? new Vec3(leaving.x(), 0, leaving.z()).unit() : leaving;
        return List.of(
                line.tail(), line.tail().plus(BISECTING * Math.max(line.length(), 0.01 * surface.size), direction));
    }

    /** Returns a strip's wake. Its u is the strip's, and across it it is curved as the trailing edge is. */
    List<CurvedPanel> panels(Strip strip) {
        List<List<Vec3>> lines = given.getOrDefault(
                List.of(
                        surface.key(strip.left().tail()),
                        surface.key(strip.right().tail())),
                List.of(generated(strip.left(), strip), generated(strip.right(), strip)));
        List<Vec3> left = extended(lines.get(0));
        List<Vec3> right = extended(lines.get(1));
        CurvedPanel.Bow bow = surface.panel(surface.tile(strip.wall(), strip.rows() - 1, strip.column()))
                .bows()
                .get(1);
        List<CurvedPanel> panels = new ArrayList<>();
        double covered = 0;
        for (int row = 1; row < left.size(); row++) {
            double length = 0.5
                    * (left.get(row).distance(left.get(row - 1))
                            + right.get(row).distance(right.get(row - 1)));
            for (double from = 0; length > 1e-9 * surface.size && from < 1; ) {
                double step = (GROWTH - 1) * (covered + from * length + 2 * strip.width()) / length;
                double to = from + 1.3 * step >= 1 ? 1 : from + step;
                List<Vec3> corners = List.of(
                        left.get(row - 1).towards(left.get(row), from),
                                right.get(row - 1).towards(right.get(row), from),
                        right.get(row - 1).towards(right.get(row), to),
                                left.get(row - 1).towards(left.get(row), to));
                panels.add(new CurvedPanel(
                        corners,
                        List.of(
                                bow.times(corners.get(0).distance(corners.get(1)) / strip.width()),
                                bow.times(corners.get(3).distance(corners.get(2)) / strip.width()),
                                CurvedPanel.Bow.STRAIGHT,
                                CurvedPanel.Bow.STRAIGHT)));
                from = to;
            }
            covered += length;
        }
        return panels;
    }

    private List<Vec3> extended(List<Vec3> line) {
        Vec3 last = line.get(line.size() - 1);
        double end = surface.walls.get(0).grid().point(0, 0).x() + LENGTH * surface.size;
        return Stream.concat(line.stream(), Stream.of(last.plus(Math.max(0, end - last.x()), Vec3.X)))
                .toList();
    }

    /**
     * Checks that the middle of a wake clears the walls.
     *
     * @throws InputException if it does not
     */
    void requireClear(Strip strip, List<CurvedPanel> wake) {
        for (CurvedPanel piece : wake) {
            Vec3 from = piece.point(0, piece.equals(wake.get(0)) ? -0.9 : -1);
            Vec3 along = piece.point(0, 1).minus(from);
            for (Surface.Tile tile : surface.tiles) {
                if (tile.panel().centre().distance(piece.centre())
                                < tile.panel().radius() + along.length()
                        && crosses(tile, from, along)) {
                    throw new InputException(Diagnostic.error(
                                    "Its wake runs into '" + tile.wall().part() + "' near "
                                            + tile.panel().centre() + ".",
                                    "Give the wake a path that clears the wall, change options.wakes, or move the component.")
                            .on(strip.wall().part()));
                }
            }
        }
    }

    /** Newton's method for x(u, v) = from + t along. */
    private static boolean crosses(Surface.Tile tile, Vec3 from, Vec3 along) {
        CurvedPanel panel = tile.panel();
        double u = 0;
        double v = 0;
        double t = 0;
        for (int step = 0; step < 5; step++) {
            Vec3 miss = from.minus(panel.point(u, v));
            Vec3 byU = panel.tangentU(u, v);
            Vec3 byV = panel.tangentV(u, v);
            double volume = byU.cross(byV).dot(along);
            u += miss.cross(byV).dot(along) / volume;
            v += byU.cross(miss).dot(along) / volume;
            t = -byU.cross(byV).dot(miss) / volume;
            if (!(Math.abs(u) < 3 && Math.abs(v) < 3)) {
                return false;
            }
        }
        return Math.abs(u) <= 1.001
                && Math.abs(v) <= 1.001
                && t >= 0
                && t <= 1
                && from.plus(t, along).distance(panel.point(u, v)) < 1e-4 * panel.radius();
    }
}
