package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.FacetIntegrals.SOLID_ANGLE;
import static org.kutta.panel.core.influence.FacetIntegrals.SUM_AF;
import static org.kutta.panel.core.influence.FacetIntegrals.SUM_XX;
import static org.kutta.panel.core.influence.FacetIntegrals.XY_R3;
import static org.kutta.panel.core.influence.FacetIntegrals.X_R;
import static org.kutta.panel.core.influence.FacetIntegrals.X_R3;
import static org.kutta.panel.core.influence.FacetIntegrals.Y_R;
import static org.kutta.panel.core.influence.FacetIntegrals.Y_R3;
import static org.kutta.panel.core.influence.Lanes.BLOCK;
import static org.kutta.panel.core.influence.Lanes.SPECIES;
import static org.kutta.panel.core.influence.Lanes.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.kutta.api.Vec3;

/**
 * The exact influence of a panel's facets on a block of points, without the factor 1/4π, or 1/2π in supersonic flow.
 *
 * <p>A doublet's velocity is that of its vorticity n × ∇μ. The line vortices on the panel's edges are left out, because
 * the doublet is continuous and they cancel between neighbours.
 */
final class NearField {
    /** The row of {@link #influence} for the first source term; the doublet nodes come before it. */
    static final int SOURCE_ROW = Panel.MOST_NODES;

    private static final int[] SOURCE_ROWS = rowOffsets(SOURCE_ROW, Panel.SOURCE_TERMS);
    private static final int[] QUADRILATERAL_ROWS = rowOffsets(0, 9);
    private static final int[] TRIANGLE_ROWS = rowOffsets(0, 3);
    /** First rows in {@link #terms} of the influences of the monomials 1, ξ, η, ξ², ξη, η². */
    static final int DOUBLET = 0, SOURCE = 6;
    /** Offsets in {@link #kernels} of ∬ w X/R³, ∬ w Y/R³ and ∬ w h/R³, each three rows for w = 1, ξ, η. */
    private static final int KX = 0, KY = 3 * BLOCK, KH = 6 * BLOCK;

    final double[] points = Lanes.rows(3);
    final double[] directions = Lanes.rows(3);
    final double[] influence = Lanes.rows(Panel.MOST_NODES + Panel.SOURCE_TERMS);

    private final FacetIntegrals integrals = new FacetIntegrals();
    private final double[] localDirections = Lanes.rows(3);
    private final double[] kernels = Lanes.rows(12);
    private final double[] slopes = Lanes.rows(6);
    final double[] terms = Lanes.rows(12);

    private final Metric metric;
    private final ConeIntegrals cone = new ConeIntegrals();

    /** The directions' conormals, along which a source's kernel is projected. */
    private final double[] sourceDirections;

    NearField(Metric metric) {
        this.metric = metric;
        sourceDirections = metric.isSupersonic() ? Lanes.rows(3) : localDirections;
    }

    private static int[] rowOffsets(int first, int count) {
        return IntStream.range(first, first + count).map(row -> row * BLOCK).toArray();
    }

    /** Fills {@link #influence} with potentials, or with velocities along the directions. */
    void evaluate(List<Facet> facets, int nodes, boolean velocity, int found) {
        int count = Lanes.padded(found);
        cone.forVelocities = velocity;
        for (int row = 0; row < influence.length; row += BLOCK) {
            Arrays.fill(influence, row, row + count, 0);
        }
        for (Facet facet : facets) {
            Lanes.resolve(facet.frame, facet.frame.origin(), points, integrals.points, count);
            Vec3 axis = facet.frame.resolve(metric.axis());
            if (metric.isSupersonic()) {
                cone.integrate(facet, axis, integrals.points, found, kernels, terms, SOURCE * BLOCK);
            } else {
                integrals.integrate(facet, count);
                centreKernels(count);
                shiftKernels(count);
                sourcePotential(count);
            }
            if (velocity) {
                Lanes.resolve(facet.frame, Vec3.ZERO, directions, localDirections, count);
                if (metric.isSupersonic()) {
                    Lanes.conormals(axis, 1, localDirections, sourceDirections, count);
                }
                sourceVelocity(count);
                projectKernels(count);
                doubletVelocity(count);
            } else {
                doubletPotential(count);
            }
            Lanes.addSix(
                    facet.polynomials,
                    0,
                    1,
                    terms,
                    DOUBLET,
                    influence,
                    nodes == 3 ? TRIANGLE_ROWS : QUADRILATERAL_ROWS,
                    count);
            Lanes.addSix(facet.polynomials, Facet.TERMS * nodes, 1, terms, SOURCE, influence, SOURCE_ROWS, count);
        }
    }

