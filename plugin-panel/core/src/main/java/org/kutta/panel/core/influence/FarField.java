package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;
import static org.kutta.panel.core.influence.Lanes.SPECIES;
import static org.kutta.panel.core.influence.Lanes.STEP;

import jdk.incubator.vector.DoubleVector;

/**
 * Expands the kernels about a panel's centroid to second order, which gives monopole, dipole and quadrupole terms (NASA
 * CR-3079, appendix D). Each series is six rows, to be multiplied by the panel's {@link Moments}. The factor 1/4π is
 * left out. Points that are too near get zeros.
 */
final class FarField {
    /** First rows of the series in {@link #terms}. For velocities, the doublet has one for each of its slopes. */
    static final int SOURCE = 0, DOUBLET = 6, DOUBLET_Y = 12;

    /** The points in the panel's frame: three rows. */
    final double[] points = Lanes.rows(3);
    /** The directions of the velocities wanted, in the panel's frame: three rows. */
    final double[] directions = Lanes.rows(3);

    final double[] terms = Lanes.rows(18);
    /** 1/R for each point, or zero if it is near. */
    final double[] inverse = Lanes.rows(1);

    private final double[] cube = Lanes.rows(6);
    private final double[] factors = Lanes.rows(3);

    /** Marks the points within {@code reach} as near. */
    void measure(double reach, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            DoubleVector distance = x.fma(x, y.fma(y, h.mul(h))).sqrt();
            DoubleVector.broadcast(SPECIES, 1.0)
                    .div(distance)
                    .blend(0.0, distance.lt(reach))
                    .intoArray(inverse, i);
        }
    }

    /** Fills the series of −1/R and h/R³. */
    void potential(int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            g.neg().intoArray(terms, SOURCE * BLOCK + i);
            g.mul(g)
                    .mul(g)
                    .mul(DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i))
                    .intoArray(terms, DOUBLET * BLOCK + i);
        }
        expand(1, terms, SOURCE * BLOCK, count);
        expand(3, terms, DOUBLET * BLOCK, count);
    }

    /** Fills the series of the velocity components of a unit source, and of unit doublet slopes in ξ and η. */
    void velocity(int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            g.mul(g).mul(g).intoArray(cube, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            DoubleVector nx = DoubleVector.fromArray(SPECIES, directions, i);
            DoubleVector ny = DoubleVector.fromArray(SPECIES, directions, BLOCK + i);
            DoubleVector nz = DoubleVector.fromArray(SPECIES, directions, 2 * BLOCK + i);
            nx.fma(x, ny.fma(y, nz.mul(h))).intoArray(factors, i);
            nx.mul(h).sub(nz.mul(x)).intoArray(factors, BLOCK + i);
            ny.mul(h).sub(nz.mul(y)).intoArray(factors, 2 * BLOCK + i);
        }
        expand(3, cube, 0, count);
        // The numerators are n·r − n_x ξ − n_y η; n_x h − n_z x + n_z ξ; and n_y h − n_z y + n_z η.
        multiply(0, SOURCE, count);
        addTimesCoordinate(false, 0, -1, SOURCE, count);
        addTimesCoordinate(true, 1, -1, SOURCE, count);
        multiply(1, DOUBLET, count);
        addTimesCoordinate(false, 2, 1, DOUBLET, count);
        multiply(2, DOUBLET_Y, count);
        addTimesCoordinate(true, 2, 1, DOUBLET_Y, count);
    }

    /** Completes the series of a multiple of 1/Rᵏ from its first row. */
    private void expand(int k, double[] series, int at, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i);
            DoubleVector g2 = g.mul(g);
            DoubleVector first =
                    DoubleVector.fromArray(SPECIES, series, at + i).mul(g2).mul(k);
            DoubleVector second = first.mul(g2).mul(0.5 * (k + 2));
            DoubleVector isotropic = first.mul(-0.5);
            DoubleVector secondX = second.mul(x);
            first.mul(x).intoArray(series, at + BLOCK + i);
            first.mul(y).intoArray(series, at + 2 * BLOCK + i);
            secondX.fma(x, isotropic).intoArray(series, at + 3 * BLOCK + i);
            secondX.mul(y.add(y)).intoArray(series, at + 4 * BLOCK + i);
            second.mul(y).fma(y, isotropic).intoArray(series, at + 5 * BLOCK + i);
        }
    }

    /** Sets a series to that of 1/R³ times one of the factors. */
    private void multiply(int factor, int series, int count) {
        for (int term = 0; term < Facet.TERMS; term++) {
            for (int i = 0; i < count; i += STEP) {
                DoubleVector.fromArray(SPECIES, cube, term * BLOCK + i)
                        .mul(DoubleVector.fromArray(SPECIES, factors, factor * BLOCK + i))
                        .intoArray(terms, (series + term) * BLOCK + i);
            }
        }
    }

    /** Adds the series of ξ/R³ or η/R³, times a signed component of the direction. */
    private void addTimesCoordinate(boolean eta, int component, double sign, int series, int count) {
        for (int term = 0; term < 3; term++) {
            int raised = (series + (term == 0 ? 1 : term + 2) + (eta ? 1 : 0)) * BLOCK;
            for (int i = 0; i < count; i += STEP) {
                DoubleVector.fromArray(SPECIES, directions, component * BLOCK + i)
                        .mul(sign)
                        .fma(
                                DoubleVector.fromArray(SPECIES, cube, term * BLOCK + i),
                                DoubleVector.fromArray(SPECIES, terms, raised + i))
                        .intoArray(terms, raised + i);
            }
        }
    }
}
