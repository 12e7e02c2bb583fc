package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.geometry.cut.CutCells;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.transonic.core.Bounds;

/**
 * The integrals of trilinear functions over a piece of a box, in terms of the element's unknowns. Corner c of a box is at the high
 * end of axis a if bit a of c is set.
 */
final class Shape {
    /** The share of a whole box's stiffness that holds the twisting modes which a sliver leaves open. */
    private static final double TWIST = 1e-3;

    /** The coefficients of (1 − ξ)², ξ(1 − ξ) and ξ², and of 1 − ξ and ξ. */
    private static final double[][] PRODUCTS = {{1, -2, 1}, {0, 1, -1}, {0, 0, 1}};

    private static final double[][] SINGLES = {{1, -1, 0}, {0, 1, 0}};

    private static final int[] POWER = {1, 3, 9};
    private static final double[] WHOLE = IntStream.range(0, 27)
            .mapToDouble(n -> 1.0 / ((n % 3 + 1) * (n / 3 % 3 + 1) * (n / 9 + 1)))
            .toArray();

    final int size;

    /** The share of its box that the piece fills. */
    final double fill;

    /** ∫∇Nₐ·∇N_b, by rows. */
    final double[] stiffness;

    /** ∫∇Nₐ, and ∇Nₐ at the centroid, as triples. */
    final double[] integral;

    final double[] gradient;

    /** The weight of each unknown at each corner; empty if they are the corners. */
    private final double[] corners;

    /**
     * Integrates over a piece.
     *
     * @param moments as {@link CutCells#moments} gives them
     * @param centroid in the unit cube
     * @param filler the share of its stiffness that the rest of the box adds
     */
    Shape(Vec3 box, double[] moments, Vec3 centroid, double[] corners, double filler) {
        this.corners = corners;
        size = corners.length == 0 ? 8 : corners.length / 8;
        fill = moments[0];
        double volume = box.x() * box.y() * box.z();
        double[] k = new double[64];
        integral = new double[3 * size];
        gradient = new double[3 * size];
        for (int axis = 0; axis < 3; axis++) {
            double h = Bounds.along(box, axis);
            addStiffness(k, axis, moments, volume / (h * h), filler);
            double[] sums = new double[8];
            for (int c = 0; c < 8; c++) {
                sums[c] = sign(c, axis)
                        * volume
                        / h
                        * across(moments, axis, SINGLES[bit(c, axis + 1)], SINGLES[bit(c, axis + 2)]);
            }
            double[] whole = reduced(sums);
            double[] slopes = reduced(slopes(centroid, axis, h));
            for (int a = 0; a < size; a++) {
                integral[3 * a + axis] = whole[a];
                gradient[3 * a + axis] = slopes[a];
            }
        }
        stiffness = corners.length == 0 ? k : reducedMatrix(k);
    }

    /** Returns each unknown's function at a point of the unit cube. */
    double[] values(Vec3 at) {
        double[] values = new double[8];
        for (int c = 0; c < 8; c++) {
            values[c] = line(c, 0, at) * line(c, 1, at) * line(c, 2, at);
        }
        return reduced(values);
    }

    /** Returns each unknown's function's derivative along a direction. */
    double[] derivatives(Vec3 at, Vec3 direction, Vec3 box) {
        double[] sum = new double[8];
        for (int axis = 0; axis < 3; axis++) {
            SmallSystem.add(sum, Bounds.along(direction, axis), slopes(at, axis, Bounds.along(box, axis)), 0, 8);
        }
        return reduced(sum);
    }

    private void addStiffness(double[] k, int axis, double[] moments, double scale, double filler) {
        double[] table = new double[9];
        for (int n = 0; n < 9; n++) {
            double whole = across(WHOLE, axis, PRODUCTS[n % 3], PRODUCTS[n / 3]);
            table[n] = across(moments, axis, PRODUCTS[n % 3], PRODUCTS[n / 3])
                    + (1 - fill) * (TWIST * (whole - 1.0 / 16) + filler * whole);
        }
        for (int n = 0; n < 64; n++) {
            int a = n / 8;
            int b = n % 8;
            k[n] += scale
                    * sign(a, axis)
                    * sign(b, axis)
                    * table[bit(a, axis + 1) + bit(b, axis + 1) + 3 * (bit(a, axis + 2) + bit(b, axis + 2))];
        }
    }

    /** Integrates the product of two quadratics, along the two axes that follow one. */
    private static double across(double[] moments, int axis, double[] first, double[] second) {
        double sum = 0;
        for (int p = 0; p < 3; p++) {
            for (int q = 0; q < 3; q++) {
                sum += first[p] * second[q] * moments[p * POWER[(axis + 1) % 3] + q * POWER[(axis + 2) % 3]];
            }
        }
        return sum;
    }

    private static double[] slopes(Vec3 at, int axis, double width) {
        double[] slopes = new double[8];
        for (int c = 0; c < 8; c++) {
            slopes[c] = sign(c, axis) / width * line(c, (axis + 1) % 3, at) * line(c, (axis + 2) % 3, at);
        }
        return slopes;
    }

    private double[] reduced(double[] atCorners) {
        if (corners.length == 0) {
            return atCorners;
        }
        double[] reduced = new double[size];
        for (int c = 0; c < 8; c++) {
            for (int a = 0; a < size; a++) {
                reduced[a] += corners[c * size + a] * atCorners[c];
            }
        }
        return reduced;
    }

    private double[] reducedMatrix(double[] k) {
        double[] reduced = new double[size * size];
        for (int c = 0; c < 8; c++) {
            double[] row = reduced(Arrays.copyOfRange(k, 8 * c, 8 * c + 8));
            for (int n = 0; n < reduced.length; n++) {
                reduced[n] += corners[c * size + n / size] * row[n % size];
            }
        }
        return reduced;
    }

    private static double line(int corner, int axis, Vec3 at) {
        return bit(corner, axis) == 1 ? Bounds.along(at, axis) : 1 - Bounds.along(at, axis);
    }

    private static int bit(int corner, int axis) {
        return (corner >> (axis % 3)) & 1;
    }

    private static int sign(int corner, int axis) {
        return 2 * bit(corner, axis) - 1;
    }
}
