package org.kutta.panel.core.influence;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kutta.api.Vec3;

/**
 * Kernels work on blocks of field points. Every quantity is a <i>row</i> of {@link #BLOCK} numbers, one per point, in a
 * flat array. These are the operations on whole rows.
 */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int STEP = SPECIES.length();
    static final int BLOCK = 128;

    private Lanes() {}

    static double[] rows(int count) {
        return new double[count * BLOCK];
    }

    /** Rounds a count of points up to whole vectors. */
    static int padded(int count) {
        return SPECIES.loopBound(count + STEP - 1);
    }

    /** Writes the components, in a frame, of the vectors in three rows less an origin. */
    static void resolve(Frame frame, Vec3 origin, double[] in, double[] out, int count) {
        project(frame.first(), origin, in, out, 0, count);
        project(frame.second(), origin, in, out, BLOCK, count);
        project(frame.normal(), origin, in, out, 2 * BLOCK, count);
    }

    private static void project(Vec3 axis, Vec3 origin, double[] in, double[] out, int row, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, in, i).sub(origin.x());
            DoubleVector y = DoubleVector.fromArray(SPECIES, in, BLOCK + i).sub(origin.y());
            DoubleVector z = DoubleVector.fromArray(SPECIES, in, 2 * BLOCK + i).sub(origin.z());
            x.mul(axis.x()).add(y.mul(axis.y())).add(z.mul(axis.z())).intoArray(out, row + i);
        }
    }

    /**
     * Adds combinations of six rows to other rows: out[target[k]] += factor Σₘ weights[first + 6k + m] terms[row + m].
     *
     * @param targets offsets of rows in {@code out}
     */
    static void addSix(
            double[] weights,
            int first,
            double factor,
            double[] terms,
            int row,
            double[] out,
            int[] targets,
            int count) {
        for (int k = 0; k < targets.length; k++) {
            addSix(weights, first + 6 * k, factor, terms, row * BLOCK, out, targets[k], count);
        }
    }

    /** The same for one target, with {@code at} as the offset of the first of the six rows. */
    static void addSix(
            double[] w, int first, double factor, double[] terms, int at, double[] out, int target, int count) {
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, factor * w[first]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, factor * w[first + 1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, factor * w[first + 2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, factor * w[first + 3]);
        DoubleVector w4 = DoubleVector.broadcast(SPECIES, factor * w[first + 4]);
        DoubleVector w5 = DoubleVector.broadcast(SPECIES, factor * w[first + 5]);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, out, target + i);
            sum = DoubleVector.fromArray(SPECIES, terms, at + i).fma(w0, sum);
            sum = DoubleVector.fromArray(SPECIES, terms, at + BLOCK + i).fma(w1, sum);
            sum = DoubleVector.fromArray(SPECIES, terms, at + 2 * BLOCK + i).fma(w2, sum);
            sum = DoubleVector.fromArray(SPECIES, terms, at + 3 * BLOCK + i).fma(w3, sum);
            sum = DoubleVector.fromArray(SPECIES, terms, at + 4 * BLOCK + i).fma(w4, sum);
            sum = DoubleVector.fromArray(SPECIES, terms, at + 5 * BLOCK + i).fma(w5, sum);
            sum.intoArray(out, target + i);
        }
    }

    /** Adds a multiple of one row to another. */
    static void addScaled(double factor, double[] in, int from, double[] out, int to, int count) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector.fromArray(SPECIES, in, from + i)
                    .fma(scale, DoubleVector.fromArray(SPECIES, out, to + i))
                    .intoArray(out, to + i);
        }
    }

    /** Puts a vector into one lane of three rows. */
    static void store(Vec3 vector, double[] rows, int lane) {
        rows[lane] = vector.x();
        rows[BLOCK + lane] = vector.y();
        rows[2 * BLOCK + lane] = vector.z();
    }

    /** Writes sign × the conormals of the vectors in three rows, for Mach cones with the given axis. */
    static void conormals(Vec3 axis, double sign, double[] in, double[] out, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, in, i).mul(sign);
            DoubleVector y = DoubleVector.fromArray(SPECIES, in, BLOCK + i).mul(sign);
            DoubleVector z = DoubleVector.fromArray(SPECIES, in, 2 * BLOCK + i).mul(sign);
            DoubleVector twice = x.mul(2 * axis.x()).add(y.mul(2 * axis.y())).add(z.mul(2 * axis.z()));
            x.sub(twice.mul(axis.x())).intoArray(out, i);
            y.sub(twice.mul(axis.y())).intoArray(out, BLOCK + i);
            z.sub(twice.mul(axis.z())).intoArray(out, 2 * BLOCK + i);
        }
    }
}
