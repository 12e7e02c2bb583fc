package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Facet;

/** Measures how well a grid's elements are closed by their apertures and facets. */
final class GridCheck {
    /** The share of the wetted area that gaps in the surface may have. */
    private static final double GAPS = 1e-3;

    private GridCheck() {}

    /** Refuses a surface with holes, through which the flow would enter it, and one that the flow does not touch. */
    static void requireClosed(Model model, CutCells cells) {
        double wetted = 0;
        double open = 0;
        Facet widest = null;
        for (Facet facet : cells.facets()) {
            double area = model.panel(facet).patch().role().isWake()
                    ? 0
                    : facet.areaVector().length();
            wetted += area;
            if (facet.isGap()) {
                open += area;
                widest = widest == null || area > widest.areaVector().length() ? facet : widest;
            }
        }
        if (wetted == 0) {
            throw new InputException(Diagnostic.error(
                    "The flow touches no surface.", "Close the surface, and turn its normals towards the flow."));
        }
        if (widest != null && open > GAPS * wetted) {
            throw new InputException(Diagnostic.error(
                            "The surface has a gap near " + widest.centroid() + ", or its normals point inwards.",
                            "Close it, and turn its normals towards the flow.")
                    .on(model.panel(widest).patch().part()));
        }
    }

    /** Returns the result of {@code gridOnly}. */
    static Result of(Problem problem, Model model, RunContext run) {
        Gridder gridder = new Gridder(model, problem.options(), run);
        CutCells cells = new CutCells(
                gridder.fromSurface(Keys.cells(problem.options(), model.skin.isHalf())), model.surface, true, run);
        requireClosed(model, cells);
        double[] unclosed = new double[3 * cells.pieces()];
        double copies = model.skin.isHalf() ? 2 : 1;
        double wetted = 0;

        for (int aperture = 0; aperture < cells.apertures(); aperture++) {
            pass(unclosed, cells.from(aperture), cells.to(aperture), cells.areaVector(aperture));
        }
        for (Facet facet : cells.facets()) {
            Vec3 area = facet.areaVector();
            // What stands in for a hole in the surface closes nothing.
            pass(unclosed, facet.back(), facet.front(), facet.isGap() ? Vec3.ZERO : area);
            wetted += model.panel(facet).patch().role().isWake() ? 0 : area.length() * (facet.back() >= 0 ? 2 : 1);
        }
        double leak = IntStream.range(0, cells.pieces())
                .mapToDouble(e -> Vec3.at(unclosed, e).length() / side(cells, e))
                .max()
                .orElseThrow();
        double volume = IntStream.range(0, cells.tree().leaves())
                .mapToDouble(leaf -> cells.tree().box(leaf).volume()
                        - Arrays.stream(cells.piecesOf(leaf))
                                .mapToDouble(cells::volume)
                                .sum())
                .sum();
        Result.Builder result = Result.builder()
                .value(Keys.ELEMENTS, cells.pieces())
                .value(Keys.LEAK, leak)
                .value(Keys.VOLUME, copies * volume)
                .value(Keys.WETTED_AREA, copies * wetted)
                .value(Keys.JETS, new Zones(model, cells).jets());
        if (problem.options().flag(Keys.VTK)) {
            result.mesh(model.volume(cells, List.of(), (e, isImage) -> new double[0]));
        }
        return result.build(Status.CONVERGED);
    }

    /** Books an area, whose normal points from one piece to another, to both. */
    private static void pass(double[] unclosed, int from, int to, Vec3 area) {
        if (from >= 0) {
            Vec3.at(unclosed, from).plus(area).store(unclosed, from);
        }
        if (to >= 0) {
            Vec3.at(unclosed, to).minus(area).store(unclosed, to);
        }
    }

    private static double side(CutCells cells, int piece) {
        return Math.pow(cells.tree().box(cells.leaf(piece)).width(), 2);
    }
}
