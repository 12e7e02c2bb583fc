package org.kutta.geometry.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Vec3;

/** Decides what lies between two convex regions that meet in a polygon: nothing, a solid's skin, or a sheet. */
final class Passage {
    /** A wall that no triangle covers is a gap in the skin if its area, and its distance squared, exceed the dust by this factor. */
    private static final double GAP = 1e5;

    /** The least cosine between the normals of two nearby triangles of one sheet, if their labels differ. */
    private static final double ONE_SHEET = 0.9;

    /** A region, by a point inside it and the number that facets are to have for it. */
    record Side(int number, Vec3 point, boolean isFluid) {}

    private final CutSurface surface;
    private final int[] triangles;
    private final boolean hasSheets;
    private final double dust;

    /** Takes every triangle that is near either region, of which there is at least one. */
    Passage(CutSurface surface, int[] triangles, double dust) {
        this.surface = surface;
        this.triangles = triangles;
        this.dust = dust;
        hasSheets = Arrays.stream(triangles).anyMatch(surface::isSheet);
    }

    /**
     * Sorts out a polygon that faces the front region.
     *
     * @param flat the triangles in its plane
     * @param open receives the parts through which fluid passes
     */
    void resolve(Side front, Side back, double[] polygon, int[] flat, Consumer<double[]> open, Consumer<Facet> facets) {
        if (front.isFluid != back.isFluid) {
            double[] facing = front.isFluid ? polygon : Polygons.reversed(polygon);
            int fluid = front.isFluid ? front.number : back.number;
            share(facing, flat, false, (triangle, part) -> facets.accept(wall(part, triangle, fluid)));
        } else if (front.isFluid && !hasSheets) {
            open.accept(polygon);
        } else if (front.isFluid) {
            share(polygon, flat, true, (triangle, part) -> follow(front, back, part, open, facets));
        }
    }

    private Facet wall(double[] polygon, int triangle, int fluid) {
        if (triangle >= 0) {
            return new Facet(polygon, triangle, fluid, Facet.SOLID, false);
        }
        Vec3 centre = Polygons.centroid(polygon);
        int nearest = triangles[0];
        double least = Double.POSITIVE_INFINITY;
        for (int candidate : triangles) {
            double distance = Math.abs(surface.plane(candidate).height(centre));
            if (distance < least && !surface.isSheet(candidate)) {
                least = distance;
                nearest = candidate;
            }
        }
        return new Facet(
                polygon, nearest, fluid, Facet.SOLID, Math.min(Polygons.area(polygon), least * least) > GAP * dust);
    }

    /**
     * Walks from one region through the polygon to the other. They are joined only if that path crosses nothing, so no chain of
     * joined regions leads through a sheet, however thin some of them are.
     */
    private void follow(Side front, Side back, double[] polygon, Consumer<double[]> open, Consumer<Facet> facets) {
        Vec3 door = Polygons.centroid(polygon)
                .towards(Vec3.at(polygon, 1), 0.0318309886)
                .towards(front.point, 1e-3);
        int net = 0;
        int sheet = -1;
        int skin = -1;
        int forward = -1;
        int backward = -1;
        for (int triangle : triangles) {
            int crossings =
                    surface.crossing(triangle, front.point, door) + surface.crossing(triangle, door, back.point);
            if (crossings != 0 && surface.isSheet(triangle)) {
                net += crossings;
                sheet = net * crossings > 0 ? triangle : sheet;
                forward = crossings > 0 ? triangle : forward;
                backward = crossings < 0 ? triangle : backward;
            } else if (crossings != 0) {
                skin = triangle;
            }
        }
        // Going in and out of one sheet changes nothing, but where two sheets meet their crossings do not cancel.
        if (net == 0
                && forward >= 0
                && surface.label(forward) != surface.label(backward)
                && surface.normal(forward).dot(surface.normal(backward)) < ONE_SHEET) {
            net = 1;
            sheet = forward;
        }
        if (net != 0) {
            facets.accept(
                    net > 0
                            ? new Facet(polygon, sheet, front.number, back.number, false)
                            : new Facet(Polygons.reversed(polygon), sheet, back.number, front.number, false));
        } else if (skin >= 0) {
            facets.accept(new Facet(polygon, skin, front.number, Facet.SOLID, false));
            facets.accept(new Facet(Polygons.reversed(polygon), skin, back.number, Facet.SOLID, false));
        } else {
            open.accept(polygon);
        }
    }

    /** Shares out a polygon among the sheets or the skins that lie in its plane. What none covers goes to −1. */
    private void share(double[] polygon, int[] flat, boolean sheets, Partition.Visitor visitor) {
        List<double[]> left = List.of(polygon);
        for (int triangle : flat) {
            if (surface.isSheet(triangle) == sheets) {
                List<double[]> outside = new ArrayList<>();
                left.forEach(part -> take(part, triangle, visitor, outside));
                left = outside;
            }
        }
        left.forEach(part -> visitor.visit(-1, part));
    }

    private void take(double[] polygon, int triangle, Partition.Visitor visitor, List<double[]> outside) {
        List<double[]> beyond = new ArrayList<>();
        double[] inside = polygon;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 from = surface.point(triangle, corner);
            Vec3 along = surface.point(triangle, (corner + 1) % 3).minus(from);
            Plane edge = new Plane(from, surface.normal(triangle).cross(along).unit());
            double[] cutOff = edge.keep(inside, -1);
            if (Polygons.area(cutOff) > dust) {
                beyond.add(cutOff);
                inside = edge.keep(inside, 1);
            }
        }
        if (Polygons.area(inside) > dust) {
            visitor.visit(triangle, inside);
            outside.addAll(beyond);
        } else {
            outside.add(polygon);
        }
    }
}
