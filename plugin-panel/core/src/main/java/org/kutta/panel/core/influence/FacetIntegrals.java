package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;
import static org.kutta.panel.core.influence.Lanes.SPECIES;
import static org.kutta.panel.core.influence.Lanes.STEP;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Closed-form integrals over a flat polygon for a block of points: the H integrals of NASA CR-3079, appendix D.
 *
 * <p>Let the point lie at height h, and measure X and Y from its foot. An edge has tangent t, outward normal ν, signed
 * distance a, end coordinates ℓ₁ and ℓ₂, and F = ∫dℓ/R. The divergence theorem turns each integral into a sum over
 * edges:
 *
 * <pre>
 * ∬ 1/R   = Σ aF − hΩ                       ∬ X/R  = Σ ν_x (ℓ₂R₂ − ℓ₁R₁ + (a² + h²) F) / 2
 * ∬ X/R³  = −Σ ν_x F                        ∬ XY/R³ = −Σ ν_x (a ν_y F + t_y (R₂ − R₁))
 * ∬ X²/R³ = ∬ 1/R − Σ ν_x (a ν_x F + t_x (R₂ − R₁))
 * </pre>
 *
 * <p>The solid angle Ω = h ∬ 1/R³ follows Van Oosterom and Strackee (IEEE Trans. Biomed. Eng. 30, 1983). A point on the
 * facet takes the limit from below. The loops are kept short so that each compiles quickly and without boxing.
 */
final class FacetIntegrals {
    /** Offsets of the rows of {@link #values}. The edge sums still lack the terms in ∬ 1/R and Ω. */
    static final int SOLID_ANGLE = 0,
            SUM_AF = BLOCK,
            X_R3 = 2 * BLOCK,
            Y_R3 = 3 * BLOCK,
            SUM_XX = 4 * BLOCK,
            XY_R3 = 5 * BLOCK,
            X_R = 6 * BLOCK,
            Y_R = 7 * BLOCK;

    /** A point this near the plane, relative to the facet's size and position, lies in it. */
    private static final double IN_PLANE = 1e-12;
    /** Keeps F finite on an edge, where its factor vanishes. */
    private static final double ON_EDGE = 1e-15;

    /** The points in the facet's frame: three rows. */
    final double[] points = Lanes.rows(3);

    final double[] values = Lanes.rows(8);

    /** The distance to each corner. */
    private final double[] distance = Lanes.rows(4);
    /** The present edge's F, a and ℓ₁, and the least a of all edges so far. */
    private final double[] edge = Lanes.rows(4);

    void integrate(Facet facet, int count) {
        int corners = facet.corners.length;
        for (int row = 0; row < values.length; row += BLOCK) {
            Arrays.fill(values, row, row + count, 0);
        }
        Arrays.fill(edge, 3 * BLOCK, 3 * BLOCK + count, Double.POSITIVE_INFINITY);
        for (int k = 0; k < corners; k++) {
            measure(facet.edges, k, count);
        }
        double perimeter = 0;
        for (int k = 0; k < corners; k++) {
            int next = (k + 1) % corners;
            int at = Facet.EDGE_SIZE * k;
            double length = facet.edges[at + Facet.LENGTH];
            perimeter += length;
            logarithm(length, k * BLOCK, next * BLOCK, count);
            locate(facet.edges, at, count);
            addCubeSums(facet.edges, at, k * BLOCK, next * BLOCK, count);
            addLinearSums(facet.edges, at, k * BLOCK, next * BLOCK, count);
        }
        for (int k = 2; k < corners; k++) {
            addSolidAngle(facet, k - 1, k, count);
        }
        limitFromBelow(IN_PLANE * (perimeter + facet.frame.origin().length()), count);
    }

