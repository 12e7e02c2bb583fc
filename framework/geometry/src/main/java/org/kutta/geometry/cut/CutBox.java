package org.kutta.geometry.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.kutta.api.Vec3;

/**
 * A box that triangles reach, and its pieces: the connected parts of its fluid.
 *
 * <p>The box is divided into convex regions, and each is found to be fluid or solid by counting crossings. Walls are then where fluid
 * meets solid, so every piece is closed even if the triangles overlap, lie on a side of the box, or leave a crack.
 */
final class CutBox {
    /** In widths of the box: how near a plane a fragment lies in it, and the area of a polygon that is rounding error. */
    static final double THICKNESS = 1e-8;

    static final double DUST = 1e-11;

    /** A piece whose whole boundary is smaller than this many times the dust is left out. */
    private static final double LEAST_BOUNDARY = 1e3;

    /** The volume of a piece, and its centroid. */
    record Piece(double volume, Vec3 centroid) {}

    /** A polygon on the boundary of a region, facing outwards if the sign is 1. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Face(int region, double[] polygon, int sign) {}

    private final Partition partition;
    private final int[] triangles;

    /** The triangles that lie in each side of the box. */
    private final int[][] onSides = new int[6][0];

    private final Vec3[] points;

    /** The piece of each region, or {@link Facet#SOLID}. */
    private final int[] pieceOf;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<double[]> moments = new ArrayList<>();
    private List<Facet> facets = new ArrayList<>();

