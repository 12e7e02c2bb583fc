package org.kutta.panel.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;

/** A row of adjoining strips: a lifting surface, or its mirror image. */
record Sheet(String part, List<Strip> strips) {
    /** The size of the lattice on the widest surface at medium resolution. */
    private static final int CELLS = 12, STRIPS = 32;

    private static final int FEWEST_STRIPS = 6;
    /** An edge within this fraction of its chord of another sheet is joined to it. */
    private static final double TOUCHING = 0.01;

    /** Divides mean surfaces into the sheets of the whole vehicle. */
    static List<Sheet> of(List<MeanSurface> surfaces, double refinement) {
        double widest = surfaces.stream().mapToDouble(Sheet::span).max().orElse(1);
        int cells = (int) Math.round(CELLS * refinement);
        List<Sheet> sheets = new ArrayList<>();
        for (MeanSurface surface : surfaces) {
            int count =
                    (int) Math.round(refinement * Math.max(FEWEST_STRIPS, STRIPS * Math.sqrt(span(surface) / widest)));
            double[] stations = Spacing.span(count, surface.breaks());
            List<Strip> strips = IntStream.range(0, stations.length / 2)
                    .mapToObj(i -> Strip.of(surface, stations[2 * i], stations[2 * i + 1], stations[2 * i + 2], cells))
                    .toList();
            if (surface.mirrored()) {
                sheets.add(new Sheet(
                        surface.part(),
                        IntStream.range(0, strips.size())
                                .mapToObj(i -> strips.get(strips.size() - 1 - i).mirrored())
                                .toList()));
            }
            sheets.add(new Sheet(surface.part(), strips));
        }
        return sheets;
    }

    /** Returns a surface's length as seen from the front. */
    private static double span(MeanSurface surface) {
        return IntStream.range(0, STRIPS)
                .mapToDouble(i -> Vec3.X
                        .cross(surface.point(0.25, (i + 1.0) / STRIPS).minus(surface.point(0.25, (double) i / STRIPS)))
                        .length())
                .sum();
    }

    int cells() {
        return strips.size() * strips.get(0).cells();
    }

    /** Returns the strips' edges, from left to right. */
    List<Strip.Edge> edges() {
        return Stream.concat(Stream.of(strips.get(0).left()), strips.stream().map(Strip::right))
                .toList();
    }

    double meanWidth() {
        return strips.stream().mapToDouble(Strip::width).average().orElseThrow();
    }

    /** Tells whether one of this sheet's ends lies on another sheet, as a fin's does on a T-tail. */
    boolean endsOn(Sheet other) {
        return Stream.of(strips.get(0).left(), strips.get(strips.size() - 1).right())
                .anyMatch(end -> other.strips.stream().anyMatch(strip -> liesOn(end, strip)));
    }

    private static boolean liesOn(Strip.Edge end, Strip strip) {
        Vec3 offset = Vec3.X.cross(end.flat(0).minus(strip.left().flat(0)));
        Vec3 across = Vec3.X.cross(strip.across(0));
        double fraction = Math.max(0, Math.min(1, offset.dot(across) / across.dot(across)));
        return offset.plus(-fraction, across).length() <= TOUCHING * end.nose().distance(end.tail())
                && end.flat(0).x() < strip.at(1).x()
                && end.flat(1).x() > strip.at(0).x();
    }
}
