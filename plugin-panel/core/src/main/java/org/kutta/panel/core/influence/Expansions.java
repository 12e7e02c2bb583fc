package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.SPECIES;
import static org.kutta.panel.core.influence.Lanes.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.ClusterTree.Cluster;

/**
 * One thread's work space for the two costly steps of the fast multipole method. A multipole series M gives the potential
 * Σ M_α ∂^α(1/r), and a local series holds the potential's derivatives at a centre.
 */
final class Expansions {
    /** For each term of second or higher degree in z: the terms with z² replaced by x² and by y². */
    private static final int[][] TRACES = IntStream.range(0, Taylor.TERMS)
            .filter(term -> Taylor.POWERS[term][2] >= 2)
            .mapToObj(term -> new int[] {
                term, Taylor.moved(Taylor.moved(term, 2, -2), 0, 2), Taylor.moved(Taylor.moved(term, 2, -2), 1, 2)
            })
            .toArray(int[][]::new);

    /** The derivatives of 1/r that a translation needs, with the rows and weights of their recurrence. */
    private static final List<Recurrence> RECURRENCES = IntStream.range(1, Taylor.TERMS)
            .filter(term -> Taylor.POWERS[term][2] <= 2)
            .mapToObj(Recurrence::new)
            .toList();

    /** For each harmonic local term, the rows of the derivatives that multiply the harmonic multipole terms. */
    private static final int[][] CONTRACTIONS = Arrays.stream(Taylor.HARMONIC)
            .mapToObj(local -> Arrays.stream(Taylor.HARMONIC)
                    .filter(term -> term < Taylor.PRODUCTS[local].length)
                    .map(term -> Taylor.PRODUCTS[local][term] * STEP)
                    .toArray())
            .toArray(int[][]::new);

    private final double[] offsets = new double[4 * STEP];
    private final double[] series = new double[Taylor.TERMS * STEP];
    private final double[] gathered = new double[Taylor.HARMONIC.length * STEP];
    private final double[] loaded = new double[Taylor.TERMS * STEP];
    private final double[] sums = new double[Taylor.TERMS * STEP];

    /** n r² D_α = −(2n − 1) Σ α_i x_i D_(α−e_i) − (n − 1) Σ α_i (α_i − 1) D_(α−2e_i), for n = |α|. */
    private static final class Recurrence {
        private final int row;
        private final int[] rows = new int[6];
        private final double[] weights = new double[6];

        Recurrence(int term) {
            row = term * STEP;
            double n = Taylor.degree(term);
            for (int axis = 0; axis < 3; axis++) {
                int power = Taylor.POWERS[term][axis];
                rows[axis] = Taylor.moved(term, axis, -1) * STEP;
                rows[3 + axis] = Taylor.moved(term, axis, -2) * STEP;
                weights[axis] = -(2 * n - 1) * power / n;
                weights[3 + axis] = -(n - 1) * power * (power - 1) / n;
            }
        }
    }

    /**
     * Returns the multipole series of a range of points.
     *
     * @param points three arrays of coordinates
     * @param loads the points' charges, and then none or all three components of their dipoles
     */
    double[] multipoles(Vec3 centre, double[][] points, double[][] loads, int from, int to) {
        double[] xyz = {centre.x(), centre.y(), centre.z()};
        Arrays.fill(sums, 0);
        Arrays.fill(series, 0, STEP, 1);
        for (int first = from; first < to; first += STEP) {
            for (int lane = 0; lane < STEP; lane++) {
                boolean real = first + lane < to;
                loaded[lane] = real ? loads[0][first + lane] : 0;
                sums[lane] += loaded[lane];
                for (int axis = 0; axis < 3; axis++) {
                    offsets[axis * STEP + lane] = real ? xyz[axis] - points[axis][first + lane] : 0;
                    gathered[axis * STEP + lane] = real && loads.length > 1 ? -loads[1 + axis][first + lane] : 0;
                }
            }
            accumulate();
        }
        double[] moments = new double[Taylor.TERMS];
        for (int term = 0; term < moments.length; term++) {
            moments[term] = total(term) * Taylor.INVERSE_FACTORIALS[term];
        }
        return moments;
    }

