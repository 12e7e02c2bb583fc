package org.kutta.geometry.surface;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;

/** Turns ribs into grids whose normals point into the flow, or to the upper side of a sheet. */
final class Skins {
    private Skins() {}

    static PointGrid wall(List<Rib> ribs) {
        return new PointGrid(
                ribs.get(0).nodes().size(),
                ribs.size(),
                (row, column) -> ribs.get(column).point(row));
    }

    static PointGrid sheet(List<Rib> ribs) {
        int cells = ribs.get(0).cells();
        return new PointGrid(
                        cells + 1,
                        ribs.size(),
                        (row, column) -> ribs.get(column).point(cells - row))
                .flipped();
    }

    /**
     * Returns the flat cap of a rib.
     *
     * @param outward 1 if the cap faces towards rising span parameter, −1 if away
     */
    static PointGrid cap(Rib rib, int outward, double refinement) {
        int across = 2 * (int) Math.max(1, Math.round(refinement));
        List<Vec3> from = rib.side(-outward);
        List<Vec3> to = rib.side(outward);
        return new PointGrid(
                from.size(),
                across + 1,
                (row, column) ->
                        column == across ? to.get(row) : from.get(row).towards(to.get(row), (double) column / across));
    }
}