    /** Fills {@link #terms} with the potentials of one facet's monomials in subsonic flow, and returns the points in its frame. */
    double[] monomialPotentials(Facet facet, int count) {
        kernels(facet, count);
        sourcePotential(count);
        doubletPotential(count);
        return integrals.points;
    }

    /** Returns the rows of ∬ w X/R³, ∬ w Y/R³ and ∬ w h/R³ over one facet in subsonic flow, and three rows of zeros. */
    double[] kernels(Facet facet, int count) {
        Lanes.resolve(facet.frame, facet.frame.origin(), points, integrals.points, count);
        integrals.integrate(facet, count);
        centreKernels(count);
        shiftKernels(count);
        return kernels;
    }

    /** Fills the kernels for w = 1, X, Y. */
    private void centreKernels(int count) {
        double[] values = integrals.values;
        for (int i = 0; i < count; i += STEP) {
            DoubleVector h = DoubleVector.fromArray(SPECIES, integrals.points, 2 * BLOCK + i);
            DoubleVector angle = DoubleVector.fromArray(SPECIES, values, SOLID_ANGLE + i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, X_R3 + i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, values, Y_R3 + i);
            DoubleVector xy = DoubleVector.fromArray(SPECIES, values, XY_R3 + i);
            DoubleVector sumXx = DoubleVector.fromArray(SPECIES, values, SUM_XX + i);
            DoubleVector lift = h.mul(angle);
            x.intoArray(kernels, KX + i);
            DoubleVector.fromArray(SPECIES, values, SUM_AF + i)
                    .sub(lift)
                    .sub(sumXx)
                    .intoArray(kernels, KX + BLOCK + i);
            xy.intoArray(kernels, KX + 2 * BLOCK + i);
            y.intoArray(kernels, KY + i);
            xy.intoArray(kernels, KY + BLOCK + i);
            sumXx.sub(lift).intoArray(kernels, KY + 2 * BLOCK + i); // since X² + Y² + h² = R²
            angle.intoArray(kernels, KH + i);
            h.mul(x).intoArray(kernels, KH + BLOCK + i);
            h.mul(y).intoArray(kernels, KH + 2 * BLOCK + i);
        }
    }

    /** Turns the weights X and Y into ξ = X + x and η = Y + y. */
    private void shiftKernels(int count) {
        for (int kernel = KX; kernel <= KH; kernel += KY) {
            for (int i = 0; i < count; i += STEP) {
                DoubleVector plain = DoubleVector.fromArray(SPECIES, kernels, kernel + i);
                DoubleVector.fromArray(SPECIES, integrals.points, i)
                        .fma(plain, DoubleVector.fromArray(SPECIES, kernels, kernel + BLOCK + i))
                        .intoArray(kernels, kernel + BLOCK + i);
                DoubleVector.fromArray(SPECIES, integrals.points, BLOCK + i)
                        .fma(plain, DoubleVector.fromArray(SPECIES, kernels, kernel + 2 * BLOCK + i))
                        .intoArray(kernels, kernel + 2 * BLOCK + i);
            }
        }
    }