    private void measure(double[] edges, int corner, int count) {
        double cornerX = edges[Facet.EDGE_SIZE * corner + Facet.START_X];
        double cornerY = edges[Facet.EDGE_SIZE * corner + Facet.START_Y];
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i).sub(cornerX);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i).sub(cornerY);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            x.fma(x, y.fma(y, h.mul(h))).sqrt().intoArray(distance, corner * BLOCK + i);
        }
    }

    /** F = ln((R₁ + R₂ + L) / (R₁ + R₂ − L)). */
    private void logarithm(double length, int start, int end, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, distance, start + i)
                    .add(DoubleVector.fromArray(SPECIES, distance, end + i));
            sum.add(length)
                    .div(sum.sub(length).max(ON_EDGE * length))
                    .lanewise(VectorOperators.LOG)
                    .intoArray(edge, i);
        }
    }

    private void locate(double[] edges, int at, int count) {
        double tx = edges[at + Facet.TANGENT_X];
        double ty = edges[at + Facet.TANGENT_Y];
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i).sub(edges[at + Facet.START_X]);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i).sub(edges[at + Facet.START_Y]);
            DoubleVector a = y.mul(tx).sub(x.mul(ty));
            a.intoArray(edge, BLOCK + i);
            x.mul(-tx).sub(y.mul(ty)).intoArray(edge, 2 * BLOCK + i);
            a.min(DoubleVector.fromArray(SPECIES, edge, 3 * BLOCK + i)).intoArray(edge, 3 * BLOCK + i);
        }
    }

    private void addCubeSums(double[] edges, int at, int start, int end, int count) {
        double tx = edges[at + Facet.TANGENT_X];
        double ty = edges[at + Facet.TANGENT_Y];
        for (int i = 0; i < count; i += STEP) {
            DoubleVector f = DoubleVector.fromArray(SPECIES, edge, i);
            DoubleVector af = f.mul(DoubleVector.fromArray(SPECIES, edge, BLOCK + i));
            DoubleVector rise = DoubleVector.fromArray(SPECIES, distance, end + i)
                    .sub(DoubleVector.fromArray(SPECIES, distance, start + i));
            DoubleVector.fromArray(SPECIES, values, SUM_AF + i).add(af).intoArray(values, SUM_AF + i);
            DoubleVector.fromArray(SPECIES, values, X_R3 + i).sub(f.mul(ty)).intoArray(values, X_R3 + i);
            DoubleVector.fromArray(SPECIES, values, Y_R3 + i).add(f.mul(tx)).intoArray(values, Y_R3 + i);
            DoubleVector.fromArray(SPECIES, values, SUM_XX + i)
                    .add(af.mul(ty * ty))
                    .add(rise.mul(ty * tx))
                    .intoArray(values, SUM_XX + i);
            DoubleVector.fromArray(SPECIES, values, XY_R3 + i)
                    .add(af.mul(ty * tx))
                    .sub(rise.mul(ty * ty))
                    .intoArray(values, XY_R3 + i);
        }
    }

    private void addLinearSums(double[] edges, int at, int start, int end, int count) {
        double halfTx = 0.5 * edges[at + Facet.TANGENT_X];
        double halfTy = 0.5 * edges[at + Facet.TANGENT_Y];
        for (int i = 0; i < count; i += STEP) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, edge, BLOCK + i);
            DoubleVector first = DoubleVector.fromArray(SPECIES, edge, 2 * BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            DoubleVector ends = first.add(edges[at + Facet.LENGTH])
                    .mul(DoubleVector.fromArray(SPECIES, distance, end + i))
                    .sub(first.mul(DoubleVector.fromArray(SPECIES, distance, start + i)));
            DoubleVector twice = a.fma(a, h.mul(h)).fma(DoubleVector.fromArray(SPECIES, edge, i), ends);
            DoubleVector.fromArray(SPECIES, values, X_R + i)
                    .add(twice.mul(halfTy))
                    .intoArray(values, X_R + i);
            DoubleVector.fromArray(SPECIES, values, Y_R + i)
                    .sub(twice.mul(halfTx))
                    .intoArray(values, Y_R + i);
        }
    }

    /** Adds the triangle of corners 0, b and c. Scalar products come from the law of cosines, and are doubled. */
    private void addSolidAngle(Facet facet, int b, int c, int count) {
        double side01 = squaredDistance(facet.edges, 0, b);
        double side12 = squaredDistance(facet.edges, b, c);
        double side20 = squaredDistance(facet.edges, c, 0);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector r0 = DoubleVector.fromArray(SPECIES, distance, i);
            DoubleVector r1 = DoubleVector.fromArray(SPECIES, distance, b * BLOCK + i);
            DoubleVector r2 = DoubleVector.fromArray(SPECIES, distance, c * BLOCK + i);
            DoubleVector sum01 = r0.add(r1);
            DoubleVector denominator = sum01.mul(sum01)
                    .sub(side01)
                    .mul(r2)
                    .add(r1.fma(r1, r2.mul(r2)).sub(side12).mul(r0))
                    .add(r2.fma(r2, r0.mul(r0)).sub(side20).mul(r1));
            DoubleVector half = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i)
                    .mul(2 * facet.span)
                    .lanewise(VectorOperators.ATAN2, denominator);
            DoubleVector.fromArray(SPECIES, values, SOLID_ANGLE + i)
                    .add(half.add(half))
                    .intoArray(values, SOLID_ANGLE + i);
        }
    }

    private static double squaredDistance(double[] edges, int from, int to) {
        double dx = edges[Facet.EDGE_SIZE * to + Facet.START_X] - edges[Facet.EDGE_SIZE * from + Facet.START_X];
        double dy = edges[Facet.EDGE_SIZE * to + Facet.START_Y] - edges[Facet.EDGE_SIZE * from + Facet.START_Y];
        return dx * dx + dy * dy;
    }

    private void limitFromBelow(double tolerance, int count) {
        for (int i = 0; i < count; i++) {
            if (Math.abs(points[2 * BLOCK + i]) < tolerance) {
                values[SOLID_ANGLE + i] = edge[3 * BLOCK + i] > 0 ? -2 * Math.PI : 0;
            }
        }
    }
}
