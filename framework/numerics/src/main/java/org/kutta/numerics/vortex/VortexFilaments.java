package org.kutta.numerics.vortex;

import java.util.function.UnaryOperator;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kutta.api.Vec3;

/**
 * Chains of {@link VortexSegments} of unit circulation, all with the same number of nodes, such as a rotor's wake.
 *
 * <p>Neighbouring segments share the distance to their common node, so each costs one root and one division:
 * v = (r₁ × r₂)(|r₁| + |r₂|)(|r₁||r₂| − r₁·r₂) / (4π |r₁||r₂| |r₁ × r₂|²). The core is that of {@link VortexSegments}.
 */
public final class VortexFilaments {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    /** The smallest core, relative to a segment's length. It silences rounding error on the segment's own line. */
    private static final double LEAST_CORE = 1e-5;

    /** Says how much of a segment counts. */
    @FunctionalInterface
    public interface Weight {
        /** Returns the weight of a segment that ends at a node, at a distance from the field point. */
        double of(int node, double distance);
    }

    private final int count;
    private final int padded;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] cores;

    /**
     * Creates filaments with every node at the origin.
     *
     * @param cores for each node, the relative core radius of the segments that end there; the first is not used
     */
    public VortexFilaments(int count, double[] cores) {
        this.count = count;
        this.cores = cores.clone();
        padded = LANES.loopBound(count + LANES.length() - 1);
        x = new double[padded * cores.length];
        y = new double[x.length];
        z = new double[x.length];
    }

    public int count() {
        return count;
    }

    public int nodes() {
        return cores.length;
    }

    public void set(int filament, int node, double atX, double atY, double atZ) {
        int index = node * padded + filament;
        x[index] = atX;
        y[index] = atY;
        z[index] = atZ;
    }

    public Vec3 node(int filament, int node) {
        int index = node * padded + filament;
        return new Vec3(x[index], y[index], z[index]);
    }

    /** Returns filaments with the same cores, and every node moved. */
    public VortexFilaments map(UnaryOperator<Vec3> move) {
        VortexFilaments moved = new VortexFilaments(count, cores);
        for (int i = 0; i < count; i++) {
            for (int node = 0; node < cores.length; node++) {
                Vec3 point = move.apply(node(i, node));
                moved.set(i, node, point.x(), point.y(), point.z());
            }
        }
        return moved;
    }

    /**
     * Returns the velocity of each filament at a point, as x, y and z arrays that may be longer than the count.
     *
     * @param core the radius that the relative cores multiply
     */
    public double[][] velocities(Vec3 point, double core) {
        double[][] sums = {new double[padded], new double[padded], new double[padded]};
        double[] distances = new double[padded];
        for (int i = 0; i < padded; i++) {
            distances[i] = node(i, 0).distance(point);
        }
        for (int node = 1; node < cores.length; node++) {
            addSegments(node, point, core * cores[node], distances, sums);
        }
        return sums;
    }

    /** Adds the segments that end at a node. The distances are to their starts, and become those to their ends. */
    private void addSegments(int node, Vec3 point, double core, double[] distances, double[][] sums) {
        for (int i = 0; i < padded; i += LANES.length()) {
            int end = node * padded + i;
            DoubleVector x1 = DoubleVector.fromArray(LANES, x, end - padded).sub(point.x());
            DoubleVector y1 = DoubleVector.fromArray(LANES, y, end - padded).sub(point.y());
            DoubleVector z1 = DoubleVector.fromArray(LANES, z, end - padded).sub(point.z());
            DoubleVector x2 = DoubleVector.fromArray(LANES, x, end).sub(point.x());
            DoubleVector y2 = DoubleVector.fromArray(LANES, y, end).sub(point.y());
            DoubleVector z2 = DoubleVector.fromArray(LANES, z, end).sub(point.z());
            DoubleVector r1 = DoubleVector.fromArray(LANES, distances, i);
            DoubleVector square2 = x2.mul(x2).add(y2.mul(y2)).add(z2.mul(z2));
            DoubleVector r2 = square2.sqrt();
            r2.intoArray(distances, i);
            DoubleVector dot = x1.mul(x2).add(y1.mul(y2)).add(z1.mul(z2));
            DoubleVector cx = y1.mul(z2).sub(z1.mul(y2));
            DoubleVector cy = z1.mul(x2).sub(x1.mul(z2));
            DoubleVector cz = x1.mul(y2).sub(y1.mul(x2));
            DoubleVector length2 = r1.mul(r1).add(square2).sub(dot).sub(dot);
            DoubleVector held = length2.mul(length2.mul(LEAST_CORE * LEAST_CORE).add(core * core));
            DoubleVector cross2 = cx.mul(cx).add(cy.mul(cy)).add(cz.mul(cz)).max(held);
            DoubleVector product = r1.mul(r2);
            DoubleVector factor = r1.add(r2)
                    .mul(product.sub(dot))
                    .div(product.mul(cross2).mul(4 * Math.PI).add(1e-200));
            cx.mul(factor).add(DoubleVector.fromArray(LANES, sums[0], i)).intoArray(sums[0], i);
            cy.mul(factor).add(DoubleVector.fromArray(LANES, sums[1], i)).intoArray(sums[1], i);
            cz.mul(factor).add(DoubleVector.fromArray(LANES, sums[2], i)).intoArray(sums[2], i);
        }
    }

    /** Weights each segment. With weights of one this is the scalar reference for {@link #velocities(Vec3, double)}. */
    public double[][] velocities(Vec3 point, double core, Weight weight) {
        double[][] sums = new double[3][count];
        for (int i = 0; i < count; i++) {
            for (int node = 1; node < cores.length; node++) {
                Vec3 end = node(i, node);
                double share = weight.of(node, end.distance(point));
                Vec3 velocity = VortexSegments.velocity(node(i, node - 1), end, point, core * cores[node]);
                sums[0][i] += share * velocity.x();
                sums[1][i] += share * velocity.y();
                sums[2][i] += share * velocity.z();
            }
        }
        return sums;
    }
}
