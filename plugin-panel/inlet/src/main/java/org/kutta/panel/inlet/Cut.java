package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.panel.core.influence.CurvedPanel;

/** The lines in which a plane of constant x meets the walls and the wakes of the whole vehicle. */
final class Cut {
    /** Each panel is cut as so many flat pieces each way. */
    private static final int PIECES = 8;

    private final List<Piece> pieces = new ArrayList<>();

    /** A line of the cut, with the flow on its right as seen from behind. A wake's has no wall. */
    private record Piece(Vec3 from, Vec3 to, Optional<Network> wall) {}

    /** Where a ray meets a wall or a wake, and whether it goes into the wall. */
    record Crossing(double distance, Optional<Network> wall, boolean enters) {}

    Cut(Model model, double x) {
        // A plane through the grid's own points would meet only edges.
        double plane = x + 1.7e-8 * model.surface.size;
        model.surface.tiles.forEach(tile -> add(tile.panel(), Optional.of(tile.wall()), plane, model.surface.mirrored));
        model.wakes.forEach(wake -> wake.forEach(panel -> add(panel, Optional.empty(), plane, model.surface.mirrored)));
    }

    private void add(CurvedPanel panel, Optional<Network> wall, double x, boolean mirrored) {
        double bulge = 0;
        for (CurvedPanel.Bow bow : panel.bows()) {
            bulge += Math.abs(bow.even().x()) + Math.abs(bow.odd().x());
        }
        DoubleSummaryStatistics reach =
                panel.corners().stream().mapToDouble(Vec3::x).summaryStatistics();
        if (x < reach.getMin() - bulge || x > reach.getMax() + bulge) {
            return;
        }
        PointGrid grid = new PointGrid(
                PIECES + 1,
                PIECES + 1,
                (row, column) -> panel.point(2.0 * column / PIECES - 1, 2.0 * row / PIECES - 1));
        for (int row = 0; row < PIECES; row++) {
            for (int column = 0; column < PIECES; column++) {
                List<Vec3> corners = List.of(
                        grid.point(row, column),
                        grid.point(row, column + 1),
                        grid.point(row + 1, column + 1),
                        grid.point(row + 1, column));
                SectionCuts.cut(corners, Vec3.X, x).ifPresent(line -> {
                    pieces.add(new Piece(line.from(), line.to(), wall));
                    if (mirrored) {
                        pieces.add(new Piece(line.to().mirrored(), line.from().mirrored(), wall));
                    }
                });
            }
        }
    }

    /** Returns a ray's crossings, nearest first. */
    List<Crossing> along(Vec3 origin, Vec3 direction) {
        // Turning the ray a little keeps it off the pieces' ends.
        Vec3 across = Vec3.X.cross(direction).plus(3.1e-6, direction);
        List<Crossing> crossings = new ArrayList<>();
        for (Piece piece : pieces) {
            double before = piece.from().minus(origin).dot(across);
            double after = piece.to().minus(origin).dot(across);
            if ((before < 0) != (after < 0)) {
                double distance = piece.from()
                        .towards(piece.to(), before / (before - after))
                        .minus(origin)
                        .dot(direction);
                if (distance > 0) {
                    crossings.add(new Crossing(distance, piece.wall(), before > after));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::distance));
        return crossings;
    }

    boolean isInside(Vec3 point) {
        return along(point, Vec3.Z).stream()
                .filter(crossing -> crossing.wall().isPresent())
                .findFirst()
                .map(first -> !first.enters())
                .orElse(false);
    }
}
