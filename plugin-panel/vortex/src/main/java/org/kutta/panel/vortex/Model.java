package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.model.SourceSpline;

/**
 * The panels and unknowns of a wing with its sheets and any body, apart from the sheets' shape. A symmetric flow has one side.
 * Otherwise the port side is held as its mirror image, in the mirrored stream.
 */
final class Model {
    final Counts counts;
    final Cuts cuts;
    final List<Side> sides = new ArrayList<>();
    final String wingName;
    final Optional<Hull> hull;

    /** The incidence of the wing's chords on the x axis. */
    final double incidence;

    /** The number of control points on each side. */
    final int probes;

    private int unknowns;

    /**
     * One side.
     *
     * @param cells the wing's and sheets' row by row, with the far wake last; then those within and on a body
     */
    record Side(WingGrid wing, Optional<PointGrid> skin, List<Cell> cells) {}

    Model(Configuration configuration, Counts counts, double alpha, boolean whole) {
        this.counts = counts;

        hull = configuration.hull();
        wingName = configuration.sides().get(0).surface().part();
        incidence = configuration.incidence();
        cuts = new Cuts(counts.sheetColumns(), alpha + incidence < 0 ? -1 : 1);
        unknowns = counts.rows();
        for (int side = 0; side < (whole ? 2 : 1); side++) {
            WingGrid wing = new WingGrid(
                    configuration.sides().get(side),
                    configuration,
                    counts,
                    Math.max(Start.LEAST_INCIDENCE, Math.abs(alpha + incidence)));
            Optional<PointGrid> skin = hull.map(body ->
                    body.skin(sides.isEmpty() ? wing.grid : sides.get(0).wing().grid, configuration.refinement()));
            sides.add(new Side(wing, skin, cells(side, wing, skin)));
        }
        probes = sides.get(0).cells().stream().mapToInt(Cell::probes).sum();
    }

    private List<Cell> cells(int side, WingGrid wing, Optional<PointGrid> skin) {
        Doublets doublets = new Doublets(wing, counts, cuts, () -> unknowns++);
        List<Cell> cells = new ArrayList<>();
        int probe = 0;
        for (int row = 0; row <= counts.rows(); row++) {
            for (int column = 0; column < counts.columns(); column++) {
                cells.add(new Cell(
                        kind(row, column),
                        side,
                        row,
                        column,
                        doublets.of(row, column),
                        row < counts.rows() ? probe : -1));
                probe += cells.get(cells.size() - 1).probes();
            }
        }
        for (int row = 0; row <= counts.rows(); row++) {
            if (hull.isPresent()
                    && Math.max(
                                    wing.grid.point(row, 0).y(),
                                    wing.grid
                                            .point(Math.min(row + 1, counts.rows()), 0)
                                            .y())
                            > 0) {
                cells.add(new Cell(Cell.Kind.CARRY_OVER, side, row, -1, doublets.of(row, -1), -1));
            }
        }
        if (skin.isPresent()) {
            addBody(side, skin.get(), probe, cells);
        }
        return List.copyOf(cells);
    }

    private Cell.Kind kind(int row, int column) {
        if (column < counts.wingColumns()) {
            return row < counts.wingRows() ? Cell.Kind.WING : Cell.Kind.NEAR_WAKE;
        }
        return column < counts.columns() - 1 ? Cell.Kind.FREE_SHEET : Cell.Kind.FED_SHEET;
    }

    private void addBody(int side, PointGrid skin, int firstProbe, List<Cell> cells) {
        int round = skin.columns() - 1;
        Panel[] panels = new Panel[skin.panels()];
        Arrays.setAll(panels, k -> panel(skin::point, k / round, k % round));
        Form[] means = new Form[panels.length];
        // The unknown is σ times a length, so that it has the size of a doublet.
        Arrays.setAll(means, k -> Form.of(unknowns++).times(1 / panels[k].width()));
        SourceSpline sources = new SourceSpline(panels, means, round);
        for (int k = 0; k < panels.length; k++) {
            cells.add(new Cell(Cell.Kind.BODY, side, k / round, k % round, sources.terms(k), firstProbe + k));
        }
    }

    static Panel panel(PointGrid.Generator points, int row, int column) {
        return Panel.quadrilateral(
                points.point(row, column),
                points.point(row + 1, column),
                points.point(row + 1, column + 1),
                points.point(row, column + 1));
    }

    /** Counts the strengths that are solved for. */
    int unknowns() {
        return unknowns;
    }

    /** Counts the unknowns of the sheets' shape. */
    int shapeUnknowns() {
        return sides.size() * counts.rows() * counts.cutSize();
    }

    /** Returns where the unknowns of a station's cut start. The apex is station 0, and has none. */
    int cut(int side, int station) {
        return (side * counts.rows() + station - 1) * counts.cutSize();
    }

    Cell cell(int side, int row, int column) {
        return sides.get(side).cells().get(row * counts.columns() + column);
    }

    /** Returns the number, among those of all sides, of a cell's first control point. */
    int probe(Cell cell) {
        return cell.side() * probes + cell.probe();
    }

    Vec3 edge(int side, int station) {
        return sides.get(side).wing().grid.point(station, counts.wingColumns());
    }
}