    /** Returns the harmonic terms of a series with the same potential, by ∂z² = −∂x² − ∂y². */
    static double[] harmonic(double[] multipoles) {
        double[] moments = multipoles.clone();
        for (int k = TRACES.length - 1; k >= 0; k--) {
            moments[TRACES[k][1]] -= moments[TRACES[k][0]];
            moments[TRACES[k][2]] -= moments[TRACES[k][0]];
        }
        double[] kept = new double[Taylor.HARMONIC.length];
        Arrays.setAll(kept, k -> moments[Taylor.HARMONIC[k]]);
        return kept;
    }

    /** Returns the local series, about a centre, of distant clusters with the given {@link #harmonic} series. */
    double[] local(Vec3 centre, List<Cluster> sources, double[][] harmonics) {
        Arrays.fill(sums, 0, Taylor.HARMONIC.length * STEP, 0);
        for (int first = 0; first < sources.size(); first += STEP) {
            gather(centre, sources, first, harmonics);
            for (Recurrence recurrence : RECURRENCES) {
                differentiate(recurrence.row, recurrence.rows, recurrence.weights);
            }
            for (int k = 0; k < CONTRACTIONS.length; k++) {
                contract(CONTRACTIONS[k], k * STEP);
            }
        }
        double[] local = new double[Taylor.TERMS];
        for (int k = 0; k < CONTRACTIONS.length; k++) {
            local[Taylor.HARMONIC[k]] = total(k);
        }
        for (int[] trace : TRACES) {
            local[trace[0]] = -local[trace[1]] - local[trace[2]];
        }
        return local;
    }

    /** Gives each lane a source: its offset, 1/r², 1/r and series. */
    private void gather(Vec3 centre, List<Cluster> sources, int first, double[][] harmonics) {
        for (int lane = 0; lane < STEP; lane++) {
            Cluster source = sources.get(Math.min(first + lane, sources.size() - 1));
            Vec3 offset = centre.minus(source.centre);
            offsets[lane] = offset.x();
            offsets[STEP + lane] = offset.y();
            offsets[2 * STEP + lane] = offset.z();
            offsets[3 * STEP + lane] = 1 / offset.dot(offset);
            series[lane] = first + lane < sources.size() ? Math.sqrt(offsets[3 * STEP + lane]) : 0;
            double[] moments = harmonics[source.index];
            for (int k = 0; k < moments.length; k++) {
                gathered[k * STEP + lane] = moments[k];
            }
        }
    }

    /** Raises the powers x^α, and by the product rule (q − d·∇) x^α, which it adds to the sums. */
    private void accumulate() {
        for (int term = 1; term < Taylor.TERMS; term++) {
            int axis = Taylor.AXIS[term] * STEP;
            int lower = Taylor.LOWERED[term] * STEP;
            DoubleVector offset = DoubleVector.fromArray(SPECIES, offsets, axis);
            DoubleVector power = DoubleVector.fromArray(SPECIES, series, lower);
            DoubleVector load = DoubleVector.fromArray(SPECIES, loaded, lower)
                    .fma(offset, power.mul(DoubleVector.fromArray(SPECIES, gathered, axis)));
            power.mul(offset).intoArray(series, term * STEP);
            load.intoArray(loaded, term * STEP);
            load.add(DoubleVector.fromArray(SPECIES, sums, term * STEP)).intoArray(sums, term * STEP);
        }
    }

    private void differentiate(int row, int[] rows, double[] weights) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int axis = 0; axis < 3; axis++) {
            sum = DoubleVector.fromArray(SPECIES, series, rows[axis])
                    .mul(weights[axis])
                    .fma(DoubleVector.fromArray(SPECIES, offsets, axis * STEP), sum)
                    .add(DoubleVector.fromArray(SPECIES, series, rows[3 + axis]).mul(weights[3 + axis]));
        }
        sum.mul(DoubleVector.fromArray(SPECIES, offsets, 3 * STEP)).intoArray(series, row);
    }

    private void contract(int[] rows, int at) {
        DoubleVector sum = DoubleVector.fromArray(SPECIES, sums, at);
        for (int k = 0; k < rows.length; k++) {
            sum = DoubleVector.fromArray(SPECIES, gathered, k * STEP)
                    .fma(DoubleVector.fromArray(SPECIES, series, rows[k]), sum);
        }
        sum.intoArray(sums, at);
    }

    private double total(int row) {
        double sum = 0;
        for (int lane = 0; lane < STEP; lane++) {
            sum += sums[row * STEP + lane];
        }
        return sum;
    }
}