    /** φ = ∬ μ h/R³. */
    private void doubletPotential(int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, integrals.points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, integrals.points, BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, integrals.points, 2 * BLOCK + i);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, kernels, KH + BLOCK + i);
            DoubleVector eta = DoubleVector.fromArray(SPECIES, kernels, KH + 2 * BLOCK + i);
            DoubleVector.fromArray(SPECIES, kernels, KH + i).intoArray(terms, i);
            xi.intoArray(terms, BLOCK + i);
            eta.intoArray(terms, 2 * BLOCK + i);
            DoubleVector.fromArray(SPECIES, kernels, KX + BLOCK + i)
                    .fma(h, x.mul(xi))
                    .intoArray(terms, 3 * BLOCK + i);
            DoubleVector.fromArray(SPECIES, kernels, KX + 2 * BLOCK + i)
                    .fma(h, x.mul(eta))
                    .intoArray(terms, 4 * BLOCK + i);
            DoubleVector.fromArray(SPECIES, kernels, KY + 2 * BLOCK + i)
                    .fma(h, y.mul(eta))
                    .intoArray(terms, 5 * BLOCK + i);
        }
    }

    /** φ = −∬ σ/R. */
    private void sourcePotential(int count) {
        double[] values = integrals.values;
        for (int i = 0; i < count; i += STEP) {
            DoubleVector constant = DoubleVector.fromArray(SPECIES, integrals.points, 2 * BLOCK + i)
                    .mul(DoubleVector.fromArray(SPECIES, values, SOLID_ANGLE + i))
                    .sub(DoubleVector.fromArray(SPECIES, values, SUM_AF + i));
            constant.intoArray(terms, SOURCE * BLOCK + i);
            constant.mul(DoubleVector.fromArray(SPECIES, integrals.points, i))
                    .sub(DoubleVector.fromArray(SPECIES, values, X_R + i))
                    .intoArray(terms, (SOURCE + 1) * BLOCK + i);
            constant.mul(DoubleVector.fromArray(SPECIES, integrals.points, BLOCK + i))
                    .sub(DoubleVector.fromArray(SPECIES, values, Y_R + i))
                    .intoArray(terms, (SOURCE + 2) * BLOCK + i);
        }
    }

    /** A source induces (−X, −Y, h)/R³. */
    private void sourceVelocity(int count) {
        for (int row = 0; row < 3 * BLOCK; row += BLOCK) {
            for (int i = 0; i < count; i += STEP) {
                DoubleVector nx = DoubleVector.fromArray(SPECIES, sourceDirections, i);
                DoubleVector ny = DoubleVector.fromArray(SPECIES, sourceDirections, BLOCK + i);
                DoubleVector nz = DoubleVector.fromArray(SPECIES, sourceDirections, 2 * BLOCK + i);
                nz.mul(DoubleVector.fromArray(SPECIES, kernels, KH + row + i))
                        .sub(nx.mul(DoubleVector.fromArray(SPECIES, kernels, KX + row + i)))
                        .sub(ny.mul(DoubleVector.fromArray(SPECIES, kernels, KY + row + i)))
                        .intoArray(terms, SOURCE * BLOCK + row + i);
            }
        }
    }

    /** The doublet's slopes induce (h, 0, X)/R³ and (0, h, Y)/R³. */
    private void projectKernels(int count) {
        for (int row = 0; row < 3 * BLOCK; row += BLOCK) {
            for (int i = 0; i < count; i += STEP) {
                DoubleVector nx = DoubleVector.fromArray(SPECIES, localDirections, i);
                DoubleVector ny = DoubleVector.fromArray(SPECIES, localDirections, BLOCK + i);
                DoubleVector nz = DoubleVector.fromArray(SPECIES, localDirections, 2 * BLOCK + i);
                DoubleVector kx = DoubleVector.fromArray(SPECIES, kernels, KX + row + i);
                DoubleVector ky = DoubleVector.fromArray(SPECIES, kernels, KY + row + i);
                DoubleVector kh = DoubleVector.fromArray(SPECIES, kernels, KH + row + i);

                nx.fma(kh, nz.mul(kx)).intoArray(slopes, row + i);
                ny.fma(kh, nz.mul(ky)).intoArray(slopes, 3 * BLOCK + row + i);
            }
        }
    }

    /** Differentiates the monomials. */
    private void doubletVelocity(int count) {
        for (int i = 0; i < count; i++) {
            terms[i] = 0;
            terms[BLOCK + i] = slopes[i];
            terms[2 * BLOCK + i] = slopes[3 * BLOCK + i];
            terms[3 * BLOCK + i] = 2 * slopes[BLOCK + i];
            terms[4 * BLOCK + i] = slopes[2 * BLOCK + i] + slopes[4 * BLOCK + i];
            terms[5 * BLOCK + i] = 2 * slopes[5 * BLOCK + i];
        }
    }
}