    CutBox(CutSurface surface, Box box, List<Fragment> fragments, boolean withMoments) {
        double dust = DUST * box.width() * box.width();
        triangles = fragments.stream().mapToInt(Fragment::triangle).toArray();
        partition = new Partition(surface, inner(box, fragments, dust), THICKNESS * box.width(), dust);
        List<Partition.Portal> portals = partition.portals(box);
        List<Face> faces = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            partition.divide(box.side(side), (region, polygon) -> faces.add(new Face(region, polygon, 1)));
        }
        int outer = faces.size();
        for (Partition.Portal portal : portals) {
            faces.add(new Face(portal.back(), portal.polygon(), 1));
            faces.add(new Face(portal.front(), portal.polygon(), -1));
        }
        points = new Vec3[partition.regions()];
        pieceOf = new int[points.length];
        classify(surface, box, faces);
        Groups groups = new Groups(points.length);
        Passage passage = new Passage(surface, triangles, dust);
        for (Partition.Portal p : portals) {
            Consumer<double[]> open = polygon -> groups.join(p.front(), p.back());
            passage.resolve(
                    side(p.front(), p.front()),
                    side(p.back(), p.back()),
                    p.polygon(),
                    p.triangles(),
                    open,
                    facets::add);
        }
        gather(groups, faces, LEAST_BOUNDARY * dust);
        if (withMoments) {
            addMoments(box, faces, outer);
        }
    }

    /** Sets aside the fragments that lie in a side, and returns those of the rest that have area. */
    private List<Fragment> inner(Box box, List<Fragment> fragments, double dust) {
        double[] bounds = box.bounds(0);
        List<Fragment> inner = new ArrayList<>();
        for (Fragment fragment : fragments) {
            boolean isInner = Polygons.area(fragment.polygon()) > dust;
            for (int side = 0; side < 6 && isInner; side++) {
                Plane plane = Plane.across(side / 2, bounds[side / 2 + 3 * (side % 2)]);
                if (plane.sides(fragment.polygon(), 2 * THICKNESS * box.width()) == 0) {
                    onSides[side] = Arrays.copyOf(onSides[side], onSides[side].length + 1);
                    onSides[side][onSides[side].length - 1] = fragment.triangle();
                    isInner = false;
                }
            }
            if (isInner) {
                inner.add(fragment);
            }
        }
        return inner;
    }

    /** Finds a point in each region, and marks the fluid ones by counting crossings from a point whose depth is known. */
    private void classify(CutSurface surface, Box box, List<Face> faces) {
        double[] sums = new double[4 * points.length];
        for (Face face : faces) {
            for (int at = 0; at < face.polygon.length; at++) {
                sums[4 * face.region + at % 3] += face.polygon[at];
            }
            sums[4 * face.region + 3] += face.polygon.length / 3.0;
        }
        Vec3 known = box.oddPoint();
        int knownDepth = surface.depth(known);
        for (int region = 0; region < points.length; region++) {
            double count = sums[4 * region + 3];
            points[region] = count == 0
                    ? known
                    : new Vec3(sums[4 * region] / count, sums[4 * region + 1] / count, sums[4 * region + 2] / count);
            int depth = knownDepth;
            for (int triangle : triangles) {
                depth += surface.isSheet(triangle) ? 0 : surface.crossing(triangle, known, points[region]);
            }
            pieceOf[region] = count > 0 && depth <= 0 ? 0 : Facet.SOLID;
        }
    }

    /** Makes a piece of each group of fluid regions. */
    private void gather(Groups groups, List<Face> faces, double leastBoundary) {
        double[] volumes = new double[points.length];
        double[] areas = new double[points.length];
        Vec3[] offsets = new Vec3[points.length];
        Arrays.fill(offsets, Vec3.ZERO);
        for (Face face : faces) {
            if (pieceOf[face.region] != Facet.SOLID) {
                int group = groups.of(face.region);
                Vec3 apex = points[face.region];
                Vec3 area = Polygons.areaVector(face.polygon);
                Vec3 base = Polygons.centroid(face.polygon);
                double volume = Math.abs(area.dot(base.minus(apex))) / 3;
                volumes[group] += volume;
                areas[group] += area.length();
                offsets[group] =
                        offsets[group].plus(volume, apex.towards(base, 0.75).minus(points[group]));
            }
        }
        for (int region = 0; region < points.length; region++) {
            int group = groups.of(region);
            if (group < region || areas[group] < leastBoundary || volumes[group] == 0) {
                pieceOf[region] = group < region ? pieceOf[group] : Facet.SOLID;
            } else {
                pieceOf[region] = pieces.size();
                pieces.add(new Piece(volumes[group], points[group].plus(1 / volumes[group], offsets[group])));
            }
        }
        facets = facets.stream()
                .map(facet -> facet.renumbered(region -> pieceOf[region]))
                .filter(facet -> facet.front() != Facet.SOLID)
                .toList();
    }

    /** The faces after the outer ones come in pairs, which cancel within a piece. */
    private void addMoments(Box box, List<Face> faces, int outer) {
        List<Moments> sums =
                pieces.stream().map(piece -> new Moments(box, piece.centroid)).toList();
        for (int n = 0; n < faces.size(); n++) {
            Face face = faces.get(n);
            int piece = pieceOf[face.region];
            if (piece != Facet.SOLID && (n < outer || pieceOf[faces.get(n + face.sign).region] != piece)) {
                sums.get(piece).add(face.polygon, face.sign);
            }
        }
        sums.forEach(sum -> moments.add(sum.result()));
    }

    private Passage.Side side(int region, int number) {
        return new Passage.Side(number, points[region], pieceOf[region] != Facet.SOLID);
    }

    /** Shares out a polygon on a side of the box, with the pieces numbered from a first. */
    void divide(double[] polygon, int first, BiConsumer<Passage.Side, double[]> visitor) {
        partition.divide(polygon, (region, part) -> visitor.accept(side(region, first + pieceOf[region]), part));
    }

    /** Returns the piece at a point of the box, or {@link Facet#SOLID}. */
    int pieceAt(Vec3 point) {
        return pieceOf[partition.regionAt(point)];
    }

    int[] triangles() {
        return triangles;
    }

    int[] onSide(int side) {
        return onSides[side];
    }

    List<Piece> pieces() {
        return pieces;
    }

    double[] moments(int piece) {
        return moments.get(piece);
    }

    /** Hands over the facets inside the box, with its own numbers for the pieces. */
    List<Facet> takeFacets() {
        List<Facet> taken = facets;
        facets = List.of();
        return taken;
    }
}
